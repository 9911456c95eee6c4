import { openDialog } from '../state/dialogs.svelte';
import { isFreeKey, keyOf } from '../state/keyboard';
import { selection } from '../state/selection.svelte';
import type { Digitiser } from './digitiser.svelte';
import { preferences } from './preferences.svelte';
import ShortcutSheet from './ShortcutSheet.svelte';
import type { KeyActions, StageControls } from './tools/Tool';
import { chooseTool, TOOL_NAMES, TOOLS } from './tools/tools';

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
): KeyActions[string] {
  const { shiftKey, altKey } = event;
  if (event.key in ARROWS) {
    const [right, up] = ARROWS[event.key].map((x) => x * (shiftKey ? 10 : altKey ? 0.1 : 1));
    return () => stage?.nudge(right, up);
  }
  if (altKey) return undefined;
  const toggle = (name: 'suggest' | 'magnifier' | 'sideBySide' | 'marks' | 'invert') => () =>
    (preferences[name] = !preferences[name]);
  const own = TOOLS[digitiser.tool].keys(digitiser, stage);
  const actions: KeyActions = {
    ...Object.fromEntries(
      TOOL_NAMES.map((name) => [TOOLS[name].key, () => chooseTool(name, digitiser)]),
    ),
    // Enter never reaches the specimen list, even under a tool that has no use for it.
    enter: () => undefined,
    backspace: own.delete,
    escape: () => digitiser.deselect(),
    x: () => stage?.clickMiddle?.(),
    n: () => selection.step(1),
    p: () => selection.step(-1),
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
    ...own,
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
  // The specimen list would take Enter as a wish to come back to Digitise.
  if (key === 'Enter') event.stopPropagation();
  if (!event.repeat || REPEATING.test(key)) action(event);
}
