export const KERNEL_NAMES = [
  'thin-plate',
  'linear',
  'r-log-r',
  'power',
  'multiquadric',
  'inverse-multiquadric',
  'shifted-thin-plate',
  'gaussian',
  'exponential',
  'shifted-log',
  'shifted-inverse',
] as const;

export type KernelName = (typeof KERNEL_NAMES)[number];

/** A radial basis function. `parameter` is its k, in the data's units, where it has one. */
export interface Kernel {
  name: KernelName;
  parameter?: number;
}

/** `auto` is exact for few points, and `nystrom` for many. */
export const SPLINE_METHODS = ['auto', 'exact', 'subsample', 'basis-subset', 'nystrom'] as const;

export type SplineMethod = (typeof SPLINE_METHODS)[number];

/** Up to here `auto` is exact. It is where an exact fit takes about a quarter of a second. */
export const EXACT_UP_TO = 2000;

export function takesParameter(name: KernelName): boolean {
  return name !== 'thin-plate' && name !== 'linear' && name !== 'r-log-r';
}

/** As the command line spells it: "linear", "gaussian:12". */
export function kernelText({ name, parameter }: Kernel): string {
  return takesParameter(name) && parameter !== undefined ? `${name}:${parameter}` : name;
}

/** Only powers of r give the same spline at any size. The others depend on the data's units. */
export function isScaleFree(name: KernelName): boolean {
  return name === 'thin-plate' || name === 'linear' || name === 'power';
}

/** Shapes have no units, so the other kernels see one as this many pixels across. */
export const KERNEL_DIAMETER = 500;

/** For unit-size shapes: each kernel's default k, and log10 of the λ that removes most bending. */
export const KERNEL_SCALES: Record<KernelName, { parameter?: number; heaviest: number }> = {
  'thin-plate': { heaviest: 1 },
  linear: { heaviest: 2 },
  'r-log-r': { heaviest: 5 },
  power: { parameter: 1.5, heaviest: 1 },
  multiquadric: { parameter: 100, heaviest: 4 },
  'inverse-multiquadric': { parameter: 400, heaviest: 1 },
  'shifted-thin-plate': { parameter: 100, heaviest: 7 },
  gaussian: { parameter: 40, heaviest: 2 },
  exponential: { parameter: 200, heaviest: 2 },
  'shifted-log': { parameter: 50, heaviest: 2 },
  'shifted-inverse': { parameter: 100, heaviest: 0 },
};

/** A small λ that allows coincident landmarks and barely loosens the fit at the others. */
export function slightSmoothing(name: KernelName): number {
  return Number(`1e${KERNEL_SCALES[name].heaviest - 5}`);
}

/** Cells along the longest side of the grid on which a surface is fitted to a cloud. */
export const SURFACE_CELLS = { fewest: 8, usual: 64, most: 160 } as const;
