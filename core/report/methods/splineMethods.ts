import { isScaleFree, KERNEL_DIAMETER } from '../../common/splineChoices';
import { KERNEL_WORDS, METHOD_LABELS } from '../../figures/grids/splineWords';
import type { FitSummary } from '../../shape/deformation/fittedChange';
import type { Study } from '../../study/schema';

/** How the study's deformations were fitted, in the words of a methods paragraph. */
export function splineMethods(
  { settings, scheme }: Study,
  { kernel, method, subset, pointCount }: FitSummary,
): string[] {
  const { smoothing } = settings.deform;
  const isThinPlate = kernel.name === 'thin-plate';
  const family = isThinPlate
    ? 'thin-plate splines (Bookstein 1989)'
    : 'radial-basis splines with an affine part (Chen and Geman 2014)';
  const formula = isThinPlate && scheme.dimensions === 3 ? '−r' : KERNEL_WORDS[kernel.name].formula;
  const parameter = kernel.parameter === undefined ? '' : `, k = ${kernel.parameter},`;
  const size = isScaleFree(kernel.name)
    ? 'aligned shapes'
    : `aligned shapes rescaled to a diameter of ${KERNEL_DIAMETER}`;
  const given = smoothing === 0 ? 'no smoothing' : `smoothing λ = ${smoothing}`;
  const smoothed =
    smoothing === 'auto' ? 'smoothing chosen by generalised cross-validation' : given;
  const isPlain = isThinPlate && smoothing === 0 && !subset;
  return [
    `Deformations are ${family} between ${size}, with U(r) = ${formula}${parameter} and ${smoothed}.`,
    subset &&
      `They were approximated (${METHOD_LABELS[method]}, after Donato and Belongie 2003) from ${subset.length} of the ${pointCount} points, chosen by farthest-point sampling.`,
    !isPlain &&
      'These choices do not affect the grids of principal components and statistics, which are unsmoothed thin-plate splines (Bookstein 1989).',
  ].filter((sentence) => typeof sentence === 'string');
}
