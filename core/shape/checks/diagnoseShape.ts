import { median } from '../../common/quantile';
import { type Matrix, scaled } from '../../linalg/matrix';
import { mirrorImage, pointDistance } from '../configuration';
import { fitOnto, gapTo } from '../procrustes/fitOnto';
import { pointGaps, predictionErrors } from './predictionErrors';
import type { UsualShape } from './usualShape';

/** What is wrong with a shape. Points are rows of it. */
export type Diagnosis = { kind: 'mirrored' } | { kind: 'swap' | 'stray'; points: number[] };

/** Residuals are in units of each point's typical residual. Below this, a shape is not examined. */
const SUSPICIOUS = 3.2;
/**
 * A stray point's residual is this many times the typical one, for that point and that specimen.
 */
const STRAY = 5.5;
/**
 * It must also exceed this share of the shape's radius, or very uniform studies raise false alarms.
 */
const LEAST_STRAY = 0.15;
/** A swap must lower the two points' summed squared misses by this much, and to a quarter. */
const SWAP_GAIN = 20;
const SUSPECTS = 5;

function misses(fitted: Matrix, usual: UsualShape): number[] {
  return pointGaps(fitted, usual.shape).map((gap, i) => gap / usual.spreads[i]);
}

/** The rows with the greatest values, greatest first. */
function worstOf(rows: number[], values: number[], count: number): number[] {
  const worst: number[] = [];
  for (const row of rows) {
    let place = worst.length;
    while (place > 0 && values[row] > values[worst[place - 1]]) place--;
    if (place < count) worst.splice(place, 0, row);
    if (worst.length > count) worst.pop();
  }
  return worst;
}

function exchange({ data, columns }: Matrix, [a, b]: number[]): void {
  for (let axis = 0; axis < columns; axis++) {
    const [i, j] = [a * columns + axis, b * columns + axis];
    [data[i], data[j]] = [data[j], data[i]];
  }
}

/** The exchange of two points that brings a fitted shape closest to the usual one. */
function bestSwap(
  fitted: Matrix,
  usual: UsualShape,
): { pair: number[]; swapped: Matrix; gap: number } {
  const missed = misses(fitted, usual);
  const rows = missed.map((_, i) => i);
  const suspects = worstOf(rows, missed, SUSPECTS);
  const swapped = scaled(fitted, 1);
  const trials = suspects.flatMap((a, rank) => {
    const nearness = rows.map((b) => -pointDistance(fitted, a, usual.shape, b));
    const partners = new Set([...suspects, ...worstOf(rows, nearness, 3)]);
    for (const tried of suspects.slice(0, rank + 1)) partners.delete(tried);
    return [...partners].map((b) => {
      const pair = [Math.min(a, b), Math.max(a, b)];
      exchange(swapped, pair);
      const gap = gapTo(usual.shape, swapped);
      exchange(swapped, pair);
      return { pair, gap };
    });
  });
  const best = trials.reduce((least, trial) => (trial.gap < least.gap ? trial : least));
  exchange(swapped, best.pair);
  return { ...best, swapped };
}

function confirmsSwap(swapped: Matrix, [a, b]: number[], usual: UsualShape): boolean {
  const fitted = fitOnto(swapped, usual.shape);
  const miss = (point: number, place: number): number =>
    (pointDistance(fitted, point, usual.shape, place) / usual.spreads[place]) ** 2;
  const [before, after] = [miss(a, b) + miss(b, a), miss(a, a) + miss(b, b)];
  return before - after > SWAP_GAIN && after < before / 4;
}

/** Sets aside, one at a time, the points that miss badly when the others are fitted without them. */
function strayPoints(shape: Matrix, usual: UsualShape): number[] {
  const radius = 1 / Math.sqrt(shape.rows);
  const strays: number[] = [];
  let rows = Array.from({ length: shape.rows }, (_, i) => i);
  while (rows.length > shape.columns + 2 && strays.length < 3) {
    // An outlying point distorts the fit, so each suspect is judged by a fit to the other points.
    const suspects = [
      ...worstOf(rows, pointGaps(fitOnto(usual.shape, shape, { rows }), shape), 2),
      ...worstOf(rows, misses(fitOnto(shape, usual.shape, { rows }), usual), 2),
    ];
    const verdicts = [...new Set(suspects)].map((point) => {
      const others = rows.filter((i) => i !== point);
      const missed = predictionErrors(others, shape, usual);
      if (!(missed[point] > LEAST_STRAY * radius)) return { point, others, excess: 0 };
      const spreads = usual.heldOutSpreads();
      const all = missed.map((miss, i) => miss / spreads[i]);
      const excess = all[point] / Math.max(1, median(others.map((i) => all[i])));
      return { point, others, excess };
    });
    const worst = verdicts.reduce((a, b) => (b.excess > a.excess ? b : a));
    if (!(worst.excess > STRAY)) break;
    strays.push(worst.point);
    rows = worst.others;
  }
  return strays;
}

/** The simplest fault that explains why a shape differs from the usual one, if any does. */
export function diagnoseShape(shape: Matrix, usual: UsualShape): Diagnosis | null {
  // With few points, the fit itself absorbs much of a slip.
  const suspicious = SUSPICIOUS * (1 - 3 / shape.rows);
  const fitted = fitOnto(shape, usual.shape);
  if (misses(fitted, usual).every((miss) => miss < suspicious)) return null;
  const [gap, mirroredGap] = [shape, mirrorImage(shape)].map((each) => gapTo(usual.shape, each));
  const swap = bestSwap(fitted, usual);
  if (mirroredGap < 0.6 * gap && mirroredGap <= swap.gap) return { kind: 'mirrored' };
  if (swap.gap < gap && confirmsSwap(swap.swapped, swap.pair, usual)) {
    return { kind: 'swap', points: swap.pair };
  }
  const points = strayPoints(shape, usual);
  return points.length > 0 ? { kind: 'stray', points } : null;
}
