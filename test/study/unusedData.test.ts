import { expect, it } from 'vitest';

import { createStudy } from '../../core/study/createStudy';
import { anchorCurves } from '../../core/study/edits/anchorCurves';
import { updateSettings } from '../../core/study/edits/edit';
import { setLandmark } from '../../core/study/edits/editLandmarks';
import { updateLandmark } from '../../core/study/edits/updateScheme';
import { unusedData } from '../../core/study/unusedData';
import { noisyStudy } from '../support/syntheticShapes';

it('lists specimens with missing landmarks, until those are estimated or excluded', () => {
  const study = setLandmark('s2', 3, 'missing')(noisyStudy());
  expect(unusedData(study)).toMatchObject([{ kind: 'missing', keys: ['s2'] }]);
  expect(unusedData(updateSettings('superimposition', { missing: 'spline' })(study))).toEqual([]);
  expect(unusedData(updateLandmark(3, { included: false })(study))).toEqual([]);
});

it('lists imported curves, until they have semilandmarks', () => {
  const study = createStudy(
    noisyStudy().specimens.map((each) => ({ ...each, curves: [each.landmarks.slice(0, 3)] })),
  );
  expect(unusedData(study)).toMatchObject([{ headline: '1 curve is traced but not analysed' }]);
  expect(unusedData(anchorCurves()(study))).toEqual([]);
  expect(unusedData(updateSettings('superimposition', { ignoreLooseCurves: true })(study))).toEqual(
    [],
  );
});
