import { describe, expect, it } from 'vitest';

import { relativeWarps } from '../../core/analyses/relativeWarps/relativeWarps';
import { addScaled, columnOf, fromRows, identity, rowOf } from '../../core/linalg/matrix';
import { multiply } from '../../core/linalg/multiply';
import { asShape, centred } from '../../core/shape/configuration';
import { superimpose } from '../../core/shape/superimpose';
import { warpScores } from '../../core/shape/warpScores';
import { fitSpline } from '../../core/spline/prepareSpline';
import { pca } from '../../core/stats/pca';
import { noisyStudy } from '../support/syntheticShapes';

describe('pca', () => {
  it('divides by n − 1 and keeps only what varies', () => {
    const { variances, loadings, scores } = pca(
      fromRows([
        [0, 0, 1],
        [3, 4, 1],
        [6, 8, 1],
      ]),
    );
    expect(variances).toBeNear([25]);
    expect(loadings).toBeNear([0.6, 0.8, 0]);
    expect(scores).toBeNear([-5, 0, 5]);
    expect(pca(fromRows([[1, 2]])).variances).toHaveLength(0);
  });

  it.each([
    [5, 12],
    [40, 5],
  ])('rebuilds %i specimens of %i landmarks', (count, points) => {
    const { aligned } = superimpose(noisyStudy({ count, points }));
    const { scores, loadings, variances } = pca(aligned);
    expect(variances).toHaveLength(Math.min(count - 1, 2 * points - 4));
    expect(multiply(scores, loadings)).toBeNear(centred(aligned));
  });
});

describe.each([2, 3])('warp scores in %iD', (dimensions) => {
  const fit = superimpose(noisyStudy({ dimensions, points: 8, count: 30 }));
  const { scores, changesOf, eigenvalues, names } = warpScores(fit);
  const basis = changesOf(identity(names.length));

  it('are an orthonormal set that rebuilds every specimen', () => {
    expect(names.filter((name) => name.startsWith('U'))).toHaveLength(dimensions === 2 ? 2 : 5);
    expect(multiply(basis, basis, { transposeB: true })).toBeNear(identity(basis.rows));
    expect(multiply(scores, basis)).toBeNear(centred(fit.aligned));
  });

  it('sum to the bending energy', () => {
    const { bendingEnergy } = fitSpline(fit.consensus, asShape(rowOf(fit.aligned, 3), dimensions));
    expect(rowOf(scores, 3).reduce((sum, z, j) => sum + eigenvalues[j] * z * z, 0)).toBeNear(
      bendingEnergy,
    );
  });

  it('give the PCA as relative warps with α = 0 and the uniform part', () => {
    const [warps, components] = [relativeWarps(fit), pca(fit.aligned)];
    expect(warps.variances).toBeNear(components.variances, 1e-12);
    expect(columnOf(warps.scores, 0)).toBeNearUpToSign(columnOf(components.scores, 0));
  });

  it('have the mean bending energy as their variance with α = −1', () => {
    const { variances } = relativeWarps(fit, { alpha: -1, uniform: false });
    const energies = fit.specimens.map(
      (_, i) => fitSpline(fit.consensus, asShape(rowOf(fit.aligned, i), dimensions)).bendingEnergy,
    );
    expect(variances.reduce((a, b) => a + b)).toBeNear(energies.reduce((a, b) => a + b) / 29);
  });

  it('turn weighted scores back into the shapes they came from', () => {
    const warps = relativeWarps(fit, { alpha: 1 });
    const gap = addScaled(multiply(warps.scores, warps.changes), centred(fit.aligned), -1);
    expect(Math.max(...gap.data.map(Math.abs))).toBeLessThan(1e-9);
  });
});
