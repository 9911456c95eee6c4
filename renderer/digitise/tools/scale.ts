import { formatNumber } from '../../../core/common/words';
import { type Measurement, setScale } from '../../../core/study/edits/setScale';
import { distanceBetween } from '../../../core/study/polyline';
import type { Point } from '../../../core/study/schema';
import type { Mark } from '../canvas/Mark';
import { marksOf } from '../canvas/marksOf';
import { cross, INK, label, lines } from '../canvas/pens';
import { carried, nearest, type PointerActions } from '../canvas/pointer';
import { fromScreen, toScreen, type View } from '../canvas/view';
import type { Digitiser } from '../digitiser.svelte';
import ScalePanel from '../panels/ScalePanel.svelte';
import { type RulerSearch, rulerSearch } from './rememberedRuler.svelte';
import { enterButton, nextStepButton } from './routine';
import type { Prompt, Tool } from './Tool';

const FAR_APART = 'The farther apart the two marks, the more exact the scale.';

/** The ruler that was found again, until a mark is made by hand. */
function suggestionOf(digitiser: Digitiser): Measurement | null {
  const search = rulerSearch(digitiser);
  return digitiser.ruler.length === 0 && search?.state === 'found' ? search.measurement : null;
}

function shownEnds(digitiser: Digitiser): Point[] {
  const suggestion = suggestionOf(digitiser);
  return suggestion ? [suggestion.from, suggestion.to] : digitiser.ruler;
}

function firstMarkAdvice(search: RulerSearch | null): string {
  if (search?.state === 'failed') return `The ruler could not be looked for. ${search.reason}`;
  return search ? 'The ruler that you marked last was not found here with certainty.' : FAR_APART;
}

function prompt(digitiser: Digitiser): Prompt {
  const { ruler, specimen, key } = digitiser;
  if (ruler.length === 2) {
    const title = 'Enter the length between the marks';
    return { title, detail: 'Drag either mark to correct it.', buttons: [] };
  }
  const suggestion = suggestionOf(digitiser);
  if (suggestion) {
    const accept = (): unknown => digitiser.commit('Accept the scale', setScale([key], suggestion));
    return {
      title: `Are the marks ${suggestion.length} ${suggestion.unit} apart?`,
      detail: 'This looks like the ruler that you marked last. If not, click two marks yourself.',
      buttons: [enterButton('Accept the scale', accept)],
    };
  }
  const buttons = [nextStepButton(digitiser)];
  if (ruler.length === 1)
    return { title: 'Click the second mark on the ruler', detail: FAR_APART, buttons };
  if (specimen?.scale) {
    return {
      title: `The scale is ${formatNumber(specimen.scale)} ${specimen.unit ?? 'units'} per pixel`,
      detail: 'To measure it again, click two marks on the ruler.',
      buttons,
    };
  }
  const search = rulerSearch(digitiser);
  // Enter waits, or it would pass over the scale that it was meant to accept.
  if (search?.state === 'looking')
    return { title: 'Looking for the ruler…', detail: 'Or click two marks on it.', buttons: [] };
  return { title: 'Click the first mark on the ruler', detail: firstMarkAdvice(search), buttons };
}

function rulerMarks(ends: Point[], view: View, isSuggested: boolean): Mark[] {
  const colour = INK.suggested;
  const onScreen = ends.map((point) => toScreen(view, point));
  const marks = [
    lines([onScreen], isSuggested ? { colour, dash: [5, 4] } : { colour, width: 1 }),
    ...onScreen.map((end) => cross(end, [2, 10], { colour })),
  ];
  // A label would hide the numerals by which a suggestion is checked.
  if (ends.length < 2 || isSuggested) return marks;
  const [x, y] = onScreen[0].map((start, axis) => (start + onScreen[1][axis]) / 2);
  const length = `${distanceBetween(ends[0], ends[1]).toFixed(1)} px`;
  return [...marks, label([x - 30, y], length, colour)];
}

function pointer(digitiser: Digitiser, view: View): PointerActions {
  const { ruler } = digitiser;
  const ends = shownEnds(digitiser);
  return {
    target: (at) => ends[nearest(ends, at, view, null)] ?? null,
    grab: (at) => {
      const index = nearest(ends, at, view, null);
      if (index < 0) return null;
      return {
        move: (to) =>
          (digitiser.ruler = ends.map((p, i) => (i === index ? carried(view, p, at, to) : p))),
        cancel: () => (digitiser.ruler = ruler),
      };
    },
    click: (at) => (digitiser.ruler = [...(ruler.length === 1 ? ruler : []), fromScreen(view, at)]),
  };
}

export const scaleTool: Tool = {
  label: 'Scale',
  key: 'r',
  Panel: ScalePanel,
  prompt,
  pointer,
  marks: (digitiser, specimen, view) => [
    ...marksOf({ specimen, scheme: digitiser.scheme, small: true }, view),
    ...rulerMarks(shownEnds(digitiser), view, suggestionOf(digitiser) !== null),
  ],
  keys: (digitiser) => ({
    enter: () => prompt(digitiser).buttons.at(0)?.run(),
    delete: () => (digitiser.ruler = digitiser.ruler.slice(0, -1)),
  }),
};
