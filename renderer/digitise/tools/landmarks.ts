import { counted } from '../../../core/common/words';
import { setLandmark } from '../../../core/study/edits/editLandmarks';
import { isPlaced, isSuggestion, landmarkLabel } from '../../../core/study/landmarks';
import type { Point } from '../../../core/study/schema';
import { marksOf, positionOf } from '../canvas/marksOf';
import { carried, drafting, nearest, type PointerActions, tidy } from '../canvas/pointer';
import { fromScreen, type View } from '../canvas/view';
import type { Digitiser } from '../digitiser.svelte';
import LandmarkPanel from '../panels/LandmarkPanel.svelte';
import { enterButton, goToNextStep, isLast, nextStep, nextStepButton } from './routine';
import {
  type KeyActions,
  type Prompt,
  type SelectedPoint,
  type StageControls,
  steppedIndex,
  type Tool,
} from './Tool';

/** Accepts the next landmark's suggestion, or moves on from what is finished. */
function proceed(digitiser: Digitiser): void {
  const { next, landmarks } = digitiser;
  if (next !== null && isSuggestion(landmarks[next])) digitiser.accept(next);
  else if (digitiser.growing) digitiser.growing = false;
  else if (next === null) goToNextStep(digitiser);
}

function clearSelected(digitiser: Digitiser): void {
  if (digitiser.selected !== null) digitiser.clear(digitiser.selected);
}

function prompt(digitiser: Digitiser, suggesting: string): Prompt {
  const { scheme, next, selected, landmarks, growing } = digitiser;
  const enter = (): void => proceed(digitiser);
  const missing = { label: 'Missing', key: 'M', run: () => digitiser.markMissing() };
  if (next === null) {
    const finished = isLast(digitiser) ? 'Finished: that was the last specimen' : 'Finished';
    const clear = { label: 'Clear', key: 'Del', run: () => clearSelected(digitiser) };
    return {
      title: nextStep(digitiser) ? 'The landmarks are placed' : finished,
      detail:
        selected === null
          ? 'Drag a landmark to correct it.'
          : `Landmark ${landmarkLabel(scheme, selected)} is selected; the arrow keys nudge it.`,
      buttons: [...(selected === null ? [] : [clear, missing]), nextStepButton(digitiser)],
    };
  }
  if (next === scheme.landmarks.length) {
    return {
      title: `Click to add landmark ${next + 1}`,
      detail: 'Each click adds a landmark to the scheme, for every specimen.',
      buttons: growing ? [enterButton('That is all of them', enter)] : [],
    };
  }
  const { name, description } = scheme.landmarks[next];
  const suggestions = landmarks.filter(isSuggestion).length;
  const acceptAll = {
    label: `Accept ${counted(suggestions, 'suggestion')}`,
    key: 'A',
    primary: true,
    run: () => digitiser.acceptAll(),
  };
  return {
    title: `Place landmark ${next + 1}${name ? `: ${name}` : ''}`,
    detail: description || suggesting,
    buttons: [
      missing,
      ...(isSuggestion(landmarks[next]) ? [enterButton('Accept', enter, false)] : []),
      ...(suggestions > 0 ? [acceptAll] : []),
    ],
  };
}

function pointer(digitiser: Digitiser, view: View): PointerActions {
  const positions = digitiser.landmarks.map(positionOf);
  const indexAt = (at: Point): number => nearest(positions, at, view, digitiser.selected);
  return {
    target: (at) => positions[indexAt(at)] ?? null,
    grab: (at, shift) => {
      const index = shift ? -1 : indexAt(at);
      const start = positions[index];
      if (!start) return null;
      let point = start;
      const move = (to: Point): void => {
        point = carried(view, start, at, to);
        Object.assign(digitiser, {
          selected: index,
          draft: setLandmark(digitiser.key, index, point),
        });
      };
      return drafting(digitiser, move, () => digitiser.move(index, point));
    },
    click: (at, shift) => {
      const placed = digitiser.landmarks.map((each) => (isPlaced(each) ? each : null));
      const index = shift ? -1 : nearest(placed, at, view, digitiser.selected);
      if (index >= 0) digitiser.select(index);
      else if (digitiser.next === null) digitiser.selected = null;
      else digitiser.settle(tidy(fromScreen(view, at), view));
    },
  };
}

function keys(digitiser: Digitiser, stage?: StageControls): KeyActions {
  const step = (by: 1 | -1): void => {
    const { selected, next, landmarks } = digitiser;
    if (landmarks.length === 0) return;
    const index = steppedIndex(selected ?? next, by, landmarks.length);
    digitiser.select(index);
    stage?.reveal?.(index);
  };
  return {
    enter: () => proceed(digitiser),
    delete: () => clearSelected(digitiser),
    a: ({ shiftKey }) => digitiser.acceptAll(shiftKey),
    m: () => digitiser.markMissing(),
    ',': () => step(-1),
    '.': () => step(1),
  };
}

function selectedPoint(digitiser: Digitiser): SelectedPoint | null {
  const { selected, landmarks } = digitiser;
  const position = selected === null ? null : positionOf(landmarks[selected]);
  if (selected === null || !position) return null;
  return {
    name: `landmark ${selected}`,
    position,
    move: (to, options) => digitiser.move(selected, to, options),
  };
}

export const landmarkTool: Tool = {
  label: 'Landmarks',
  key: 'l',
  Panel: LandmarkPanel,
  prompt,
  pointer,
  keys,
  selectedPoint,
  marks: ({ scheme, landmarks, selected, next }, specimen, view) =>
    marksOf({ specimen, scheme, landmarks, next, highlighted: [selected] }, view),
  nextLandmark: ({ next }) => next,
  guide: ({ next, selected }) => ({ landmark: next ?? selected }),
  onMesh: (digitiser) => ({ place: (point) => digitiser.settle(point) }),
  shortcuts: {
    Placing: [
      ['Place the next landmark', 'Click'],
      ['…even on top of another', 'Shift+Click'],
      ['…in the middle of the view', 'X'],
      ['Move a point', 'Drag it'],
      ['Nudge by 1 pixel', 'Arrows'],
      ['…by 10, or by a tenth', 'Shift', 'Alt'],
      ['Mark as missing', 'M'],
      ['Clear the selected point', 'Delete'],
      ['Select the previous, next point', ',', '.'],
      ['Cancel a drag, or deselect', 'Esc'],
      ['Undo', 'CmdOrCtrl+Z'],
      ['Redo', 'CmdOrCtrl+Shift+Z'],
    ],
    Suggestions: [
      ['Accept the next', 'Enter'],
      ['Accept all', 'A'],
      ['Accept all but the doubtful', 'Shift+A'],
      ['Switch on or off', 'S'],
    ],
  },
};
