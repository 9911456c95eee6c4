import { type Kernel, type KernelName, takesParameter } from '../../common/splineChoices';
import type { Table } from '../../common/Table';
import { counted, formatNumber, formatPercent } from '../../common/words';
import type { FitSummary } from '../../shape/deformation/fittedChange';
import type { Study } from '../../study/schema';

/** Each kernel's name for people, and its formula as Chen and Geman write it. */
export const KERNEL_WORDS: Record<KernelName, { label: string; formula: string }> = {
  'thin-plate': { label: 'Thin-plate', formula: 'r² ln r' },
  linear: { label: 'Linear', formula: 'r' },
  'r-log-r': { label: 'r ln r', formula: 'r ln r' },
  power: { label: 'Power', formula: 'rᵏ' },
  multiquadric: { label: 'Multiquadric', formula: '√(r² + k)' },
  'inverse-multiquadric': { label: 'Inverse multiquadric', formula: '1/√(r² + k)' },
  'shifted-thin-plate': { label: 'Shifted thin-plate', formula: '(r² + k) ln(r² + k)' },
  gaussian: { label: 'Gaussian', formula: 'exp(−r²/k²)' },
  exponential: { label: 'Exponential', formula: 'exp(−r/k)' },
  'shifted-log': { label: 'Shifted logarithm', formula: 'ln(r + k)' },
  'shifted-inverse': { label: 'Shifted inverse', formula: '1/(r + k)' },
};

export const METHOD_LABELS = {
  auto: 'Automatic',
  exact: 'Exact',
  nystrom: 'Nyström',
  'basis-subset': 'Basis subset',
  subsample: 'Subsample',
};

/** "Linear", or "Gaussian, k = 100". */
export function kernelLabel({ name, parameter }: Kernel): string {
  return KERNEL_WORDS[name].label + (takesParameter(name) ? `, k = ${parameter}` : '');
}

/** Says that a fit is approximate and by how much it misses; `null` if it is exact. */
export function approximationNote({
  method,
  subset,
  pointCount,
  residuals,
}: FitSummary): string | null {
  if (!subset || !residuals) return null;
  return (
    `Approximate (${METHOD_LABELS[method]}), through ${subset.length.toLocaleString('en-GB')} of ` +
    `${counted(pointCount, 'point')}. The residual error is ${formatPercent(residuals.share)} of the change: ` +
    `${formatNumber(residuals.rootMeanSquare, 2)} root mean square, ${formatNumber(residuals.largest, 2)} at most.`
  );
}

/** Chen and Geman's measure of distortion far from the landmarks, for each kernel. */
export function cornerTable(
  title: string,
  results: readonly { fit: FitSummary; cornerMoves: number[] }[],
): Table {
  return {
    title,
    columns: ['Kernel', 'Top left', 'Top right', 'Bottom left', 'Bottom right', 'Total', 'Largest'],
    rows: results.map(({ fit, cornerMoves }) => [
      kernelLabel(fit.kernel),
      ...cornerMoves,
      cornerMoves.reduce((sum, move) => sum + move),
      Math.max(...cornerMoves),
    ]),
  };
}

export const CORNER_CAPTION =
  'All three kernels carry the landmarks to the same places; the less one moves the corners, the less it distorts what lies far from them. Exaggeration is not counted.';

/** A shape's label as it reads inside a sentence: "the mean shape", "specimen 19". */
export function inSentence(label: string): string {
  return label
    .replace(/^Mean (?=shape$|of )/, 'the mean ')
    .replace(/^Specimen (?=\d+$)/, 'specimen ');
}

/** How large a change is drawn, as a caption says it. */
export function scaleWords(exaggeration: number): string {
  if (exaggeration === 1) return 'at its true size';
  return exaggeration > 1
    ? `exaggerated ${exaggeration} times`
    : `at ${exaggeration} times its true size`;
}

/** The plane on which a 3D study's grids lie, as a caption names it; `null` in 2D. */
export function planeWords({ scheme, settings }: Study): string | null {
  if (scheme.dimensions === 2) return null;
  const { orientation, offset } = settings.deform.plane;
  const name = orientation === 'widest' ? 'widest' : orientation.toUpperCase();
  const share = `${Math.round(100 * Math.abs(offset))}%`;
  const place =
    offset === 0 ? 'through its centroid' : `${share} of the way from its centroid to one side`;
  return `the shape’s ${name} plane, ${place}`;
}
