import { describe, expect, it } from 'vitest';

import { checkStudy } from '../../core/shape/checks/checkStudy';
import { reviewLandmark } from '../../core/shape/checks/reviewLandmark';
import { superimpose } from '../../core/shape/superimpose';
import { applyRemedy } from '../../core/study/edits/applyRemedy';
import {
  acceptSuggestions,
  setLandmark,
  swapLandmarks,
} from '../../core/study/edits/editLandmarks';
import { provenanceOf } from '../../core/study/provenance';
import { specimenSchema } from '../../core/study/schema';
import { changing, noisyStudy } from '../support/syntheticShapes';

const study = noisyStudy({ classifiers: (i) => ({ site: i < 12 ? 'a' : 'b', sex: 'fm'[i % 2] }) });

/** Takes the first landmarks of a specimen off, and accepts them again with these doubts. */
function accepting(from, row, doubts) {
  const { key, landmarks } = from.specimens[row];
  const cleared = changing(from, row, {
    landmarks: landmarks.map((point, i) => (i < doubts.length ? null : point)),
  });
  return acceptSuggestions(
    key,
    doubts.map((doubt, i) => ({ suggested: landmarks[i], doubt })),
  )(cleared);
}

const accepted = accepting(study, 0, [0.1, 0.9]);
const firstThree = ({ specimens }) => provenanceOf(specimens[0]).slice(0, 3);

describe('the origin of a point', () => {
  it('is recorded, saved, and follows the point', () => {
    expect(firstThree(accepted)).toEqual(['accepted', 'doubtful', 'placed']);
    const reopened = specimenSchema.parse(JSON.parse(JSON.stringify(accepted.specimens[0])));
    expect(firstThree({ specimens: [reopened] })).toEqual(firstThree(accepted));
    expect(firstThree(swapLandmarks('s1', 1, 2)(accepted))).toEqual([
      'accepted',
      'placed',
      'doubtful',
    ]);
    expect(firstThree(setLandmark('s1', 1, [3, 4])(accepted))).toEqual([
      'accepted',
      'placed',
      'placed',
    ]);
  });

  it('stays unknown where only the specimen was marked', () => {
    const old = changing(study, 0, { acceptedSuggestions: true });
    expect(firstThree(old)).toEqual(Array(3).fill('unrecorded'));
    expect(firstThree(accepting(old, 0, [0.2]))).toEqual(['accepted', 'unrecorded', 'unrecorded']);
  });
});

describe('Check', () => {
  const doubtful = (of) => checkStudy(of).findings.filter(({ kind }) => kind === 'doubtful');

  it('lists what was accepted in doubt until it is confirmed', () => {
    const [finding, ...others] = doubtful(accepted);
    expect([finding.key, finding.landmarks, others]).toEqual(['s1', [1], []]);
    expect(superimpose(accepted).warnings).toContainEqual(
      expect.stringMatching(/^Doubtful.*: s1\./),
    );
    const confirmed = applyRemedy('s1', finding.remedies[0])(accepted);
    expect(doubtful(confirmed)).toEqual([]);
    expect(firstThree(confirmed)).toEqual(['accepted', 'checked', 'placed']);
  });

  it('warns of the classifier whose groups were not digitised alike', () => {
    const doubts = study.scheme.landmarks.map(() => 0);
    const uneven = [...Array(12).keys()].reduce((from, row) => accepting(from, row, doubts), study);
    expect(checkStudy(uneven).warnings).toEqual([
      expect.stringContaining('site: 100% of the points in “a”, but 0% in “b”'),
    ]);
    expect(checkStudy(accepted).warnings).toEqual([]);
  });
});

describe('the review sheet', () => {
  it('puts the doubtful first, and then the farthest', () => {
    const [x, y] = study.specimens[7].landmarks[1];
    const [other] = study.specimens[7].landmarks;
    const slipped = setLandmark('s8', 1, [(x + other[0]) / 2, (y + other[1]) / 2])(accepted);
    expect(
      reviewLandmark(slipped, 1)
        .slice(0, 2)
        .map(({ key }) => key),
    ).toEqual(['s1', 's8']);
  });

  it.each([
    ['turned and enlarged', ([x, y]) => [-2 * y, 2 * x]],
    ['mirrored', ([x, y]) => [-x, y]],
  ])('aligns the crop of a %s specimen', (_, change) => {
    const copied = changing(study, 1, { landmarks: study.specimens[0].landmarks.map(change) });
    const axesOf = (key) => reviewLandmark(copied, 0).find((each) => each.key === key).axes;
    expect(axesOf('s1')[0][1]).toBeCloseTo(0, 6);
    expect(axesOf('s2')).toBeNear(axesOf('s1').map(change), 1e-6);
  });
});
