import { InputError } from '../../common/InputError';
import { seededRandom } from '../../common/random';
import { kernelText, takesParameter } from '../../common/splineChoices';
import { dot, type Matrix, zeros } from '../../linalg/matrix';
import { closePairs, namePairs } from '../closePairs';
import type { Problem } from './Solver';

/** Condition numbers that leave about four, and about two, of a double's sixteen digits. */
const DOUBTFUL = 1e12;
const HOPELESS = 1e14;

/** A share of the source's radius within which two landmarks are the likely cause. */
const NEARLY_COINCIDENT = 1e-5;

function remedy({ points, basis: { kernel }, labelOf }: Problem): string {
  const pairs = closePairs(points, NEARLY_COINCIDENT);
  if (pairs.length > 0) {
    const names = namePairs(pairs, labelOf);
    return `Landmarks ${names} are almost coincident: leave out one of them, or add smoothing.`;
  }
  if (kernel.name === 'power') return 'Use a power below 4 and not close to 2, or add smoothing.';
  if (takesParameter(kernel.name)) return 'Use a smaller parameter, or add smoothing.';
  return kernel.name === 'r-log-r'
    ? 'Rescale the source to pixel-like distances, or use the linear kernel.'
    : 'Add smoothing, or use fewer landmarks.';
}

/** The refusal of a system that rounding error would decide. */
export function singularSystem(problem: Problem): InputError {
  return new InputError(
    `The ${kernelText(problem.basis.kernel)} spline is singular, or too ill-conditioned to ` +
      `trust, on these landmarks. ${remedy(problem)}`,
  );
}

/**
 * Refuses a system that is too ill-conditioned, and returns a warning for a doubtful one.
 * `magnitude` is the size of the entries that were rounded; one solve against noise gives the
 * Frobenius norm of the inverse, near enough.
 */
export function checkConditioning(
  problem: Problem,
  system: { size: number; magnitude: number; solve: (b: Matrix) => Matrix },
): string[] {
  const random = seededRandom(1);
  const noise = zeros(system.size, 1);
  for (let i = 0; i < system.size; i++) noise.data[i] = (2 * random() - 1) * Math.sqrt(3);
  const { data } = system.solve(noise);
  const condition = system.magnitude * Math.sqrt(dot(data, data));
  if (!(condition < HOPELESS)) throw singularSystem(problem);
  if (condition < DOUBTFUL) return [];
  return [
    `The spline is ill-conditioned (about 1e${Math.round(Math.log10(condition))}), so only its ` +
      `first few digits are sure. ${remedy(problem)}`,
  ];
}
