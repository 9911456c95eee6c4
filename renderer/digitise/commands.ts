import ClassifierTable from '../classifiers/ClassifierTable.svelte';
import { outlineCommand } from '../outlines/commands';
import SchemeEditor from '../scheme/SchemeEditor.svelte';
import type { SchemePart } from '../scheme/schemeParts';
import type { Command } from '../state/Command';
import { ask, openDialog } from '../state/dialogs.svelte';
import { selection } from '../state/selection.svelte';
import { toast } from '../state/toasts.svelte';

export function editScheme(part: SchemePart = 'Landmarks'): Promise<unknown> {
  return openDialog(SchemeEditor, { start: part });
}

export async function editClassifiers(): Promise<void> {
  if (selection.blindSeed !== null) {
    const reveal = 'Stop digitising blind';
    const choice = await ask('Show the names?', 'The classifier table shows every id and group.', [
      'Cancel',
      reveal,
    ]);
    if (choice !== reveal) return;
    selection.blindSeed = null;
  }
  await openDialog(ClassifierTable, {});
}

/** Shuffles the list and hides names and groups, so that knowing them cannot bias the clicks. */
export function toggleBlind(): void {
  if (selection.blindSeed !== null) return void (selection.blindSeed = null);
  Object.assign(selection, {
    blindSeed: Math.floor(Math.random() * 2 ** 31),
    key: null,
    search: '',
    view: 'Digitise',
  });
  toast('Digitising blind: the order is random, and names and groups are hidden');
}

export const digitiseCommands: Command[] = [
  {
    id: 'scheme',
    menu: 'Study',
    group: 'scheme',
    label: 'Landmark scheme…',
    run: () => editScheme(),
  },
  {
    id: 'classifier-table',
    menu: 'Study',
    group: 'scheme',
    label: 'Classifier table…',
    run: editClassifiers,
  },
  {
    id: 'blind',
    menu: 'Study',
    group: 'scheme',
    label: 'Start or stop digitising blind',
    run: toggleBlind,
  },
  outlineCommand,
];
