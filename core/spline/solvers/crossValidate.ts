import { dot, type Matrix, rowOf } from '../../linalg/matrix';

/** A target in the eigenvectors of the projected kernel. */
export interface TargetSpectrum {
  /** Largest first. */
  eigenvalues: Float64Array;
  /** A row per eigenvector. */
  scores: Matrix;
  /** What an approximation cannot fit at any λ: its sum of squares and its degrees of freedom. */
  beyond?: { squares: number; freedom: number };
}

const STEPS_PER_DECADE = 8;
/** How far past the spectrum to look. Beyond it, the fit no longer changes. */
const MARGIN = 1e4;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** The λ that minimises generalised cross-validation, p‖(I − H)Y‖² / tr(I − H)². */
export function crossValidate({ eigenvalues, scores, beyond }: TargetSpectrum): number {
  const largest = eigenvalues.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  if (largest === 0) return eigenvalues.length === 0 ? 0 : 1;
  const squares = eigenvalues.map((_, j) => dot(rowOf(scores, j), rowOf(scores, j)));
  const criterion = (logLambda: number): number => {
    const lambda = Math.exp(logLambda);
    let [misfit, freedom] = [beyond?.squares ?? 0, beyond?.freedom ?? 0];
    for (let j = 0; j < squares.length; j++) {
      const unexplained = lambda / (eigenvalues[j] + lambda);
      misfit += unexplained * unexplained * squares[j];
      freedom += unexplained;
    }
    return misfit / (freedom * freedom);
  };

  // The floor keeps K + λI well conditioned, and positive even where the kernel is indefinite.
  const smallest = eigenvalues[eigenvalues.length - 1];
  const first = Math.log(Math.max(smallest / MARGIN, -2 * smallest, 1e-11 * largest));
  const last = Math.log(largest * MARGIN);
  const step = Math.LN10 / STEPS_PER_DECADE;
  // The criterion can have several dips, so scan before narrowing.
  let [best, least] = [first, criterion(first)];
  for (let at = first + step; at <= last; at += step) {
    const value = criterion(at);
    if (value < least * (1 - 1e-12)) [best, least] = [at, value];
  }
  let [low, high] = [Math.max(first, best - step), best + step];
  while (high - low > 1e-8) {
    const reach = GOLDEN * (high - low);
    if (criterion(high - reach) <= criterion(low + reach)) high = low + reach;
    else low = high - reach;
  }
  return Math.exp((low + high) / 2);
}
