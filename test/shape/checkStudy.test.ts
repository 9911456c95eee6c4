import { describe, expect, it } from 'vitest';

import { seededRandom } from '../../core/common/random';
import { checkStudy } from '../../core/shape/checks/checkStudy';
import { applyRemedy } from '../../core/study/edits/applyRemedy';
import { updateSpecimens } from '../../core/study/edits/edit';
import { setLandmark, swapLandmarks } from '../../core/study/edits/editLandmarks';
import { loadStudy } from '../../core/workbench/importing/loadStudy';
import { photographSizes } from '../../core/workbench/photographSizes';
import { groupFaults } from '../../renderer/check/groupFaults';
import { FAULTS, shareFound } from '../support/plantedFaults';
import { hasShared, sharedPath } from '../support/shared';
import { changing, moved, noisyStudy } from '../support/syntheticShapes';

const kinds = (study, options) =>
  checkStudy(study, options).findings.map(({ kind, key }) => `${kind} ${key}`);

describe.each([2, 3])('in %iD', (dimensions) => {
  const clean = noisyStudy({ points: 10, dimensions });

  it('finds nothing in a clean study', () => {
    expect(kinds(clean)).toEqual([]);
  });

  it.each(['any two swapped', 'stray by 0.5 radii', 'mirrored'])(
    'finds and remedies: %s',
    (name) => {
      const { kind, landmarks, edit } = FAULTS[name](clean.specimens[3], seededRandom(2));
      const { findings, ranking } = checkStudy(edit(clean));
      expect(findings).toMatchObject([{ key: 's4', kind, landmarks }]);
      expect(ranking[0].key).toBe('s4');
      expect(kinds(applyRemedy('s4', findings[0].remedies[0])(edit(clean)))).toEqual([]);
    },
  );
});

describe('other faults', () => {
  const clean = noisyStudy({ points: 10 });
  const scaled = updateSpecimens(
    clean.specimens.map(({ key }) => key),
    () => ({ scale: 0.1, unit: 'mm' }),
  )(clean);

  it('finds a swap in an incomplete specimen', () => {
    const study = swapLandmarks('s2', 4, 7)(setLandmark('s2', 0, 'missing')(clean));
    expect(checkStudy(study).findings).toMatchObject([{ kind: 'swap', landmarks: [4, 7] }]);
  });

  it('finds a copy, even turned and rescaled', () => {
    const landmarks = moved(clean.specimens[0].landmarks, 1, 1.2, 5);
    expect(kinds(changing(clean, 5, { landmarks }))).toEqual(['duplicate s6']);
  });

  it('finds missing, wrong and foreign scales, and offers the usual one', () => {
    expect(kinds(changing(scaled, 1, { scale: null }))).toEqual(['missing-scale s2']);
    expect(kinds(changing(scaled, 1, { unit: 'cm' }))).toEqual(['odd-scale s2']);
    expect(checkStudy(changing(scaled, 1, { scale: 1 })).findings).toMatchObject([
      { kind: 'odd-scale', remedies: [{ kind: 'set-scale', scale: 0.1, unit: 'mm' }, {}] },
    ]);
  });

  describe('a specimen without a scale', () => {
    const withScales = (scales) => ({
      ...clean,
      specimens: clean.specimens.map((each, i) =>
        scales[i - 1] ? { ...each, scale: scales[i - 1], unit: 'mm' } : each,
      ),
    });
    const offered = (study) =>
      checkStudy(study)
        .findings.find(({ key, kind }) => key === 's1' && kind === 'missing-scale')
        .remedies.filter(({ kind }) => kind === 'set-scale');
    const fixedCamera = [0.1, 0.1004, 0.0997, 0.1, 0.1002, 0.0999, 0.1];

    it('is offered the scale on which several agree', () => {
      expect(offered(withScales(fixedCamera))).toEqual([
        { kind: 'set-scale', scale: 0.1, unit: 'mm' },
      ]);
    });

    it.each([
      ['one other', [0.1]],
      ['a few others', [0.1, 0.1, 0.1, 0.1]],
      ['scales that differ', [0.1, 0.103, 0.097, 0.11, 0.09, 0.105, 0.095]],
      ['a mere majority', [...fixedCamera, 0.14, 0.14, 0.14]],
    ])('is offered nothing from %s', (_, scales) => {
      expect(offered(withScales(scales))).toEqual([]);
    });

    it('is offered nothing that would give it an unusual size, or if its size is unknown', () => {
      const study = withScales(fixedCamera);
      const landmarks = moved(clean.specimens[0].landmarks, 0, 2, 0);
      expect(offered(changing(study, 0, { landmarks }))).toEqual([]);
      expect(offered(setLandmark('s1', 0, 'missing')(study))).toEqual([]);
    });
  });

  it('judges size by the included landmarks, whatever became of an excluded one', () => {
    const keys = scaled.specimens.map(({ key }) => key);
    const gaps = updateSpecimens(keys, ({ landmarks }) => ({
      landmarks: landmarks.with(3, 'missing'),
    }));
    const study = applyRemedy('s1', { kind: 'exclude-landmark', landmark: 3 })(gaps(scaled));
    expect(kinds(changing(study, 1, { scale: 1 }))).toEqual(['odd-scale s2']);
  });

  it('finds points off the image', () => {
    const study = changing(clean, 20, { image: 'a.jpg' });
    const sized = (width) => ({ imageSizes: new Map([['a.jpg', { width, height: 100 }]]) });
    expect(kinds(study, sized(100))).toEqual([]);
    expect(kinds(study, sized(20))).toEqual(['off-image s21']);
  });

  it('reports a wrong count and still ranks the rest', () => {
    const study = changing(clean, 2, { landmarks: clean.specimens[2].landmarks.slice(1) });
    expect(kinds(study)).toEqual(['count s3']);
    expect(checkStudy(study).ranking).toHaveLength(23);
  });

  it('says why a specimen is not ranked', () => {
    const study = changing(setLandmark('s2', 3, 'missing')(clean), 5, { included: false });
    expect(checkStudy(study).unranked).toEqual([{ key: 's2', reason: 'landmark 4 missing' }]);
  });

  it('folds many copies behind a graver fault, and excludes them at once', () => {
    const copies = clean.specimens.slice(1, 8).map(({ key }) => key);
    const copied = updateSpecimens(copies, () => ({ landmarks: clean.specimens[0].landmarks }));
    const study = swapLandmarks('s20', 2, 5)(copied(clean));
    const groups = groupFaults(checkStudy(study).findings);
    expect(groups[0]).toMatchObject({ kind: 'swap', folded: false });
    expect(groups.at(-1)).toMatchObject({ kind: 'duplicate', folded: true, specimens: 7 });
    const { specimens } = groups.at(-1).remedies[0].edit(study);
    expect(specimens.filter(({ included }) => !included).map(({ key }) => key)).toEqual(copies);
    expect(specimens[0]).toBe(study.specimens[0]);
  });

  it('finds landmarks that nearly coincide in most specimens, but not in a few', () => {
    const doubled = (count) =>
      clean.specimens.slice(0, count).reduce(
        (study, { key, landmarks }) =>
          setLandmark(
            key,
            7,
            landmarks[2].map((v) => v + 0.005),
          )(study),
        clean,
      );
    expect(checkStudy(doubled(5)).coincident).toEqual([]);
    expect(checkStudy(doubled(20)).coincident).toEqual([{ landmarks: [2, 7], keep: 2 }]);
    const mended = applyRemedy('s1', { kind: 'exclude-landmark', landmark: 7 })(doubled(20));
    expect(checkStudy(mended).coincident).toEqual([]);
  });

  it('says when there are too few specimens to compare', () => {
    expect(checkStudy(noisyStudy({ count: 3 })).notes).toEqual([
      expect.stringMatching(/once 5 specimens/),
    ]);
  });
});

