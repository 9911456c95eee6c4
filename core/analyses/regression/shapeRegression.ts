import { InputError } from '../../common/InputError';
import { dot, fromRows } from '../../linalg/matrix';
import { multiply } from '../../linalg/multiply';
import { asShape, centred, meanRow } from '../../shape/configuration';
import { pooledSlope } from '../../shape/size/sizeRegression';
import type { Superimposition } from '../../shape/Superimposition';
import { anova, type AnovaRow } from '../../stats/model/anova';
import { buildDesign } from '../../stats/model/buildDesign';
import { cautions } from '../../stats/model/cautions';
import {
  type Covariate,
  type Factor,
  namedCovariate,
  resolveFactor,
} from '../../stats/model/resolveVariable';
import { pca } from '../../stats/pca';
import { type PermutationOptions, stage } from '../../stats/permutation/permutations';
import { extent, type ShapeAxis, shapeAxis } from '../../stats/shapeAxis';

export interface ShapeRegressionOptions extends PermutationOptions {
  /** The classifier whose groups may differ in mean shape and in slope. */
  groups?: string | null;
}

export interface ShapeRegression {
  predictor: Covariate;
  groups: Factor | null;
  /** The predictor; with groups, also their means and their slopes. */
  anova: AnovaRow[];
  /** With groups: their means, and then the slope that is pooled within them. */
  pooledAnova: AnovaRow[] | null;
  /** Each shape projected on the direction of the slope, which is pooled within groups. */
  scores: Float64Array;
  /** For each group, the two ends of its line of score on predictor. */
  lines: [number, number][][];
  /** The shapes predicted at the least and the greatest value. */
  axis: ShapeAxis;
  warnings: string[];
}

function fittedLine(x: Float64Array, y: Float64Array, rows: number[]): [number, number][] {
  const slope = pooledSlope(asShape(y, 1), x, [rows]);
  const [meanX, meanY] = [x, y].map((values) => meanRow(asShape(values, 1), rows)[0]);
  if (!slope) return [];
  return extent(rows.map((i) => x[i])).map((at) => [at, meanY + slope[0] * (at - meanX)]);
}

/**
 * The regression of shape on one number, such as `log(size)` for allometry, with regression scores
 * as Drake and Klingenberg (2008) define them.
 */
export function shapeRegression(
  fit: Superimposition,
  predictorText: string,
  options: ShapeRegressionOptions = {},
): ShapeRegression {
  const predictor = namedCovariate(fit, predictorText);
  const groups = options.groups ? resolveFactor(fit.specimens, [options.groups]) : null;
  const members = groups?.members ?? [[...fit.specimens.keys()]];
  const slope = pooledSlope(fit.aligned, predictor.values, members);
  if (!slope) {
    throw new InputError(
      `${predictor.label} does not vary within the groups${groups ? ` of “${groups.label}”` : ''}, ` +
        'so the two are confounded. Choose other groups, or none.',
    );
  }
  const model = groups ? [[predictor], [groups], [predictor, groups]] : [[predictor]];
  const design = buildDesign(model, fit.specimens.length, options.onProgress);
  const components = pca(fit.aligned).scores;
  const rows = anova(design, components, stage(options, 0, groups ? 2 : 1));
  const pooledAnova =
    groups &&
    anova(buildDesign([[groups], [predictor]], components.rows), components, stage(options, 1, 2));
  const length = Math.sqrt(dot(slope, slope)) || 1;
  const direction = fromRows([slope.map((value) => value / length)]);
  const scores = multiply(centred(fit.aligned), direction, { transposeB: true }).data;
  return {
    predictor,
    groups,
    anova: rows,
    pooledAnova,
    scores,
    lines: members.map((group) => fittedLine(predictor.values, scores, group)),
    axis: shapeAxis(fit.consensus, slope, predictor.values),
    warnings: cautions(fit, model.flat()),
  };
}
