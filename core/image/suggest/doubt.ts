import { quantiles } from '../../common/quantile';
import { type Calibration, LARGE_ERROR } from '../../common/suggestionAccuracy';
import { distanceBetween } from '../../study/polyline';
import { centroidSizeOf } from './frame';
import type { Fit } from './refineFit';

/** One landmark in a trial. Both errors are shares of centroid size. */
export interface Outcome {
  landmark: number;
  error: number;
  expected: number;
}

/** Where trials cannot tell, an expected error of this size is a fair risk of a large one. */
const USUAL_CUTOFF = 0.54 * LARGE_ERROR;
/** The share of good points that doubt may mark in the trials. New specimens get a few more. */
const MOST_FALSE_ALARMS = 0.09;
/** From so many specimens on, the trials alone may lower the cutoff. */
const ENOUGH_TRIALS = 16;
/** Each landmark's factor leans towards 1, as if by so many more trials. */
const POOLING = 5;
/** An error of nought is luck, and would dominate a mean of logarithms. */
const LEAST_ERROR = 0.002;

const mean = (values: number[]): number => values.reduce((a, b) => a + b, 0) / values.length;

/**
 * The error to expect of each landmark, as a share of centroid size, from the levels after `from`.
 * It grows where the match leaves its place open, and where its patch would rather lie elsewhere.
 * The constants are a regression over several kinds of specimen, which `calibrate` corrects.
 */
export function expectedErrors({ points, spreads, peaks }: Fit, from: number): number[] {
  const root = Math.sqrt(points.length);
  const radius = centroidSizeOf(points) / root;
  return points.map((point, i) => {
    const spread = mean(spreads.slice(from).map((level) => level[i]));
    const pull = mean(peaks.slice(from).map((level) => distanceBetween(level[i], point))) / radius;
    return (1.68 * spread ** 0.74 * (pull + 0.005) ** 0.32) / root;
  });
}

/** Fits doubt to what happened when each of a study's examples was left out. */
export function calibrate(outcomes: readonly Outcome[], landmarks: number): Calibration {
  const factors = Array.from({ length: landmarks }, (_, i) => {
    const own = outcomes.filter(({ landmark }) => landmark === i);
    const logs = own.map(({ error, expected }) => Math.log((error + LEAST_ERROR) / expected));
    return Math.exp(logs.reduce((a, b) => a + b, 0) / (own.length + POOLING));
  });
  const good = outcomes
    .filter(({ error }) => error <= LARGE_ERROR)
    .map(({ landmark, expected }) => expected * factors[landmark]);
  if (good.length === 0) return { factors, cutoff: USUAL_CUTOFF };
  // Marks that fall on many good points are soon ignored, so the cutoff is never below this.
  const [sparing] = quantiles(good, 1 - MOST_FALSE_ALARMS);
  // It comes down to that only where large errors occur, and only on enough trials: a few examples
  // are more like one another than like the specimens to come.
  const trust =
    good.length < outcomes.length
      ? Math.min(1, outcomes.length / landmarks / ENOUGH_TRIALS) ** 2
      : 0;
  return { factors, cutoff: Math.max(sparing, USUAL_CUTOFF ** (1 - trust) * sparing ** trust) };
}

/** From 0 to 1, and a half at the cutoff. */
export function doubtOf(expected: number, landmark: number, calibration?: Calibration): number {
  const ratio =
    (expected * (calibration?.factors.at(landmark) ?? 1)) / (calibration?.cutoff ?? USUAL_CUTOFF);
  return Math.floor((100 * ratio ** 2) / (1 + ratio ** 2)) / 100;
}
