import { describe, expect, it } from 'vitest';

import { KIND_NAMES, KINDS } from '../../core/analyses/kinds';
import { nameOf, readyAnalyses } from '../../core/analyses/savedAnalysis';
import { updateSettings } from '../../core/study/edits/edit';
import {
  duplicateAnalysis,
  moveAnalysis,
  removeAnalysis,
  setAnalysisSettings,
} from '../../core/study/edits/editAnalyses';
import {
  addClassifier,
  removeClassifier,
  renameClassifier,
} from '../../core/study/edits/editClassifiers';
import { addLandmarks, removeLandmark } from '../../core/study/edits/renumberLandmarks';
import { computed, resultOf, withAnalysis } from '../support/analyses';
import { noisyStudy, withSettings } from '../support/syntheticShapes';

const study = withSettings(
  noisyStudy({
    points: 10,
    classifiers: (i) => ({ group: 'abc'[i % 3], sex: 'fm'[i % 2], age: `${1 + (i % 5)}` }),
  }),
  { statistics: { permutations: 19 } },
);

describe('the list of analyses', () => {
  const two = duplicateAnalysis('model')(
    withAnalysis(withAnalysis(study, 'model', { formula: 'group' }), 'cva', {}),
  );

  it('holds several of one kind, each with its own settings', () => {
    const changed = setAnalysisSettings('model-2', { formula: 'sex' })(two);
    expect(resultOf(changed, 'model').formula).toBe('group');
    expect(resultOf(changed, 'model-2').formula).toBe('sex');
    expect(changed.analyses.map((each) => nameOf(changed, each, 'shortTitle'))).toEqual([
      'ANOVA 1',
      'ANOVA 2',
      'CVA',
    ]);
  });

  it('is reordered, and reports only those that are ready', () => {
    const moved = moveAnalysis('model', 1)(moveAnalysis('model', -1)(two));
    expect(readyAnalyses(moved).map(({ id }) => id)).toEqual(['model-2', 'model']);
  });

  it('does not leave a new analysis out of the report for a removed one’s sake', () => {
    const omitting = updateSettings('report', { omitted: ['pca', 'model'] })(two);
    expect(removeAnalysis('model')(omitting).settings.report.omitted).toEqual(['pca']);
  });

  it('forgets the ends of a change when its classifier is chosen anew', () => {
    const settings = { across: 'age', within: 'sex', between: ['2', '4'] };
    const set = (change) =>
      setAnalysisSettings('changes', change)(withAnalysis(study, 'changes', settings)).analyses[0];
    expect(set({ within: 'group' }).settings.between).toEqual(['2', '4']);
    expect(set({ across: 'group' }).settings).toEqual({ across: 'group', within: 'sex' });
  });
});

describe('an analysis that uses age', () => {
  const USES = [
    ['model', { formula: 'log(size) + sex * age' }],
    ['regression', { predictor: 'log(age)' }],
    ['regression', { predictor: 'size', groups: 'age' }],
    ['groups', { by: ['sex', 'age'] }],
    ['groups', { by: ['sex'], covariates: ['size', 'age'] }],
    ['changes', { across: 'sex', within: 'age' }],
    ['cva', { by: ['age', 'sex'] }],
    ['pls', { first: '1-4', covariates: ['age'] }],
    ['repeatability', { by: ['sex', 'age'] }],
  ];

  it.each(USES)('stops when age is removed, and goes on when it returns: %s %j', (kind, set) => {
    const before = withAnalysis(study, kind, set);
    const removed = removeClassifier('age')(before);
    expect(() => resultOf(removed, kind)).toThrow(/uses the classifier “age”, which the study/);
    const ages = new Map(study.specimens.map(({ key, classifiers }) => [key, classifiers.age]));
    const again = addClassifier('age', ({ key }) => ages.get(key))(removed);
    expect(computed(again, kind).json()).toEqual(computed(before, kind).json());
  });

  it.each(USES)('follows it to a new name: %s %j', (kind, settings) => {
    const before = withAnalysis(study, kind, settings);
    const json = (each) => JSON.stringify(computed(each, kind).json());
    expect(json(renameClassifier('age', 'days old')(before)).replaceAll('days old', 'age')).toBe(
      json(before),
    );
  });
});

describe('an analysis of blocks of landmarks', () => {
  const pls = withAnalysis(study, 'pls', { first: '1-4', second: '6-9' });

  it('stops when one is removed, through later renumberings, until she accepts that', () => {
    const edited = removeLandmark(0)(addLandmarks(1, 0)(removeLandmark(1)(pls)));
    expect(() => resultOf(edited, 'pls')).toThrow(/has been removed. In its list, “1-3, \?”/);
    const accepted = setAnalysisSettings('pls', { first: '1-3' })(edited);
    expect(resultOf(accepted, 'pls').points).toEqual([
      [0, 1, 2],
      [4, 5, 6, 7],
    ]);
  });

  it('does not turn to the rest of the shape when its second block is gone', () => {
    const single = setAnalysisSettings('pls', { second: '10', jointFit: true })(pls);
    expect(() => resultOf(removeLandmark(9)(single), 'pls')).toThrow(/has been removed/);
  });
});

it('stops every analysis when the classifier that it averages or pools by is removed', () => {
  for (const change of [
    { averageBy: 'age' },
    { sizeCorrected: true, sizeCorrectedWithin: 'age' },
  ]) {
    const before = updateSettings('superimposition', change)(study);
    const removed = removeClassifier('age')(withAnalysis(before, 'relativeWarps', {}));
    expect(() => resultOf(removed, 'relativeWarps')).toThrow(/classifier “age”/);
  }
});

it.each(KIND_NAMES)('%s can be asked for by a flag, and names only flags that exist', (kind) => {
  const flags = Object.values(KINDS[kind].fields).flatMap(({ flag }) => flag ?? []);
  expect(flags.some(({ starts }) => starts)).toBe(true);
  const named = flags.flatMap(({ needs, conflicts }) => [needs ?? [], conflicts ?? []].flat());
  expect(flags.map(({ name }) => name)).toEqual(expect.arrayContaining(named));
});
