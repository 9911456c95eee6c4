import { tick } from 'svelte';

import { digitiseCommands } from '../digitise/commands';
import { chooseAndOpen } from '../files/openPaths';
import { closeStudy, collectIntoFolder, save, saveAs } from '../files/projectActions';
import { helpCommands } from '../help/commands';
import { importCommands } from '../import/commands';
import { meshCommands } from '../mesh/commands';
import { reportCommands } from '../report/commands';
import { reviewCommands } from '../review/commands';
import { api } from '../state/api';
import { appearance } from '../state/appearance.svelte';
import { ALWAYS, type Command } from '../state/Command';
import { openDialog } from '../state/dialogs.svelte';
import { isTextField } from '../state/keyboard';
import { selection, type ViewName, VIEWS } from '../state/selection.svelte';
import { session } from '../state/session.svelte';
import { toast } from '../state/toasts.svelte';
import { statisticsCommands } from '../statistics/commands';
import { selectionCommands } from '../subsets/commands';
import StudyDetails from './StudyDetails.svelte';

/** The order of the groups within their menus. */
const GROUPS = [
  'open',
  'new',
  'save',
  'export',
  'close',
  'history',
  'specimen',
  'study',
  'scheme',
  'add',
  'locate',
  'views',
  'theme',
  'help',
  'about',
];

export async function travel(way: 'undo' | 'redo'): Promise<void> {
  // From the native menu, while typing: it is the text that should be undone.
  if (isTextField(document.activeElement)) return void document.execCommand(way);
  const label = session.status?.[`${way}Label`];
  await session.update(() => api[way]());
  if (label) toast(`${way === 'undo' ? 'Undone' : 'Redone'}: ${label}`);
}

async function goTo(view: ViewName): Promise<void> {
  selection.view = view;
  await tick();
  const main = document.querySelector('main');
  if (!main?.contains(document.activeElement)) main?.focus();
}

type Row = [Command['id'], Command['label'], Command['run'], Partial<Command>?];

function group(menu: Command['menu'], name: string, rows: Row[]): Command[] {
  return rows.map(([id, label, run, more]) => ({ id, label, run, menu, group: name, ...more }));
}

export const COMMANDS: Command[] = [
  ...group('File', 'open', [
    ['open', 'Open…', chooseAndOpen, { shortcut: 'CmdOrCtrl+O', enabled: ALWAYS }],
  ]),
  ...group('File', 'save', [
    ['save', 'Save', save, { shortcut: 'CmdOrCtrl+S' }],
    ['save-as', 'Save as…', saveAs, { shortcut: 'CmdOrCtrl+Shift+S' }],
    ['collect', 'Collect into folder', collectIntoFolder],
  ]),
  ...group('File', 'close', [['close', 'Close study', closeStudy]]),
  ...group('Edit', 'history', [
    ['undo', 'Undo', () => travel('undo'), { shortcut: 'CmdOrCtrl+Z' }],
    ['redo', 'Redo', () => travel('redo'), { shortcut: 'CmdOrCtrl+Shift+Z' }],
  ]),
  ...selectionCommands,
  ...group('Study', 'study', [['details', 'Name and notes…', () => openDialog(StudyDetails, {})]]),
  ...group(
    'View',
    'views',
    VIEWS.map((view, i) => [view, view, () => goTo(view), { shortcut: `CmdOrCtrl+${i + 1}` }]),
  ),
  ...group('View', 'theme', [
    ['light', 'Light theme', () => appearance.choose('light'), { enabled: ALWAYS }],
    ['dark', 'Dark theme', () => appearance.choose('dark'), { enabled: ALWAYS }],
    ['system', 'Theme of the system', () => appearance.choose('system'), { enabled: ALWAYS }],
  ]),
  ...helpCommands,
  ...reportCommands,
  ...importCommands,
  ...digitiseCommands,
  ...reviewCommands,
  ...meshCommands,
  ...statisticsCommands,
].sort((a, b) => GROUPS.indexOf(a.group) - GROUPS.indexOf(b.group));

export function isEnabled({ enabled }: Command): boolean {
  return enabled ? enabled() : session.status !== null;
}
