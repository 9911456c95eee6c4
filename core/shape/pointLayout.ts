import { isFreeRing } from '../study/curves';
import type { Scheme } from '../study/schema';
import type { AnalysedPoint } from './Superimposition';

/** The points that analyses take from a scheme. Every index is into `points`. */
export interface PointLayout {
  points: AnalysedPoint[];
  links: [number, number][];
  pairs: [number, number][];
  /** Before, the point that slides, after. */
  sliders: [number, number, number][];
  /** The points that slide in a tangent plane. */
  surface: number[];
  /** The scheme's curves that give semilandmarks, and the first of each. */
  curves: { curve: number; first: number }[];
}

function addCurves(layout: PointLayout, scheme: Scheme, placeOf: Map<number, number>): void {
  scheme.curves.forEach((definition, curve) => {
    const { start, end, semilandmarks } = definition;
    if (semilandmarks === 0) return;
    const first = layout.points.length;
    const last = first + semilandmarks - 1;
    const ring = isFreeRing(definition);
    const head = placeOf.get(start ?? -1);
    const tail = ring ? first : placeOf.get(end ?? -1);
    layout.curves.push({ curve, first });
    for (let point = first; point <= last; point++) {
      const label = `C${curve + 1}.${point - first + 1}`;
      layout.points.push({ label, kind: 'semilandmark', landmark: null, curve });
      const before = point === first ? (head ?? point) : point - 1;
      const after = point === last ? (tail ?? point) : point + 1;
      if (before !== point) layout.links.push([before, point]);
      // With no landmark to hold it, the end of a trace stays where it was drawn.
      const isFreeEnd =
        (point === first && start === null) || (point === last && end === null && !ring);
      if (!isFreeEnd && before !== after) layout.sliders.push([before, point, after]);
    }
    if (tail !== undefined) layout.links.push([last, tail]);
  });
}

function addSliders(layout: PointLayout, scheme: Scheme, placeOf: Map<number, number>): void {
  const rows = new Map(scheme.sliders.map((row) => [row[1], row]));
  // Past a neighbour that is excluded, the next one along the same curve gives the tangent.
  const neighbour = (from: number, first: number): number | undefined => {
    let [previous, index] = [from, first];
    for (let step = 0; step <= rows.size && !placeOf.has(index); step++) {
      const row = rows.get(index);
      if (!row) return undefined;
      [previous, index] = [index, row[0] === previous ? row[2] : row[0]];
    }
    return placeOf.get(index);
  };
  for (const [index, row] of rows) {
    const point = placeOf.get(index);
    if (point === undefined) continue;
    const [before, after] = [row[0], row[2]].map((side) => neighbour(index, side) ?? point);
    layout.points[point].kind = 'semilandmark';
    if (before !== after) layout.sliders.push([before, point, after]);
  }
}

/** The curves that sliders lie along, which stand in for a wireframe where there is none. */
function sliderLinks(sliders: PointLayout['sliders']): [number, number][] {
  const links = sliders.flatMap(([before, point, after]) =>
    [before, after].map((other): [number, number] => [
      Math.min(point, other),
      Math.max(point, other),
    ]),
  );
  return [...new Map(links.map((link) => [link.join(), link])).values()].filter(
    ([a, b]) => a !== b,
  );
}

/** The places in the scheme of the landmarks that are not excluded. */
export function includedLandmarks({ landmarks }: Scheme): number[] {
  return landmarks.flatMap(({ included }, i) => (included ? [i] : []));
}

/** The included landmarks in order, then the semilandmarks of each curve. */
export function pointLayout(scheme: Scheme): PointLayout {
  const included = includedLandmarks(scheme);
  const placeOf = new Map(included.map((landmark, place) => [landmark, place]));
  const renumbered = (couples: [number, number][]): [number, number][] =>
    couples.flatMap(([a, b]): [number, number][] => {
      const [from, to] = [placeOf.get(a), placeOf.get(b)];
      return from === undefined || to === undefined ? [] : [[from, to]];
    });
  const layout: PointLayout = {
    points: included.map((landmark) => ({
      label: String(landmark + 1),
      kind: 'landmark',
      landmark,
      curve: null,
    })),
    links: renumbered(scheme.links),
    pairs: renumbered(scheme.pairs),
    sliders: [],
    surface: [],
    curves: [],
  };
  addSliders(layout, scheme, placeOf);
  if (scheme.links.length === 0) layout.links = sliderLinks(layout.sliders);
  included.forEach((landmark, place) => {
    const point = layout.points[place];
    if (scheme.dimensions === 2 || !scheme.landmarks[landmark].onSurface) return;
    if (point.kind === 'landmark') layout.surface.push(place);
    point.kind = 'semilandmark';
  });
  addCurves(layout, scheme, placeOf);
  return layout;
}
