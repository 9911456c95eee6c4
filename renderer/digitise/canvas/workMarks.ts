import { distanceBetween } from '../../../core/study/polyline';
import type { Point } from '../../../core/study/schema';
import type { Digitiser } from '../digitiser.svelte';
import { preferences } from '../preferences.svelte';
import { marksOf } from './marksOf';
import { cross, INK, label, lines, ring } from './pens';
import type { Mark } from './Mark';
import { toScreen, type View } from './view';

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

/** The specimen being digitised, with the handles of the tool in use. */
export function workMarks(digitiser: Digitiser, view: View): Mark[] {
  const { specimen, scheme, tool, curve } = digitiser;
  if (!specimen || !preferences.marks) return [];
  if (tool === 'landmarks') {
    const { landmarks, selected, next } = digitiser;
    return marksOf({ specimen, scheme, landmarks, next, highlighted: [selected] }, view);
  }
  if (tool === 'scale') {
    const ruler = rulerMarks(digitiser.ruler, view);
    return [...marksOf({ specimen, scheme, small: true }, view), ...ruler];
  }
  const ends = [scheme.curves.at(curve)?.start ?? null, scheme.curves.at(curve)?.end ?? null];
  const handles = digitiser.trace.map((point, i) => {
    const picked = i === digitiser.handle;
    const pen = { colour: picked ? INK.selected : INK.curve, width: 1.2 };
    return ring(toScreen(view, point), picked ? 5.5 : 3, pen);
  });
  return [
    ...marksOf({ specimen, scheme, curve, highlighted: ends, small: true }, view),
    ...handles,
  ];
}
