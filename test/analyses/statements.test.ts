// No sentence may claim more than its test shows.
import { describe, expect, it } from 'vitest';

import { computed, findingOf, resultOf, withAnalysis } from '../support/analyses';
import { noisyStudy, withSettings } from '../support/syntheticShapes';

const two = (i) => ({ group: 'ab'[i % 2], age: `${i % 2 ? 20 + (i % 7) : i % 7}` });
const analysed = (study, kind, settings) =>
  withAnalysis(withSettings(study, { statistics: { permutations: 199 } }), kind, settings);

describe('a regression with groups', () => {
  // The groups differ in age and in shape, but within them shape does not change with age.
  const study = analysed(
    noisyStudy({ count: 40, classifiers: two, shift: (i) => 0.4 * (i % 2) }),
    'regression',
    { predictor: 'age', groups: 'group' },
  );

  it('answers with the test of the slope that it draws', () => {
    const { anova, withinGroups } = computed(study, 'regression').json().regression;
    const model = withAnalysis(study, 'model', { formula: 'group + age' });
    expect(withinGroups).toEqual(resultOf(model, 'model').anova[1]);
    expect(anova[0].p).toBe(0.005);
    expect(findingOf(study, 'regression').answer).toContain(
      `no clear change of shape with age within the groups of group (p = ${withinGroups.p})`,
    );
  });
});

describe('a comparison of groups', () => {
  const adjusted = (shift) =>
    analysed(noisyStudy({ count: 40, classifiers: two, shift }), 'groups', {
      by: ['group'],
      covariates: ['age'],
    });

  it('warns of adjusted means only when the slopes differ', () => {
    const warnings = (shift) => findingOf(adjusted(shift), 'groups').warnings;
    expect(warnings((i) => 0.1 * (i % 7) * (i % 2))).toEqual([
      expect.stringMatching(/slopes on age differ \(p = 0.005\)/),
    ]);
    expect(warnings((i) => 0.05 * (i % 7))).toEqual([]);
  });

  it('says that a group varies more only when its test does', () => {
    const answer = (shift) =>
      findingOf(
        analysed(noisyStudy({ count: 40, classifiers: two, shift }), 'groups', { by: ['group'] }),
        'groups',
      ).answer;
    expect(answer(() => 0)).toMatch(/No group clearly varies more than another\.$/);
    expect(answer((i) => (i % 2) * (i % 4 === 1 ? 0.4 : -0.4))).toMatch(
      /varies more within b than within a \(p = 0.005\)\.$/,
    );
  });

  it('gives the usual p, and says that ours departs from it, only where it does', () => {
    const told = (study) => {
      const { tables, methods } = findingOf(study, 'groups');
      const columns = tables.map(({ table }) => table.columns.at(-1));
      return [columns[0], columns[2], /departs from the cited/.test(methods.join())];
    };
    const plain = (count) =>
      analysed(noisyStudy({ count, classifiers: two }), 'groups', { by: ['group'] });
    expect(told(plain(20))).toEqual(['p (Holm)', 'p (Holm)', false]);
    expect(told(plain(21))).toEqual(['p (Holm)', 'Usual p', true]);
    expect(told(adjusted(() => 0))).toEqual(['Usual p', 'Usual p', true]);
  });
});
