import { describe, expect, it } from 'vitest';

import { groupsOf } from '../../core/figures/plots/groupMarks';
import { pointLayout } from '../../core/shape/pointLayout';
import { superimpose } from '../../core/shape/superimpose';
import { createStudy } from '../../core/study/createStudy';
import { removeSpecimens, updateSettings } from '../../core/study/edits/edit';
import { removeClassifier, renameClassifier } from '../../core/study/edits/editClassifiers';
import { removeSubset, saveSubset } from '../../core/study/edits/editSubsets';
import { moveLandmark, removeLandmark } from '../../core/study/edits/renumberLandmarks';
import { subsetSchema } from '../../core/study/schema';
import { membersOf, withinSubset } from '../../core/study/subsets';
import { resultOf, withAnalysis, withSubset } from '../support/analyses';
import { changing, noisyStudy, withSettings } from '../support/syntheticShapes';

const AGES = ['7', '14', '20,5', '40', 'NA', ''];
const study = noisyStudy({
  points: 8,
  classifiers: (i) => ({ sex: i % 2 ? 'male' : 'female', age: AGES[i % 6] }),
  shift: (i) => 0.5 * (i % 2),
  scheme: {
    links: [
      [0, 1],
      [1, 7],
    ],
    pairs: [
      [0, 2],
      [4, 6],
    ],
    sliders: [
      [0, 1, 2],
      [1, 2, 3],
      [5, 6, 7],
    ],
  },
});
const males = { name: 'males', conditions: [{ classifier: 'sex', values: ['male'] }] };
const ids = (subset) =>
  membersOf(study.specimens.slice(0, 6), subsetSchema.parse({ name: 'a', ...subset }))
    .map(({ id }) => id)
    .join(' ');

describe('the members of a subset', () => {
  it.each([
    ['values', males, 's2 s4 s6'],
    [
      'all but some values',
      { conditions: [{ classifier: 'age', values: ['7', 'NA'], except: true }] },
      's2 s3 s4 s6',
    ],
    [
      'a range, with its ends and either decimal mark',
      { conditions: [{ classifier: 'age', min: 14, max: 20.5 }] },
      's2 s3',
    ],
    ['an open range', { conditions: [{ classifier: 'age', max: 14 }] }, 's1 s2'],
    ['a search, in which a female is no male', { search: 'MALE' }, 's2 s4 s6'],
    ['a search for signs', { search: '20, (' }, ''],
    ['hand and condition together', { ...males, keys: ['s1', 's2', 's6'] }, 's2 s6'],
  ])('are chosen by %s', (_, subset, expected) => expect(ids(subset)).toBe(expected));
});

describe('a subset', () => {
  it('is superimposed as a study of its own would be, sliding and estimates included', () => {
    const gappy = changing(study, 1, {
      landmarks: study.specimens[1].landmarks.with(4, 'missing'),
    });
    const settings = { superimposition: { missing: 'spline' } };
    const within = superimpose(
      withinSubset(withSubset(withSettings(gappy, settings), males), 'males'),
    );
    const own = gappy.specimens.filter((_, i) => i % 2);
    const alone = superimpose(withSettings(createStudy(own, { scheme: study.scheme }), settings));
    expect(within.aligned).toEqual(alone.aligned);
    expect(within.warnings).toEqual(alone.warnings);
    expect(within.leftOut).toHaveLength(12);
    expect(within.leftOut[0]).toMatchObject({ id: 's1', reason: 'not in the subset' });
  });

  it('of landmarks takes its sliders, links and pairs along, and specimens that lack the others', () => {
    const gappy = changing(study, 0, { landmarks: study.specimens[0].landmarks.with(7, null) });
    const head = withinSubset(withSubset(gappy, { name: 'head', points: '1-5' }), 'head');
    expect(pointLayout(head.scheme)).toMatchObject({
      links: [[0, 1]],
      pairs: [[0, 2]],
      sliders: study.scheme.sliders.slice(0, 2),
    });
    const cut = createStudy(
      study.specimens.map((each) => ({ ...each, landmarks: each.landmarks.slice(0, 5) })),
      { scheme: { sliders: study.scheme.sliders.slice(0, 2) } },
    );
    expect(superimpose(head).aligned).toEqual(superimpose(cut).aligned);
    expect(superimpose(head).centroidSizes).toEqual(superimpose(cut).centroidSizes);
  });

  it('keeps the colours of its groups, and its superimposition while nothing changes', () => {
    const whole = withSubset(study, males);
    const within = withinSubset(whole, 'males');
    expect(groupsOf(within, 'sex', superimpose(within).specimens).of[0]).toBe(1);
    const recoloured = updateSettings('shapes', { colourBy: 'age' })(whole);
    expect(superimpose(withinSubset(recoloured, 'males'))).toBe(superimpose(within));
  });

  it.each([
    [{ conditions: [{ classifier: 'sex', values: ['male', 'M'] }] }, /sex = M, which no specimen/],
    [{ conditions: [{ classifier: 'site', min: 1 }] }, /classifier “site”, which the study/],
    [{ points: '7-10' }, /landmark 9-10, and the scheme has only 1-8/],
    [{ search: 'nobody' }, /has no specimens/],
    [{ name: 'males' }, /already a subset called “males”/],
  ])('is refused when it asks for %j', (subset, message) => {
    expect(() => withSubset(withSubset(study, males), { name: 'a', ...subset })).toThrow(message);
  });
});

describe('after an edit', () => {
  const subset = { ...males, keys: ['s2', 's4', 's6', 's8', 's24'], points: '1-4' };
  const used = updateSettings('shapes', { subset: 'males' })(
    withAnalysis(withSubset(study, subset), 'relativeWarps', {}, { subset: 'males' }),
  );

  it('a subset follows renamings, and its users follow its own', () => {
    const renamed = saveSubset({ ...used.subsets[0], name: 'boys' }, 'males')(used);
    const edited = moveLandmark(0, 7)(renameClassifier('sex', 'gender')(renamed));
    expect(edited.subsets).toMatchObject([
      { name: 'boys', conditions: [{ classifier: 'gender' }], points: '1-3, 8' },
    ]);
    expect([edited.analyses[0].subset, edited.settings.shapes.subset]).toEqual(['boys', 'boys']);
    expect(resultOf(edited, 'relativeWarps').scores.rows).toBe(5);
  });

  it('lets go of a removed specimen, whose key a new one may get', () => {
    expect(removeSpecimens(['s24'])(used).subsets[0].keys).toEqual(['s2', 's4', 's6', 's8']);
  });

  it.each([
    ['itself', removeSubset('males'), /subset “males” has been removed/],
    ['its classifier', removeClassifier('sex'), /subset “males” uses the classifier “sex”/],
    ['a landmark', removeLandmark(1), /subset “males” used a landmark or curve that has been/],
  ])('its analyses stop when it loses %s', (_, edit, message) => {
    expect(() => resultOf(edit(used), 'relativeWarps')).toThrow(message);
  });
});
