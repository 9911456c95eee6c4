import { describe, expect, it } from 'vitest';

import { procrustesAnova } from '../../core/analyses/model/procrustesAnova';
import { repeatability } from '../../core/analyses/repeatability/repeatability';
import { analyseSymmetry } from '../../core/analyses/symmetry/analyseSymmetry';
import { superimpose } from '../../core/shape/superimpose';
import { createStudy } from '../../core/study/createStudy';
import { changing } from '../support/syntheticShapes';
import { matchingStudy, mirror, objectStudy } from './symmetricStudies';

const matching = { individual: 'individual', side: 'side', permutations: 199 };
const object = { individual: 'individual', permutations: 199 };
const column = (rows, key) => rows.map((row) => row[key]);

describe.each([2, 3])('symmetry in %iD', (dimensions) => {
  it('equals the linear model, with replicates and a whole side lost', () => {
    const full = matchingStudy({ dimensions });
    const study = {
      ...full,
      specimens: full.specimens.filter((_, i) => ![0, 1, 7, 12].includes(i)),
    };
    const { anova, warnings } = analyseSymmetry(study, matching);
    const expected = procrustesAnova(superimpose(study), 'individual * side', {
      permutations: 0,
    }).anova;
    expect(column(anova, 'ss')).toBeNear(column(expected, 'ss'), 1e-12);
    expect(column(anova, 'df')).toEqual(column(expected, 'df'));
    expect(warnings).toEqual(['Only one side is present for i0.']);
  });

  it('mirrors a side only where it is still mirrored', () => {
    const study = matchingStudy({ dimensions, directional: 0.2 });
    const specimens = study.specimens.map((each) =>
      each.classifiers.side === 'right' ? { ...each, landmarks: mirror(each.landmarks) } : each,
    );
    const [ready, raw] = [study, { ...study, specimens }].map((each) =>
      analyseSymmetry(each, matching),
    );
    expect([ready.mirroredSide, raw.mirroredSide]).toEqual([null, 'left']);
    expect(column(raw.anova, 'ss')).toBeNear(column(ready.anova, 'ss'));
    expect(Math.max(...column(raw.anova.slice(0, 3), 'p'))).toBeLessThan(0.03);
  });

  it('sums squares over each object and its mirrored, relabelled copy', () => {
    const study = objectStudy({ dimensions, directional: 0.2, individual: 0.03 });
    const doubled = study.specimens.flatMap(({ id, landmarks, classifiers }) => [
      { id, landmarks, classifiers: { ...classifiers, side: 'a' } },
      {
        id,
        landmarks: mirror([3, 4, 5, 0, 1, 2, 6, 7].map((i) => landmarks[i])),
        classifiers: { ...classifiers, side: 'b' },
      },
    ]);
    const expected = procrustesAnova(superimpose(createStudy(doubled)), 'individual * side', {
      permutations: 0,
    }).anova;
    const { anova } = analyseSymmetry(study, object);
    // The copies are made after a first projection, which matters at the fourth order of distance.
    expect(anova.map(({ ss }, i) => ss / expected[i].ss)).toBeNear([1, 1, 1, 1], 2e-3);
    expect(Math.max(...column(anova.slice(0, 3), 'p'))).toBeLessThan(0.03);
  });

  it('finds no asymmetry, and no NaN, in perfectly symmetric objects', () => {
    const { anova, individuals } = analyseSymmetry(
      objectStudy({ dimensions, fluctuating: 0, error: 0 }),
      object,
    );
    expect(column(anova, 'r2')).toBeNear([1, 0, 0, 0], 1e-4);
    expect(Math.max(...column(individuals, 'total'))).toBeLessThan(1e-3);
    expect(anova.flatMap(Object.values).filter(Number.isNaN)).toEqual([]);
  });
});

describe('designs for symmetry', () => {
  it('have no error line without replicates', () => {
    const { anova } = analyseSymmetry(objectStudy(), { permutations: 99 });
    expect(column(anova, 'term')).toEqual(['individual', 'side', 'individual × side']);
    expect(anova[2].p).toBeNull();
  });

  it('pair left and right curves by where they lie', () => {
    const study = objectStudy();
    const curves = [
      [0, 1],
      [4, 3],
    ].map(([start, end]) => ({ name: '', start, end, semilandmarks: 2 }));
    const specimens = study.specimens.map((each) => ({
      ...each,
      curves: curves.map(({ start, end }) => [each.landmarks[start], each.landmarks[end]]),
    }));
    const { opposite } = analyseSymmetry(
      { ...study, specimens, scheme: { ...study.scheme, curves } },
      object,
    );
    expect(opposite.slice(8)).toEqual([11, 10, 9, 8]);
  });

  it('warn of a forgotten pair and refuse a third side', () => {
    const study = objectStudy();
    const scheme = { ...study.scheme, pairs: study.scheme.pairs.slice(1) };
    expect(analyseSymmetry({ ...study, scheme }, object).warnings[0]).toMatch(
      /far from symmetric at 1/,
    );
    const third = changing(matchingStudy(), 0, { classifiers: { individual: 'i0', side: 'Left' } });
    expect(() => analyseSymmetry(third, matching)).toThrow(/should name two sides/);
  });
});

describe('repeatability', () => {
  it('recovers the share of variance that lies among individuals', () => {
    const fit = superimpose(matchingStudy({ count: 200, individual: 0, fluctuating: 0.02 }));
    const result = repeatability(fit, ['individual', 'side'], { permutations: 19 });
    expect(result.shape).toBeNear(0.02 ** 2 / (0.02 ** 2 + 0.01 ** 2), 0.02);
    expect(result.pointErrors.reduce((sum, e) => sum + e * e, 0)).toBeNear(result.anova[1].ms);
  });

  it('has the F and the effect size of the same model in an ANOVA', () => {
    const fit = superimpose(matchingStudy({ count: 12 }));
    const [own] = repeatability(fit, ['individual'], { permutations: 199 }).anova;
    const [model] = procrustesAnova(fit, 'individual', { permutations: 199 }).anova;
    expect([own.f, own.z]).toBeNear([model.f, model.z], 1e-6);
  });

  it('asks for replicates', () => {
    const study = matchingStudy();
    const fit = superimpose({ ...study, specimens: study.specimens.filter((_, i) => i % 2) });
    expect(() => repeatability(fit, ['individual', 'side'])).toThrow(/no replicates/);
  });
});
