import ShortcutSheet from '../digitise/ShortcutSheet.svelte';
import { ALWAYS, type Command } from '../state/Command';
import { openDialog } from '../state/dialogs.svelte';
import { selection } from '../state/selection.svelte';
import { session } from '../state/session.svelte';
import AboutDialog from './AboutDialog.svelte';
import BugReportDialog from './BugReportDialog.svelte';
import { FIRST_PLACE, MESH_PLACES, VIEW_PLACES } from './manualPlaces';

let manualIsOpen = false;

function currentPlace(): string {
  if (!session.status) return FIRST_PLACE;
  const { view } = selection;
  return (session.scheme.dimensions === 3 && MESH_PLACES[view]) || VIEW_PLACES[view];
}

async function openManual(): Promise<void> {
  // F1 may be pressed again while the manual loads.
  if (manualIsOpen) return;
  manualIsOpen = true;
  try {
    const { default: ManualDialog } = await import('./ManualDialog.svelte');
    await openDialog(ManualDialog, { start: currentPlace() });
  } finally {
    manualIsOpen = false;
  }
}

const inHelp = { menu: 'Help', enabled: ALWAYS } as const;

export const helpCommands: Command[] = [
  { ...inHelp, id: 'manual', group: 'help', label: 'Manual', shortcut: 'F1', run: openManual },
  {
    ...inHelp,
    id: 'shortcuts',
    group: 'help',
    label: 'Digitising shortcuts',
    run: () => openDialog(ShortcutSheet, {}),
  },
  {
    ...inHelp,
    id: 'bug-report',
    group: 'about',
    label: 'Details for a bug report…',
    run: () => openDialog(BugReportDialog, {}),
  },
  {
    ...inHelp,
    id: 'about',
    group: 'about',
    label: 'About Morphoplate',
    run: () => openDialog(AboutDialog, {}),
  },
];