describe.skipIf(!hasShared)('published studies', { timeout: 60_000 }, () => {
  const load = async (name) => (await loadStudy([sharedPath(`studies/${name}.tps`)])).study;

  it.each(['apes', 'rats', 'plethodon', 'hummingbirds', 'lizards', 'scallops'])(
    'raise no alarm: %s',
    async (name) => {
      expect(checkStudy(await load(name))).toMatchObject({ findings: [], coincident: [] });
    },
  );

  it('put a gross outlier before 71 copies', async () => {
    const { study } = await loadStudy([sharedPath('field/tps/modan__Phacops_flat_20230619.tps')]);
    const [{ key }] = checkStudy(study).findings;
    expect(study.specimens.find((each) => each.key === key).id).toBe('Pf-125');
  });

  it('show the three trilobite landmarks that coincide', async () => {
    const { study } = await loadStudy([sharedPath('field/photos/trilobites')]);
    expect(checkStudy(study).coincident).toEqual([{ landmarks: [0, 1, 12], keep: 0 }]);
  });

  it('show a planted copy, wrong scale and point off the image', async () => {
    const { study } = await loadStudy([sharedPath('field/photos/fly_wings/wings_first30.tps')]);
    const options = { imageSizes: await photographSizes(study) };
    const keys = study.specimens.map(({ key }) => key);
    const scaled = updateSpecimens(keys, () => ({ scale: 0.004 }))(study);
    expect(kinds(scaled, options)).toEqual([]);
    const copied = changing(scaled, 9, { landmarks: study.specimens[2].landmarks });
    const spoiled = setLandmark('s1', 5, [640, 301])(changing(copied, 4, { scale: 0.008 }));
    expect(kinds(spoiled, options)).toEqual([
      'stray s1',
      'off-image s1',
      'duplicate s10',
      'odd-scale s5',
    ]);
  });

  it.each(['any two swapped', 'stray by 0.5 radii', 'mirrored'])(
    'show planted faults: %s',
    async (name) => {
      expect(
        shareFound(await load('rats'), FAULTS[name], 20, seededRandom(3)),
      ).toBeGreaterThanOrEqual(0.95);
    },
  );
});
