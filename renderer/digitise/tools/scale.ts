import { distanceBetween } from '../../../core/study/polyline';
import type { Point } from '../../../core/study/schema';
import type { Mark } from '../canvas/Mark';
import { marksOf } from '../canvas/marksOf';
import { cross, INK, label, lines } from '../canvas/pens';
import { carried, nearest, type PointerActions } from '../canvas/pointer';
import { fromScreen, toScreen, type View } from '../canvas/view';
import type { Digitiser } from '../digitiser.svelte';
import ScalePanel from '../panels/ScalePanel.svelte';
import type { Prompt, Tool } from './Tool';

function prompt({ ruler }: Digitiser): Prompt {
  if (ruler.length === 2) {
    const title = 'Enter the length between the marks';
    return { title, detail: 'Drag either mark to correct it.', buttons: [] };
  }
  return {
    title: `Click the ${ruler.length === 0 ? 'first' : 'second'} mark on the ruler`,
    detail: 'The farther apart the two marks, the more exact the scale.',
    buttons: [],
  };
}

function rulerMarks(ends: Point[], view: View): Mark[] {
  const colour = INK.suggested;
  const onScreen = ends.map((point) => toScreen(view, point));
  const marks = [
    lines([onScreen], { colour, width: 1 }),
    ...onScreen.map((end) => cross(end, [2, 10], { colour })),
  ];
  if (ends.length < 2) return marks;
  const [x, y] = onScreen[0].map((start, axis) => (start + onScreen[1][axis]) / 2);
  const length = `${distanceBetween(ends[0], ends[1]).toFixed(1)} px`;
  return [...marks, label([x - 30, y], length, colour)];
}

function pointer(digitiser: Digitiser, view: View): PointerActions {
  const { ruler } = digitiser;
  return {
    target: (at) => ruler[nearest(ruler, at, view, null)] ?? null,
    grab: (at) => {
      const index = nearest(ruler, at, view, null);
      if (index < 0) return null;
      return {
        move: (to) =>
          (digitiser.ruler = ruler.map((p, i) => (i === index ? carried(view, p, at, to) : p))),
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
  marks: ({ scheme, ruler }, specimen, view) => [
    ...marksOf({ specimen, scheme, small: true }, view),
    ...rulerMarks(ruler, view),
  ],
  keys: (digitiser) => ({ delete: () => (digitiser.ruler = digitiser.ruler.slice(0, -1)) }),
};
