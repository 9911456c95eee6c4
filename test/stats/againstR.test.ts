import { describe, expect, it } from 'vitest';

import { compareChanges } from '../../core/analyses/changes/compareChanges';
import { canonicalVariates } from '../../core/analyses/cva/canonicalVariates';
import { compareGroups } from '../../core/analyses/groups/compareGroups';
import { procrustesAnova } from '../../core/analyses/model/procrustesAnova';
import { shapePls } from '../../core/analyses/pls/shapePls';
import { shapeRegression } from '../../core/analyses/regression/shapeRegression';
import { relativeWarps } from '../../core/analyses/relativeWarps/relativeWarps';
import { repeatability } from '../../core/analyses/repeatability/repeatability';
import { columnOf } from '../../core/linalg/matrix';
import { superimpose } from '../../core/shape/superimpose';
import { significance } from '../../core/stats/permutation/significance';
import R from '../fixtures/statistics/reference.json';
import { referenceStudy } from './referenceStudy';

const fit = superimpose(referenceStudy());
const untested = { permutations: 0 };
const models = Object.keys(R).flatMap((key) => (key.startsWith('df ') ? key.slice(3) : []));

describe('an unbalanced study, against R and MASS', () => {
  it.each(models)('has the sequential sums of squares of %s', (model) => {
    const { anova } = procrustesAnova(fit, model, untested);
    expect(anova.map(({ df }) => df)).toEqual(R[`df ${model}`]);
    expect(anova.map(({ ss }) => ss)).toBeNear(R[`ss ${model}`], 1e-11);
    expect(anova.reduce((sum, { r2 }) => sum + r2, 0)).toBeNear(1);
  });

  it('has the distances and disparities of groups at a common size', () => {
    const result = compareGroups(fit, ['group'], { ...untested, covariates: ['log(size)'] });
    expect(result.distances.map(({ value }) => value)).toBeNear(R.distances);
    expect(result.disparities).toBeNear(R.disparities);
  });

  it('has the pooled regression scores', () => {
    const { scores } = shapeRegression(fit, 'log(size)', { ...untested, groups: 'group' });
    expect(scores).toBeNear(R.regressionScores);
  });

  it('has the lengths of, and angles between, the changes of each group', () => {
    const result = compareChanges(fit, { across: 'sex', within: 'group' }, untested);
    expect(result.changes.map(({ length }) => length)).toBeNear(R.changeLengths);
    expect(result.angles.map(({ value }) => value)).toBeNear(R.angles, 1e-7);
  });

  it('has the canonical variates and the leave-one-out assignments', () => {
    const { shares, scores, assigned } = canonicalVariates(fit, ['group'], { components: 6 });
    expect(shares).toBeNear(R.cvaShares);
    expect(columnOf(scores, 0)).toBeNearUpToSign(R.cv1, 1e-8);
    expect(columnOf(scores, 1)).toBeNearUpToSign(R.cv2, 1e-8);
    expect(assigned).toEqual(R.assigned);
  });

  it.each([
    ['landmarks', { first: '1-4', covariates: [] }],
    ['covariates', { first: '', covariates: ['log(size)', 'age'] }],
  ])('has the partial least squares against %s', (name, blocks) => {
    const result = shapePls(fit, { second: '', jointFit: true, ...blocks }, untested);
    expect(result.singularValues).toBeNear(R[`singular ${name}`], 1e-11);
    expect(result.correlations).toBeNear(R[`r ${name}`], 1e-8);
    expect(result.rv).toBeNear(R[`rv ${name}`]);
  });

  it('has the partial least squares of blocks superimposed alone', () => {
    const blocks = { first: '1-3', second: '', covariates: [], jointFit: false };
    expect(shapePls(fit, blocks, untested).singularValues).toBeNear(R['singular separate'], 1e-11);
  });

  it.each(['PW1x', 'U1', 'U2'])('has the scores on %s', (name) => {
    const { names, scores } = relativeWarps(fit).partial;
    expect(columnOf(scores, names.indexOf(name))).toBeNearUpToSign(R[name]);
  });

  it.each([
    [1, 'with'],
    [1, 'without'],
    [-1, 'with'],
    [-1, 'without'],
  ])('has the relative warps for α = %i, %s the uniform part', (alpha, part) => {
    const { variances, scores } = relativeWarps(fit, { alpha, uniform: part === 'with' });
    expect(variances).toBeNear(R[`relative variances ${alpha} ${part}`], 1e-11);
    expect(columnOf(scores, 0).slice(0, 8)).toBeNearUpToSign(R[`RW1 ${alpha} ${part}`]);
  });

  it('has the intraclass correlation of unequal groups', () => {
    expect([repeatability(fit, ['group'], untested).shape]).toBeNear(R.repeatability);
  });
});

it('gives the effect size that the Box-Cox transformation of MASS does', () => {
  const zOf = (observed, shape) => {
    const chance = Array.from(
      { length: 199 },
      (_, i) => (-Math.log((i + 0.5) / 199)) ** (1 / shape),
    );
    return significance(Float64Array.of(observed, ...chance)).z;
  };
  // Both find the power to about 0.0005.
  expect([zOf(0.1, 1), zOf(9, 0.5), zOf(40, 2), zOf(1.3, 8)]).toBeNear(R.z, 3e-3);
});
