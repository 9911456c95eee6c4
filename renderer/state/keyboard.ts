import { dialogs } from './dialogs.svelte';

const IS_MAC = navigator.userAgent.includes('Mac');

export function isTextField(target: EventTarget | null): boolean {
  if (target instanceof HTMLTextAreaElement) return true;
  return (
    target instanceof HTMLInputElement && !['checkbox', 'radio', 'range'].includes(target.type)
  );
}

/** Whether a key press is free for a view's own shortcuts, and not meant for a control or dialog. */
export function isFreeKey({ target, defaultPrevented }: KeyboardEvent): boolean {
  if (defaultPrevented || dialogs.open.length > 0 || isTextField(target)) return false;
  return !(target instanceof Element && target.closest('select, [role="menu"]'));
}

/** Printable ASCII, which includes the names of keys such as "Enter", or any Latin letter. */
const LATIN_KEY = /^(?:[ -~]+|\p{Script=Latin})$/u;

/** What the keys that have shortcuts type on a US keyboard, besides the letters. */
const US_SIGNS: Partial<Record<string, string>> = {
  Comma: ',',
  Period: '.',
  Minus: '-',
  Equal: '=',
};

/**
 * The key that a shortcut is looked up by: a name such as "Enter", or a character in lower case.
 * A Latin layout such as AZERTY goes by what the key types. Any other script, or an input method,
 * goes by the key's place on a US keyboard, which is the Latin letter also printed on it.
 */
export function keyOf({ key, code, shiftKey }: KeyboardEvent): string {
  if (key !== 'Process' && LATIN_KEY.test(key)) return key.length === 1 ? key.toLowerCase() : key;
  if (code === 'Slash' && shiftKey) return '?';
  return /^Key([A-Z])$/.exec(code)?.[1].toLowerCase() ?? US_SIGNS[code] ?? key;
}

/** Shortcuts are written as Electron writes them: "CmdOrCtrl+Shift+S". */
export function matchesShortcut(event: KeyboardEvent, shortcut: string): boolean {
  const parts = shortcut.split('+');
  const key = parts.at(-1) ?? '';
  // Digits and signs need Shift on some keyboards, so it counts for letters and named keys only.
  const shiftAgrees = !/^[a-z]/i.test(key) || event.shiftKey === parts.includes('Shift');
  return (
    (keyOf(event).toLowerCase() === key.toLowerCase() || event.code === `Digit${key}`) &&
    (IS_MAC ? event.metaKey : event.ctrlKey) === parts.includes('CmdOrCtrl') &&
    event.altKey === parts.includes('Alt') &&
    shiftAgrees
  );
}

export function shortcutText(shortcut: string): string {
  return IS_MAC
    ? shortcut.replace('CmdOrCtrl+', '⌘').replace('Shift+', '⇧').replace('Alt+', '⌥')
    : shortcut.replace('CmdOrCtrl', 'Ctrl');
}
