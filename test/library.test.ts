import { join } from 'node:path';

import { expect, it } from 'vitest';

import * as library from '../core/index';
import { noisyStudy } from './support/syntheticShapes';
import { SAMPLES } from './support/workbench';

// Programs depend on these. A name may be added here, but never taken away.
it('the library keeps its exports', () => {
  expect(Object.keys(library).sort()).toEqual([
    'DataSweep',
    'InputError',
    'VERSION',
    'createStudy',
    'fitFiniteElementSpline',
    'fitSpline',
    'fromRows',
    'interpolator',
    'openStudy',
    'pca',
    'prepareSpline',
    'principalWarps',
    'procrustesAnova',
    'procrustesDistance',
    'shareKernelWork',
    'superimpose',
    'toRows',
  ]);
});

it('answers for a study and a matrix as they are now, though changed in place', () => {
  const study = noisyStudy();
  const { aligned } = library.superimpose(study);
  study.specimens[0].included = false;
  expect(library.superimpose(study).aligned.rows).toBe(aligned.rows - 1);

  const [variance] = library.pca(aligned).variances;
  aligned.data.set(aligned.data.map((value) => 2 * value));
  expect(library.pca(aligned).variances[0]).toBeNear(4 * variance);
});

it('gives scripts the analyses of a study where they have always been', async () => {
  const { study } = await library.openStudy(join(SAMPLES, 'apes/apes.mplate'));
  const { model, changes, cva, permutations } = study.settings.statistics;
  expect([model, changes.across, cva.by, permutations]).toEqual(['genus * sex', 'sex', [], 999]);
  expect(library.createStudy([]).settings.statistics.regression.predictor).toBe('');
});
