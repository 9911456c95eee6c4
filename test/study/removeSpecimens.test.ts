import { expect, test } from 'vitest';

import { createSpecimens, createStudy } from '../../core/study/createStudy';
import { removeSpecimens } from '../../core/study/edits/edit';
import { withSettings } from '../support/syntheticShapes';

const [first, second, last] = ['s1', 's2', 's3'].map((key) => ({ kind: 'specimen', key }));
const study = withSettings(createStudy(['a', 'b', 'c'].map((id) => ({ id, landmarks: [] }))), {
  deform: { from: last, to: last, averageOf: first },
  report: {
    comparisons: [
      { from: first, to: last },
      { from: first, to: null },
    ],
  },
});

test('a new specimen does not take the place of a removed one in a comparison', () => {
  const { specimens, settings } = removeSpecimens([last.key])(study);
  const [added] = createSpecimens([{ id: 'd', landmarks: [] }], specimens);
  expect(JSON.stringify(settings)).not.toContain(`"${added.key}"`);
  expect(settings.deform).toMatchObject({ from: { kind: 'mean' }, to: null, averageOf: first });
  expect(settings.report.comparisons).toEqual([{ from: first, to: null }]);
});

test('removing a specimen that no setting names leaves the settings alone', () => {
  expect(removeSpecimens([second.key])(study).settings).toBe(study.settings);
});
