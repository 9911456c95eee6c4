// Real key presses, sent through the X server, so that the keyboard layout decides what they type.
import { execFileSync } from 'node:child_process';

import { expect, onTestFinished } from 'vitest';

const run = (command, ...args) => execFileSync(command, args, { encoding: 'utf8' });

/** X's codes for the keys, by what each types on a US keyboard. */
const KEYCODES = new Map(
  [
    [10, '1234567890-='],
    [24, 'qwertyuiop'],
    [38, 'asdfghjkl;'],
    [52, 'zxcvbnm,./'],
  ].flatMap(([first, row]) => [...row].map((key, i) => [key, first + i])),
);

/**
 * Gives the desktop window the focus and an X layout, such as "ru", for the rest of the test.
 * `press('ctrl+s')` presses the keys in those places of a US keyboard, and returns what they typed.
 */
export async function useLayout({ page, electron }, layout) {
  const query = run('setxkbmap', '-query');
  const [before, variant] = ['layout', 'variant'].map(
    (name) => new RegExp(`^${name}:\\s+(\\S+)`, 'm').exec(query)?.[1] ?? '',
  );
  onTestFinished(() => void run('setxkbmap', '-layout', before, '-variant', variant));
  const window = await electron.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].getNativeWindowHandle().readUInt32LE(0),
  );
  // The first press switches X to the keyboard of xdotool, which has a layout of its own.
  run('xdotool', 'windowfocus', '--sync', String(window), 'key', 'shift');
  run('setxkbmap', '-layout', layout, '-variant', '');
  await page.evaluate(() => {
    window.typed = [];
    const note = ({ key }) => ['Shift', 'Control'].includes(key) || window.typed.push(key);
    addEventListener('keydown', note, { capture: true });
  });
  return async function press(...chords) {
    await page.evaluate(() => (window.typed = []));
    for (const [i, chord] of chords.entries()) {
      const keys = chord.split('+').map((key) => KEYCODES.get(key) ?? key);
      run('xdotool', 'key', keys.join('+'));
      await expect
        .poll(() => page.evaluate(() => window.typed.length), { interval: 10 })
        .toBe(i + 1);
    }
    return (await page.evaluate(() => window.typed)).join('');
  };
}
