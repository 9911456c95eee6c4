import { openDialog } from '../state/dialogs.svelte';
import { isFreeKey, keyOf } from '../state/keyboard';
import { selection } from '../state/selection.svelte';
import { deletePoint, proceed } from './actions';
import type { Digitiser } from './digitiser.svelte';
import { preferences } from './preferences.svelte';
import ShortcutSheet from './ShortcutSheet.svelte';

/** What the keys ask of the canvas, flat or solid. */
export interface StageControls {
  fit: () => void;
  zoom: (factor: number) => void;
  nudge: (right: number, up: number) => void;
  reveal?: (landmark: number) => void;
  clickMiddle?: () => void;
}

const ARROWS: Record<string, number[]> = {
  ArrowRight: [1, 0],
  ArrowLeft: [-1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};
/** Holding any other key must not run through a specimen unseen. */
const REPEATING = /^(Arrow\w+|[-+=,.np])$/;

function actionFor(
  event: KeyboardEvent,
  digitiser: Digitiser,
  stage?: StageControls,
): (() => unknown) | undefined {
  const { shiftKey, altKey } = event;
  if (event.key in ARROWS) {
    const [right, up] = ARROWS[event.key].map((x) => x * (shiftKey ? 10 : altKey ? 0.1 : 1));
    return () => stage?.nudge(right, up);
  }
  if (altKey) return undefined;
  const placing = digitiser.tool === 'landmarks';
  const step = (by: number): void => {
    const count = placing ? digitiser.landmarks.length : digitiser.trace.length;
    const from = placing ? (digitiser.selected ?? digitiser.next) : digitiser.handle;
    if (count === 0) return;
    const to = ((from ?? (by > 0 ? -1 : 0)) + by + count) % count;
    if (!placing) return void (digitiser.handle = to);
    digitiser.select(to);
    stage?.reveal?.(to);
  };
  const toggle = (name: 'suggest' | 'magnifier' | 'sideBySide' | 'marks' | 'invert') => () =>
    (preferences[name] = !preferences[name]);
  const actions: Record<string, () => unknown> = {
    enter: () => proceed(digitiser),
    a: () => placing && digitiser.acceptAll(shiftKey),
    m: () => placing && digitiser.markMissing(),
    x: () => stage?.clickMiddle?.(),
    delete: () => deletePoint(digitiser),
    backspace: () => deletePoint(digitiser),
    escape: () =>
      Object.assign(digitiser, { selected: null, handle: null, ruler: [], growing: false }),
    ',': () => step(-1),
    '.': () => step(1),
    n: () => selection.step(1),
    p: () => selection.step(-1),
    l: () => (digitiser.tool = 'landmarks'),
    c: () => (digitiser.tool = 'curves'),
    r: () => digitiser.scheme.dimensions === 2 && (digitiser.tool = 'scale'),
    f: () => stage?.fit(),
    '+': () => stage?.zoom(1.5),
    '=': () => stage?.zoom(1.5),
    '-': () => stage?.zoom(1 / 1.5),
    s: toggle('suggest'),
    z: toggle('magnifier'),
    g: toggle('sideBySide'),
    h: toggle('marks'),
    i: toggle('invert'),
    '?': () => openDialog(ShortcutSheet, {}),
  };
  return actions[keyOf(event).toLowerCase()];
}

/** Carries out a key of the Digitise view. `ShortcutSheet` lists them. */
export function onDigitisingKey(
  event: KeyboardEvent,
  digitiser: Digitiser,
  stage?: StageControls,
): void {
  const { target } = event;
  const key = keyOf(event);
  if (!isFreeKey(event) || event.ctrlKey || event.metaKey) return;
  const ownsKey =
    key === 'Enter' ? 'button, input' : key in ARROWS ? 'input, [role="menubar"]' : null;
  if (ownsKey && target instanceof Element && target.closest(ownsKey)) return;
  const action = actionFor(event, digitiser, stage);
  if (!action) return;
  event.preventDefault();
  if (!event.repeat || REPEATING.test(key)) action();
}
