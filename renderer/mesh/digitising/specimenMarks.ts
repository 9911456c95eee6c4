import { stroke } from '../../../core/figures/Figure';
import { project, type View } from '../../../core/figures/mesh/Pose';
import type { SightTest } from '../../../core/figures/mesh/sightTest';
import { axisTriad } from '../../../core/figures/shapes/shapeMarks';
import {
  type Content,
  dotsAt,
  element,
  pathThrough,
  type Pixel,
} from '../../../core/figures/svg/markup';
import { DARK } from '../../../core/figures/theme';
import { curveOf, semilandmarksOf } from '../../../core/study/curves';
import { isPlaced } from '../../../core/study/landmarks';
import type { Point, Scheme, Specimen } from '../../../core/study/schema';
import { INK } from '../../digitise/canvas/pens';

const MOST_NUMBERED = 150;
const HIDDEN_OPACITY = 0.22;

/** The curve being traced, and the point of its trace that is in hand. */
export interface Tracing {
  curve: number;
  handle: number | null;
}

export interface SpecimenMarks {
  specimen: Specimen;
  scheme: Scheme;
  selected: number | null;
  tracing: Tracing | null;
  /** For a thumbnail: finer marks, and no number but the selected one's. */
  small: boolean;
}

export function pixelOf(view: View, point: Point): Pixel {
  const [x, y] = project(view, point);
  return [x, y];
}

const cased = (d: string, colour: string, width: number): Content =>
  d !== '' && [stroke(d, INK.casing, width + 2.4), stroke(d, colour, width)];

/** A specimen's landmarks, links and curves. What the mesh hides is faint. */
export function specimenMarks(marks: SpecimenMarks, view: View, isSeen: SightTest): Content {
  const { specimen, scheme, selected, tracing, small } = marks;
  const at = (point: Point): Pixel => pixelOf(view, point);
  const placed = specimen.landmarks.flatMap((point, index) =>
    isPlaced(point) ? [{ point, index }] : [],
  );
  const links = scheme.links
    .map((ends) => ends.map((end) => specimen.landmarks[end]).filter(isPlaced))
    .filter(({ length }) => length === 2);
  const traces = specimen.curves.map((trace) => trace.filter(isPlaced));
  const steps = traces.flatMap((trace, i) => {
    const line = curveOf(specimen, scheme, i)?.points ?? trace;
    return line.slice(1).map((point, j) => [line[j], point]);
  });
  const semilandmarks = scheme.curves.flatMap((_, i) => semilandmarksOf(specimen, scheme, i) ?? []);
  const handles = (tracing && traces[tracing.curve]) ?? [];
  const size = small || placed.length > MOST_NUMBERED ? 3.5 : 6;

  const numberAt = (point: Point, index: number): Content => {
    const [x, y] = at(point);
    const gap = index === selected ? 10 : 6;
    return element('text', { x: x + gap, y: y - gap }, index + 1);
  };
  const numbers = (...texts: Content[]): Content => {
    const look = {
      fill: INK.selected,
      stroke: INK.casing,
      'stroke-width': 3,
      'paint-order': 'stroke',
    };
    return element('g', { ...look, 'font-size': 11, 'font-weight': 600 }, texts);
  };
  const layer = (seen: boolean): Content => {
    const dots = (points: Point[]): string =>
      dotsAt(points.filter((point) => isSeen(point) === seen).map(at));
    const lines = (pairs: Point[][]): string =>
      pairs.map((pair) => (pair.every(isSeen) === seen ? pathThrough(pair.map(at)) : '')).join('');
    const numbered = seen && size === 6 && !tracing ? placed : [];
    return [
      cased(lines(links), INK.faded, 1),
      cased(lines(steps), INK.curve, 1.3),
      cased(dots(semilandmarks), INK.curve, 0.75 * size),
      cased(dots(placed.map(({ point }) => point)), INK.placed, size),
      cased(dots(handles), INK.selected, 4),
      numbers(
        numbered.map(
          ({ point, index }) => index !== selected && isSeen(point) && numberAt(point, index),
        ),
      ),
    ];
  };

  const inHand = tracing ? handles[tracing.handle ?? -1] : specimen.landmarks[selected ?? -1];
  const ring = (point: Point): Content => {
    const [cx, cy] = at(point);
    const circle = { cx, cy, r: 9, fill: 'none', 'stroke-dasharray': !isSeen(point) && '2 4' };
    return [
      element('circle', { ...circle, stroke: INK.casing, 'stroke-width': 4 }),
      element('circle', { ...circle, stroke: INK.selected, 'stroke-width': 1.6 }),
      !tracing && selected !== null && numbers(numberAt(point, selected)),
    ];
  };
  return [
    element('g', { opacity: HIDDEN_OPACITY }, layer(false)),
    layer(true),
    isPlaced(inHand) && ring(inHand),
    !small && axisTriad(view.camera, { ...view, theme: DARK }),
  ];
}
