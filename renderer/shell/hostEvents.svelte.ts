import { OPEN_OFFERED, REQUEST_CLOSE } from '../../core/common/DesktopBridge';
import { droppedPaths } from '../files/droppedPaths';
import { openPaths } from '../files/openPaths';
import { closeStudy } from '../files/projectActions';
import { openOfferedPaths } from '../files/recovering';
import { desktop } from '../state/api';
import type { Command } from '../state/Command';
import { dialogs, showError } from '../state/dialogs.svelte';
import { isFreeKey, isTextField, matchesShortcut } from '../state/keyboard';
import { selection } from '../state/selection.svelte';
import { session } from '../state/session.svelte';
import { COMMANDS, isEnabled } from './commands';

/** Often enough to notice another tab's edits, or that the recovery file cannot be written. */
const REFRESH_MS = 2000;

export async function runCommand(command: Command | undefined): Promise<void> {
  if (!command || !isEnabled(command)) return;
  if (command.group !== 'history') {
    if (dialogs.open.length > 0) return;
    // Text still being typed counts as entered, so that Save includes it.
    const focused = document.activeElement;
    if (focused instanceof HTMLElement && isTextField(focused)) focused.blur();
  }
  try {
    await command.run();
  } catch (error) {
    await showError('That did not work', error);
  }
}

export function onKey(event: KeyboardEvent): void {
  const command = matchesShortcut(event, 'CmdOrCtrl+Y')
    ? COMMANDS.find(({ id }) => id === 'redo')
    : COMMANDS.find(({ shortcut }) => shortcut && matchesShortcut(event, shortcut));
  const step = { PageDown: 1, PageUp: -1 }[event.key];
  const typing = isTextField(event.target);
  if (step && isFreeKey(event)) selection.step(step);
  else if (!command || event.defaultPrevented) return;
  // In a text field, Undo and Redo are the field's own.
  else if (typing && command.group === 'history') return;
  else void runCommand(command);
  event.preventDefault();
}

export function onDrop(event: DragEvent): void {
  const files = [...(event.dataTransfer?.files ?? [])];
  if (files.length === 0) return;
  event.preventDefault();
  if (dialogs.open.length > 0) return;
  droppedPaths(files)
    .then(openPaths)
    .catch((error: unknown) => showError('Could not open that', error));
}

let closing = false;

async function onDesktopCommand(id: string): Promise<void> {
  if (id === OPEN_OFFERED) await openOfferedPaths();
  else if (id !== REQUEST_CLOSE) await runCommand(COMMANDS.find((command) => command.id === id));
  else if (!closing) {
    closing = true;
    if (await closeStudy().finally(() => (closing = false))) desktop?.closeWindow();
  }
}

/** Joins the page to its host. Resolves once the open study, if there is one, has arrived. */
export async function connectToHost(): Promise<void> {
  let shownMenu = '';
  $effect(() => {
    const entries = COMMANDS.map((command) => {
      const { id, menu, group, label, shortcut } = command;
      return { id, menu, group, label, shortcut, enabled: isEnabled(command) };
    });
    // Rebuilding the native menu closes it, so it is sent only when it differs.
    if (JSON.stringify(entries) !== shownMenu) desktop?.setMenu(entries);
    shownMenu = JSON.stringify(entries);
  });
  desktop?.onCommand((id) => void onDesktopCommand(id));
  setInterval(() => void session.refresh().catch(() => undefined), REFRESH_MS);
  await session.refresh();
  void openOfferedPaths();
}
