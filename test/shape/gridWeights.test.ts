import { expect, it } from 'vitest';

import { fromRows } from '../../core/linalg/matrix';
import { multiply } from '../../core/linalg/multiply';
import { gridWeights } from '../../core/shape/gridWeights';
import { superimpose } from '../../core/shape/superimpose';
import { fitSpline } from '../../core/spline/prepareSpline';
import { applyRemedy } from '../../core/study/edits/applyRemedy';
import { changing, noisyStudy } from '../support/syntheticShapes';

it('carries the lattice where the spline from the mean does', () => {
  const study = noisyStudy({ noise: 0.2 });
  const { weights, mean } = gridWeights(study);
  const target = fromRows(study.specimens[0].landmarks);
  const lattice = multiply(weights, fromRows(mean));
  expect(multiply(weights, target)).toBeNear(fitSpline(fromRows(mean), target).map(lattice), 1e-4);
});

it('rests on the specimens of the analysis, though they lack an excluded landmark', () => {
  const whole = noisyStudy();
  const gap = changing(whole, 0, { landmarks: whole.specimens[0].landmarks.with(3, 'missing') });
  const study = applyRemedy('s1', { kind: 'exclude-landmark', landmark: 3 })(gap);
  expect(gridWeights(study).mean).toBeNear(superimpose(study).consensus);
});

it('has no grid before a specimen is complete', () => {
  expect(gridWeights({ ...noisyStudy(), specimens: [] })).toBeNull();
});
