import { least } from 'd3';

import { listed } from '../../common/words';
import { type Matrix, rowOf, rowRange } from '../../linalg/matrix';
import { isFreeRing } from '../../study/curves';
import { distanceBetween } from '../../study/polyline';
import type { Scheme, Specimen } from '../../study/schema';
import { asShape, pointDistance } from '../configuration';
import type { PointLayout } from '../pointLayout';
import { gapTo } from '../procrustes/fitOnto';
import type { ProcrustesFit } from '../procrustes/generalisedProcrustes';

/** A trace is suspect when renumbering its points leaves less than this share of its misfit. */
const BETTER = 0.6;
/** An end lies on a landmark when it is this close, as a share of its curve's spacing. */
const CLOSE = 0.2;
/** A ring is tried from up to so many other starts. */
const STARTS = 12;

/** Warnings for traces that fit the mean far better backwards, on curves that no landmark orients. */
function backwardCurves(
  { shapes, consensus }: ProcrustesFit,
  specimens: readonly Specimen[],
  scheme: Scheme,
  layout: PointLayout,
): string[] {
  return layout.curves.flatMap(({ curve, first }) => {
    const { start, end, semilandmarks: count } = scheme.curves[curve];
    const ring = isFreeRing(scheme.curves[curve]);
    if (start !== null || end !== null || (ring && scheme.dimensions === 2)) return [];
    const backward = specimens.filter((_, row) => {
      const shape = asShape(rowOf(shapes, row), scheme.dimensions);
      let [forwards, backwards] = [0, 0];
      for (let i = 0; i < count; i++) {
        const opposite = ring ? (count - i) % count : count - 1 - i;
        forwards += pointDistance(shape, first + i, consensus, first + i);
        backwards += pointDistance(shape, first + opposite, consensus, first + i);
      }
      return backwards < BETTER * forwards;
    });
    if (backward.length === 0) return [];
    return (
      `Curve ${curve + 1} seems to run the other way in ${listed(backward.map(({ id }) => id))}. ` +
      'Trace it again, or give the curve a start or end landmark in the scheme, which turns every trace.'
    );
  });
}

/** Warnings for rings without a landmark that fit the mean far better when begun somewhere else. */
function shiftedRings(
  { shapes, consensus }: ProcrustesFit,
  specimens: readonly Specimen[],
  scheme: Scheme,
  layout: PointLayout,
): string[] {
  return layout.curves.flatMap(({ curve, first }) => {
    if (!isFreeRing(scheme.curves[curve])) return [];
    const { dimensions: d, curves } = scheme;
    const count = curves[curve].semilandmarks;
    const ring = rowRange(consensus, first, first + count).data;
    const starts = Math.min(STARTS, count);
    const shiftedMeans = Array.from({ length: starts - 1 }, (_, i) => {
      const cut = d * Math.round(((i + 1) * count) / starts);
      const data = consensus.data.slice();
      data.set([...ring.subarray(cut), ...ring.subarray(0, cut)], first * d);
      return asShape(data, d);
    });
    const shifted = specimens.filter((_, row) => {
      const shape = asShape(rowOf(shapes, row), d);
      const gap = gapTo(consensus, shape);
      return shiftedMeans.some((mean) => gapTo(mean, shape) < BETTER * gap);
    });
    if (shifted.length === 0) return [];
    return (
      `Closed curve ${curve + 1} seems to begin at another place in ${listed(shifted.map(({ id }) => id))}, ` +
      'so its semilandmarks do not correspond. Place a landmark on it in every specimen, and make ' +
      'that its start and end in the scheme.'
    );
  });
}

/**
 * Warns of curves whose free ends lie on landmarks. Each is then two points a hair apart, and the
 * digitising error between them swamps the bending energy.
 */
function doubledEnds(consensus: Matrix, scheme: Scheme, layout: PointLayout): string[] {
  const gap = (a: number, b: number): number =>
    distanceBetween(rowOf(consensus, a), rowOf(consensus, b));
  const landmarks = layout.points.flatMap(({ kind }, i) => (kind === 'landmark' ? i : []));
  const doubled = layout.curves.flatMap(({ curve, first }) => {
    const { start, end, semilandmarks } = scheme.curves[curve];
    if (semilandmarks < 2 || isFreeRing(scheme.curves[curve])) return [];
    const last = first + semilandmarks - 1;
    const free = [start === null && [first, first + 1], end === null && [last, last - 1]];
    const labels = free.flatMap((at) => {
      if (!at) return [];
      const nearest = least(landmarks, (i) => gap(at[0], i));
      const isClose = nearest !== undefined && gap(at[0], nearest) < CLOSE * gap(at[0], at[1]);
      return isClose ? layout.points[nearest].label : [];
    });
    return labels.length > 0 ? `curve ${curve + 1} on ${listed(labels)}` : [];
  });
  if (doubled.length === 0) return [];
  return [
    `Curve ends lie on landmarks (${doubled.join('; ')}), so those points count twice and ` +
      'inflate bending energy. Give each curve its start and end landmark in the scheme.',
  ];
}

/** What is doubtful about the semilandmarks taken from curves, judged before they slide. */
export function curveWarnings(
  unslid: ProcrustesFit,
  specimens: readonly Specimen[],
  scheme: Scheme,
  layout: PointLayout,
): string[] {
  return [
    ...backwardCurves(unslid, specimens, scheme, layout),
    ...shiftedRings(unslid, specimens, scheme, layout),
    ...doubledEnds(unslid.consensus, scheme, layout),
  ];
}
