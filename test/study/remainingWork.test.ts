import { describe, expect, it } from 'vitest';

import { checkStudy } from '../../core/shape/checks/checkStudy';
import { createStudy } from '../../core/study/createStudy';
import { remainingSteps, requirementsOf } from '../../core/study/remainingWork';

const TRIANGLE = [
  [0, 0],
  [10, 0],
  [5, -4],
];
const ARCH = [
  [0, 0],
  [5, 6],
  [10, 0],
];
const curve = (semilandmarks) => ({ name: '', start: 0, end: 1, semilandmarks });
const studyOf = (specimens, curves = []) =>
  createStudy(
    specimens.map((fields, i) => ({
      id: `s${i + 1}`,
      image: 'a.jpg',
      landmarks: TRIANGLE,
      ...fields,
    })),
    { scheme: { curves } },
  );
const stepsIn = (study) =>
  study.specimens.map((specimen) => remainingSteps(specimen, requirementsOf(study)));

describe('the work that remains', () => {
  it('lists landmarks, then analysed curves, then the scale', () => {
    const study = studyOf(
      [
        { landmarks: [[0, 0], null, 'missing'] },
        { curves: [ARCH, [], [[0, 0]]], scale: 0.1 },
        { landmarks: [[0, 0], [10, 0], 'missing'], curves: [ARCH, [], ARCH], scale: 0.1 },
      ],
      [curve(4), curve(0), curve(4)],
    );
    expect(stepsIn(study)).toEqual([
      [
        { kind: 'landmarks' },
        { kind: 'curves', curve: 0 },
        { kind: 'curves', curve: 2 },
        { kind: 'scale' },
      ],
      [{ kind: 'curves', curve: 2 }],
      [],
    ]);
  });

  it('asks for a scale only in a study that has one, and only on a photograph', () => {
    expect(stepsIn(studyOf([{}, {}]))).toEqual([[], []]);
    expect(stepsIn(studyOf([{ scale: 2 }, { image: null }, {}]))).toEqual([
      [],
      [],
      [{ kind: 'scale' }],
    ]);
  });

  it('asks for outlines in a study of outlines', () => {
    const study = studyOf([{ landmarks: [], outlines: [ARCH] }, { landmarks: [] }]);
    expect(stepsIn(study)).toEqual([[], [{ kind: 'outline' }]]);
  });

  it('is named by Check, whose ranking leaves such specimens out', () => {
    const { ranking, unranked } = checkStudy(studyOf([{ curves: [ARCH] }, {}, {}], [curve(4)]));
    expect(ranking).toHaveLength(1);
    expect(unranked.map(({ reason }) => reason)).toEqual(Array(2).fill('curve 1 not traced'));
  });
});
