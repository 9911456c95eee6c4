import { dot, fromRows, type Matrix, rowRange, scaled } from '../../linalg/matrix';
import { multiply } from '../../linalg/multiply';
import { symmetricEigen } from '../../linalg/symmetricEigen';
import { asShape, centred, meanRow } from '../../shape/configuration';
import { groupSpecimens } from '../../shape/groupSpecimens';
import type { Superimposition } from '../../shape/Superimposition';
import { type Design, type DesignTerm, residualsFrom } from '../../stats/model/buildDesign';
import type { Covariate, Factor } from '../../stats/model/resolveVariable';
import { standardiseAxis } from '../../stats/pca';
import { extent, meanOf, type ShapeAxis, shapeAxis } from '../../stats/shapeAxis';

/** The main direction in which one term moves shape, once the terms before it are allowed for. */
export interface TermEffect {
  term: string;
  /** The share of the term's sum of squares that lies in this direction. */
  share: number;
  /** Of each specimen along it. */
  scores: Float64Array;
  /** The term's first covariate, and the combinations of its factors. */
  covariate: Covariate | null;
  groups: Factor | null;
  /** The horizontal axis: the covariate's values if the term is one covariate, otherwise scores. */
  axis: ShapeAxis;
  /** For a term of factors alone, the groups at the low and the high end. */
  ends: [string, string] | null;
}

function groupsOf(fit: Superimposition, { predictors }: DesignTerm): Factor | null {
  const classifiers = predictors.flatMap((each) =>
    each.kind === 'factor' ? each.classifiers : [],
  );
  if (classifiers.length === 0) return null;
  const label = classifiers.join(' × ');
  return { kind: 'factor', label, classifiers, ...groupSpecimens(fit.specimens, classifiers) };
}

const along = (data: Matrix, direction: Float64Array): Matrix =>
  multiply(data, fromRows([direction]), { transposeB: true });

/** What one term of a fitted model does to shape. */
export function termEffect(fit: Superimposition, design: Design, term: DesignTerm): TermEffect {
  const { start, df, predictors, label } = term;
  const own = rowRange(design.basis, start, start + df);
  const deviations = centred(fit.aligned);
  const effects = multiply(own, deviations);
  const gram = multiply(effects, effects, { transposeB: true });
  const { values, vectors } = symmetricEigen(gram, { count: 1 });
  const direction = multiply(vectors, effects).data;
  if (values[0] > 0) standardiseAxis(direction);

  const projected = along(deviations, direction);
  const fitted = multiply(own, multiply(own, projected), { transposeA: true });
  const scores = residualsFrom(rowRange(design.basis, 0, start), projected).data;
  const covariate = predictors.find((each) => each.kind === 'covariate') ?? null;
  const groups = groupsOf(fit, term);
  const share = values[0] > 0 ? values[0] / dot(effects.data, effects.data) : 1;
  const common = { term: label, share, covariate, groups };

  if (covariate && predictors.length === 1) {
    // Partial residuals show the term's full slope, including what it shares with earlier terms.
    const centre = meanOf(covariate.values);
    const slope = dot(fitted.data, fitted.data) / dot(fitted.data, covariate.values) || 0;
    const partial = scores.map(
      (score, i) =>
        (slope < 0 ? -1 : 1) * (score - fitted.data[i] + slope * (covariate.values[i] - centre)),
    );
    const change = scaled(asShape(direction, 1), slope).data;
    const axis = shapeAxis(fit.consensus, change, covariate.values);
    return { ...common, scores: partial, axis, ends: null };
  }
  if (covariate || !groups) {
    return {
      ...common,
      scores,
      axis: shapeAxis(fit.consensus, direction, fitted.data),
      ends: null,
    };
  }
  const means = groups.members.map((rows) => meanRow(fitted, rows)[0]);
  const [low, high] = extent(means).map((mean) => groups.levels[means.indexOf(mean)]);
  const ofGroup = Float64Array.from(groups.codes, (code) => means[code]);
  return {
    ...common,
    scores,
    axis: shapeAxis(fit.consensus, direction, ofGroup),
    ends: [low, high],
  };
}
