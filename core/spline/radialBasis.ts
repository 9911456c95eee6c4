import { InputError } from '../common/InputError';
import { isScaleFree, type Kernel, kernelText, takesParameter } from '../common/splineChoices';
import type { Profile } from '../linalg/Profile';

/** A kernel as a function of q, the squared distance between scaled points. */
export interface RadialBasis {
  kernel: Kernel;
  value: Profile;
  /** U′(r) / r. */
  slope: Profile;
  /** K in the data's units is this multiple of K in the scaled units. */
  gain: number;
}

/** A kernel with a cusp has no slope at its centre; the mean of opposite sides, 0, stands in. */
const AT_CENTRE = 1e-20;

type OfDistance = (r: number) => number;

/**
 * U(r) and U′(r) / r. The signs make each kernel conditionally positive definite where it can be.
 * Interpolation is the same with either sign, but K + λI smooths only with this one.
 */
function formulae({ name, parameter: k = 0 }: Kernel): [OfDistance, OfDistance] {
  const { exp, log, sqrt } = Math;
  const xLogX = (x: number): number => (x > 0 ? x * log(x) : 0);
  switch (name) {
    case 'thin-plate':
    case 'linear':
      return [(r) => -r, (r) => -1 / r];
    case 'r-log-r':
      return [(r) => -xLogX(r), (r) => -(log(r) + 1) / r];
    case 'power': {
      const sign = Math.ceil(k / 2) % 2 === 0 ? 1 : -1;
      return [(r) => sign * r ** k, (r) => sign * k * r ** (k - 2)];
    }
    case 'multiquadric':
      return [(r) => -sqrt(r * r + k), (r) => -1 / sqrt(r * r + k)];
    case 'inverse-multiquadric':
      return [(r) => 1 / sqrt(r * r + k), (r) => -((r * r + k) ** -1.5)];
    case 'shifted-thin-plate':
      return [(r) => xLogX(r * r + k), (r) => 2 * (log(r * r + k) + 1)];
    case 'gaussian':
      return [(r) => exp(-((r / k) ** 2)), (r) => (-2 / (k * k)) * exp(-((r / k) ** 2))];
    // The last three kernels have their value at 0 subtracted. The side conditions cancel any
    // constant, and subtracting it preserves precision when k is large.
    case 'exponential':
      return [(r) => Math.expm1(-r / k), (r) => -exp(-r / k) / (k * r)];
    case 'shifted-log':
      return [(r) => -Math.log1p(r / k), (r) => -1 / (r * (r + k))];
    case 'shifted-inverse':
      return [(r) => -r / (k * (r + k)), (r) => -1 / (r * (r + k) ** 2)];
  }
}

function checkParameter(kernel: Kernel): void {
  const { name, parameter } = kernel;
  if (!takesParameter(name)) return;
  if (parameter === undefined) {
    throw new InputError(`The ${name} kernel needs its parameter k, as in ${name}:3.`);
  }
  const zeroAllowed = name === 'multiquadric' || name === 'shifted-thin-plate';
  if (!Number.isFinite(parameter) || parameter < 0 || (parameter === 0 && !zeroAllowed)) {
    const expected = zeroAllowed ? '0 or more' : 'above 0';
    throw new InputError(`The kernel ${kernelText(kernel)} needs a parameter ${expected}.`);
  }
  if (name === 'power' && parameter === 2) {
    throw new InputError(
      'The kernel power:2 is singular: r² is a polynomial that the side conditions cancel, so ' +
        'it cannot bend. Use another power, such as 1.5 or 3, or the thin-plate kernel.',
    );
  }
}

/** The kernel (Chen and Geman) for points that were divided by `unit`. */
export function radialBasis(kernel: Kernel, dimensions: number, unit: number): RadialBasis {
  checkParameter(kernel);
  if (kernel.name === 'thin-plate' && dimensions === 2) {
    return { kernel, value: 'halfQLogQ', slope: 'logQPlusOne', gain: unit * unit };
  }
  const isLinear = kernel.name === 'thin-plate' || kernel.name === 'linear';
  const isPower = kernel.name === 'power';
  const seen = isScaleFree(kernel.name) ? 1 : unit;
  const [value, slope] = formulae(kernel);
  const vectorised = isLinear ? 'minusRootQ' : kernel.name === 'r-log-r' && { rLogRAt: seen };
  return {
    kernel,
    value: vectorised || ((q) => value(seen * Math.sqrt(q))),
    slope: (q) => (q < AT_CENTRE ? 0 : seen * seen * slope(seen * Math.sqrt(q))),
    gain: (unit / seen) ** (isPower ? (kernel.parameter ?? 1) : 1),
  };
}
