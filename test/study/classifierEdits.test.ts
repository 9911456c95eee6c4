import { expect, it } from 'vitest';

import { createStudy } from '../../core/study/createStudy';
import {
  addClassifier,
  removeClassifier,
  renameClassifier,
} from '../../core/study/edits/editClassifiers';
import { splitIntoClassifiers, splitName } from '../../core/study/edits/splitIntoClassifiers';
import { withSettings } from '../support/syntheticShapes';

const group = { kind: 'group', classifier: 'site', value: 'n' };
const study = withSettings(
  createStudy([
    {
      id: 'pan_f-01',
      image: 'C:\\skulls\\PF01.jpg',
      landmarks: [],
      classifiers: { site: 'n', age: '2' },
    },
    { id: 'pongo', landmarks: [] },
  ]),
  {
    superimposition: { averageBy: 'site' },
    shapes: { colourBy: 'site' },
    deform: { to: group },
    report: { comparisons: [{ from: group, to: group }] },
    statistics: { model: 'log(size) + site * age', cva: { by: ['site', 'age'] } },
  },
);

it('renames a classifier wherever it is used', () => {
  const renamed = renameClassifier('site', 'river bank')(study);
  expect(JSON.stringify(renamed)).not.toContain('site');
  expect(renamed.specimens[0].classifiers).toEqual({ 'river bank': 'n', age: '2' });
  expect(renamed.analyses[0].settings.formula).toBe(
    'log(size) + `river bank` + age + `river bank`:age',
  );
});

it('removes a classifier from specimens and colours, and lets no result change its meaning', () => {
  const { specimens, classifiers, settings, analyses } = removeClassifier('site')(study);
  expect(JSON.stringify([specimens, classifiers, settings.shapes])).not.toContain('site');
  expect(analyses).toEqual(study.analyses);
  expect(settings.superimposition.averageBy).toBe('site');
  expect(settings.report.comparisons).toEqual([{ from: group, to: group }]);
});

it('refuses a blank or taken name', () => {
  expect(() => addClassifier(' ')(study)).toThrow(/needs a name/);
  expect(() => renameClassifier('site', 'age')(study)).toThrow(/already a classifier called “age”/);
});

it('makes columns from the named parts of ids', () => {
  const split = splitIntoClassifiers({ source: 'id', by: 'separators', at: '_-' }, [
    'genus',
    '',
    'number',
  ])(study);
  expect(split.classifiers).toEqual(['site', 'age', 'genus', 'number']);
  expect(split.specimens[0].classifiers).toMatchObject({ genus: 'pan', number: '01' });
  expect(split.specimens[1].classifiers).toEqual({ genus: 'pongo', number: '' });
});

it('cuts file names by lengths', () => {
  expect(splitName(study.specimens[0], { source: 'file', by: 'lengths', at: '1, 1' })).toEqual([
    'P',
    'F',
    '01',
  ]);
});

it('colours by a split that makes a few groups, unless a classifier is chosen already', () => {
  const plain = createStudy(['a_f', 'a_m', 'a_f'].map((id) => ({ id, landmarks: [] })));
  const split = (names) => splitIntoClassifiers({ source: 'id', by: 'separators', at: '_' }, names);
  const coloured = split(['site', 'sex'])(plain);
  expect(coloured.settings.shapes.colourBy).toBe('sex');
  expect(split(['', 'again'])(coloured).settings.shapes.colourBy).toBe('sex');
});
