import { extent, meanOf } from '../shapeAxis';

/** What a permutation test found; `null` where no permutations were asked for. */
export interface Significance {
  /** The effect size: how many standard deviations the observed value lies above chance. */
  z: number | null;
  p: number | null;
}

function variance(values: Float64Array): number {
  const centre = meanOf(values);
  return values.reduce((sum, value) => sum + (value - centre) ** 2, 0) / values.length;
}

const boxCox = (logs: Float64Array, power: number): Float64Array =>
  Math.abs(power) < 1e-6 ? logs : logs.map((log) => Math.expm1(power * log) / power);

/** For logarithms with a mean of zero, the likeliest power is the one of least variance. */
function likeliestPower(logs: Float64Array): number {
  let [low, high] = [-5, 5];
  while (high - low > 1e-3) {
    const middle = (low + high) / 2;
    if (variance(boxCox(logs, middle - 1e-4)) < variance(boxCox(logs, middle + 1e-4)))
      high = middle;
    else low = middle;
  }
  return (low + high) / 2;
}

/** The standard score after the Box-Cox transformation that makes the chance values normal. */
function effectSize(values: Float64Array): number | null {
  const [least, most] = extent(values);
  if (values.length < 3 || !(most - least > 1e-9 * Math.abs(most))) return null;
  const shift = least > 1e-9 * most ? 0 : 1e-4 * (most - least) - least;
  const logs = values.map((value) => Math.log(value + shift));
  const centre = meanOf(logs.subarray(1));
  const relative = logs.map((log) => log - centre);
  const normal = boxCox(relative, likeliestPower(relative.subarray(1)));
  const z = (normal[0] - meanOf(normal)) / Math.sqrt(variance(normal));
  return Number.isFinite(z) ? z : null;
}

/** From a statistic's observed value followed by its values under permutation. */
export function significance(values: Float64Array): Significance {
  if (values.length < 2) return { z: null, p: null };
  // An arrangement that only relabels the groups ties with the observed one, up to rounding.
  const threshold = values[0] - 1e-9 * Math.abs(values[0]);
  const atLeast = values.reduce((count, value) => count + (value < threshold ? 0 : 1), 0);
  return { z: effectSize(values), p: atLeast / values.length };
}

/** Holm's adjustment of a family of p-values for the number of tests. */
export function holm(ps: readonly (number | null)[]): (number | null)[] {
  const tests = ps.flatMap((p, i) => (p === null ? [] : [{ p, i }])).sort((a, b) => a.p - b.p);
  const adjusted = [...ps];
  let floor = 0;
  tests.forEach(({ p, i }, rank) => {
    floor = Math.min(1, Math.max(floor, p * (tests.length - rank)));
    adjusted[i] = floor;
  });
  return adjusted;
}
