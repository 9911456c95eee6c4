import ExportDataDialog from '../export/ExportDataDialog.svelte';
import { ALWAYS, type Command } from '../state/Command';
import { openDialog } from '../state/dialogs.svelte';
import { session } from '../state/session.svelte';
import { addTable } from './addTable';
import { addSpecimens, openFolder } from './importPaths';
import { locateFolder } from './locateFolder';
import { addPhotographs, newFromPhotographs } from './newFromPhotographs';

const isFlat = (): boolean => session.status !== null && session.scheme.dimensions === 2;

const ADD = { menu: 'Study', group: 'add' } as const;

export const importCommands: Command[] = [
  {
    id: 'open-folder',
    label: 'Open folder…',
    menu: 'File',
    group: 'open',
    enabled: ALWAYS,
    run: openFolder,
  },
  {
    id: 'new-from-photographs',
    label: 'New from photographs…',
    menu: 'File',
    group: 'new',
    shortcut: 'CmdOrCtrl+N',
    enabled: ALWAYS,
    run: newFromPhotographs,
  },
  {
    id: 'export-data',
    label: 'Export landmarks…',
    menu: 'File',
    group: 'export',
    run: () => openDialog(ExportDataDialog, {}),
  },
  { ...ADD, id: 'add-specimens', label: 'Add specimens from files…', run: addSpecimens },
  {
    ...ADD,
    id: 'add-photographs',
    label: 'Add photographs…',
    enabled: isFlat,
    run: addPhotographs,
  },
  { ...ADD, id: 'add-classifiers', label: 'Add classifiers…', run: () => addTable('classifiers') },
  { ...ADD, id: 'add-sliders', label: 'Add sliders…', run: () => addTable('sliders') },
  { ...ADD, id: 'add-links', label: 'Add links…', run: () => addTable('links') },
  { ...ADD, id: 'add-pairs', label: 'Add left-right pairs…', run: () => addTable('pairs') },
  {
    id: 'locate-folder',
    label: 'Locate folder of photographs…',
    menu: 'Study',
    group: 'locate',
    enabled: isFlat,
    run: locateFolder,
  },
];
