import { expect, it } from 'vitest';

import { rowOf, toRows } from '../../core/linalg/matrix';
import { asShape } from '../../core/shape/configuration';
import { superimpose } from '../../core/shape/superimpose';
import { createStudy } from '../../core/study/createStudy';
import { resultOf, withAnalysis } from '../support/analyses';
import { changing, noisyStudy, withSettings } from '../support/syntheticShapes';
import { matchingStudy, mirror } from './symmetricStudies';

const run = (study, name, settings) =>
  resultOf(
    withAnalysis(withSettings(study, { statistics: { permutations: 19 } }), name, settings),
    name,
  );
const study = noisyStudy({
  classifiers: (i) => ({ site: ['p', 'q', 'NA'][i % 3], sex: 'fm'[i % 2] }),
});
const UNKNOWN = expect.stringMatching(/^“NA” counts as a group of site/);

it.each([
  ['model', { formula: 'site' }],
  ['regression', { predictor: 'size', groups: 'site' }],
  ['groups', { by: ['site'] }],
  ['changes', { across: 'sex', within: 'site' }],
  ['cva', { by: ['sex', 'site'] }],
  ['repeatability', { by: ['site'] }],
  ['symmetry', { individual: 'site', side: 'sex' }],
])('%s warns that NA counts as a group', (name, settings) => {
  expect(run(study, name, settings).warnings).toEqual([UNKNOWN]);
});

it.each([{ averageBy: 'site' }, { sizeCorrected: true, sizeCorrectedWithin: 'site' }])(
  'so does %o',
  (superimposition) => {
    expect(superimpose(withSettings(study, { superimposition })).warnings).toEqual([UNKNOWN]);
  },
);

it('whatever uses size warns of coordinates that were already superimposed', () => {
  const { aligned, specimens } = superimpose(study);
  const again = createStudy(
    specimens.map((each, i) => ({ ...each, landmarks: toRows(asShape(rowOf(aligned, i), 2)) })),
  );
  const results = [
    run(again, 'model', { formula: 'log(size)' }),
    run(again, 'regression', { predictor: 'log(size)' }),
    run(again, 'groups', { by: ['sex'], covariates: ['size'] }),
    run(again, 'pls', { covariates: ['size'] }),
    superimpose(withSettings(again, { superimposition: { sizeCorrected: true } })),
  ];
  for (const { warnings } of results) {
    expect(warnings).toEqual([expect.stringMatching(/already superimposed/)]);
  }
  expect(run(again, 'model', { formula: 'sex' }).warnings).toEqual([]);
});

it('groups of different sizes are not tested unwarned along their own pooled slope', () => {
  const warningsOf = (apart) => {
    const size = (i) => (1 + apart * (i % 2)) * (1 + i / 100);
    const sized = noisyStudy({ size, classifiers: (i) => ({ sex: 'fm'[i % 2] }) });
    const superimposition = { sizeCorrected: true, sizeCorrectedWithin: 'sex' };
    const statistics = { cva: { by: ['sex'] } };
    return resultOf(withSettings(sized, { superimposition, statistics }), 'cva').warnings;
  };
  expect(warningsOf(0.2)).toEqual([expect.stringMatching(/^The groups of sex differ in size/)]);
  expect(warningsOf(0)).toEqual([]);
});

it('blocks that slid to least bending energy are not tested unwarned', () => {
  const curved = noisyStudy({ points: 8, scheme: { sliders: [[0, 1, 2]] } });
  const warningsOf = (slide) => {
    const statistics = { permutations: 19, pls: { first: '1-4' } };
    return resultOf(withSettings(curved, { superimposition: { slide }, statistics }), 'pls')
      .warnings;
  };
  expect(warningsOf('bending-energy')).toEqual([expect.stringMatching(/covary even in noise/)]);
  expect(warningsOf('procrustes')).toEqual([]);
});

it('a group of one has no test of disparity, and no part in the adjustment', () => {
  const lone = changing(noisyStudy({ classifiers: (i) => ({ group: 'ab'[i % 2] }) }), 0, {
    classifiers: { group: 'c' },
  });
  const [both, ...others] = run(lone, 'groups', { by: ['group'] }).disparityDifferences;
  expect(both.p).toBeGreaterThan(0);
  expect(both.adjustedP).toBe(both.p);
  expect(others).toMatchObject([
    { p: null, z: null },
    { p: null, z: null },
  ]);
});

it('symmetry names an outlier that the unmirrored side was hiding', () => {
  const sides = matchingStudy({ individual: 0.02 });
  const specimens = sides.specimens.map(({ landmarks, ...rest }, i) => {
    const own = i === 5 ? landmarks.with(0, [landmarks[0][0] + 1, landmarks[0][1]]) : landmarks;
    return { ...rest, landmarks: rest.classifiers.side === 'left' ? mirror(own) : own };
  });
  const { warnings } = run({ ...sides, specimens }, 'symmetry', {
    individual: 'individual',
    side: 'side',
  });
  expect(warnings).toEqual([
    expect.stringMatching(/stray landmark.*1 left 2 \(1\)/),
    expect.stringMatching(/^1 left 2 alone holds/),
  ]);
});
