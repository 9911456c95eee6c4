import { describe, expect, it } from 'vitest';

import { procrustesAnova } from '../../core/analyses/model/procrustesAnova';
import { columnMeans, dot, fromRows, rowOf, toRows } from '../../core/linalg/matrix';
import { chosenShape, configurationOf } from '../../core/shape/chosenShape';
import { asShape, centroidSize } from '../../core/shape/configuration';
import { fitOnto, procrustesDistance } from '../../core/shape/procrustes/fitOnto';
import { superimpose, superimposeAfresh } from '../../core/shape/superimpose';
import { createStudy } from '../../core/study/createStudy';
import { baseShape, changing, moved, noisyStudy, withSettings } from '../support/syntheticShapes';

const mirror = (points) => points.map(([x, ...rest]) => [-x, ...rest]);

describe.each([2, 3])('superimposition in %iD', (dimensions) => {
  const base = baseShape(7, dimensions);

  it('takes out position, size and any turn', () => {
    const specimens = [0, 1, 3, Math.PI].map((angle, i) => ({
      id: `${i}`,
      landmarks: moved(base, angle, i + 1, 100 * i),
    }));
    const { distances, centroidSizes } = superimpose(createStudy(specimens));
    expect(distances).toBeNear([0, 0, 0, 0]);
    expect(centroidSizes).toBeNear([1, 2, 3, 4].map((k) => k * centroidSize(fromRows(base))));
    expect(fitOnto(fromRows(moved(base, 2, 5, 9)), fromRows(base))).toBeNear(base);
  });

  it('reflects only the specimens that ask for it', () => {
    const study = createStudy([base, mirror(base)].map((landmarks) => ({ id: '', landmarks })));
    expect(procrustesDistance(fromRows(base), fromRows(mirror(base)))).toBeGreaterThan(0.3);
    expect(superimpose(study).distances[1]).toBeGreaterThan(0.1);
    const mended = superimpose(changing(study, 1, { mirrored: true }));
    expect(mended.distances).toBeNear([0, 0]);
    expect(configurationOf(mended, 's2')).toBeNear(mirror(base));
  });

  it('puts specimens in the tangent space at their mean', () => {
    const { aligned, consensus } = superimpose(noisyStudy({ dimensions, noise: 0.3 }));
    expect(columnMeans(aligned)).toBeNear(consensus);
    expect(centroidSize(consensus)).toBeNear(1);
    for (let i = 0; i < aligned.rows; i++)
      expect(dot(rowOf(aligned, i), consensus.data)).toBeNear(1);
  });

  it('shows a single specimen the way up that it was digitised', () => {
    const landmarks = moved(base, 2.5, 3);
    const { consensus } = superimpose(createStudy([{ id: 'a', landmarks }]));
    const [size, centre] = [centroidSize(fromRows(landmarks)), columnMeans(fromRows(landmarks))];
    expect(consensus).toBeNear(landmarks.map((p) => p.map((x, i) => (x - centre[i]) / size)));
  });
});

describe('which specimens and landmarks are analysed', () => {
  const study = noisyStudy();
  const { landmarks } = study.specimens[0];

  it.each([
    [{ included: false }, 'excluded'],
    [{ landmarks: [] }, 'not digitised'],
    [{ landmarks: landmarks.with(2, null) }, 'landmark 3 not placed'],
    [{ landmarks: landmarks.with(2, { suggested: [1, 1], doubt: 0 }) }, 'landmark 3 not placed'],
    [{ landmarks: landmarks.with(1, 'missing').with(4, 'missing') }, 'landmarks 2 and 5 missing'],
  ])('leaves out and lists a specimen: case %#', (fields, reason) => {
    const fit = superimpose(changing(study, 0, fields));
    expect(fit.leftOut).toEqual([{ key: 's1', id: 's1', reason }]);
    expect(fit.aligned.rows).toBe(23);
    expect(() => chosenShape(fit, { kind: 'specimen', key: 's1' })).toThrow(reason);
  });

  it('names a specimen with another landmark count, or with no extent', () => {
    expect(() => superimpose(changing(study, 4, { landmarks: landmarks.slice(1) }))).toThrow(
      /s5 has 5/,
    );
    expect(() =>
      superimpose(changing(study, 4, { landmarks: landmarks.map(() => [0.1, 7]) })),
    ).toThrow(/s5 coincide/);
  });

  it('renumbers links around an excluded landmark, and takes back who lacked only that one', () => {
    const definitions = study.scheme.landmarks.map((each, i) => ({ ...each, included: i !== 1 }));
    const scheme = {
      ...study.scheme,
      landmarks: definitions,
      links: [
        [0, 1],
        [2, 5],
      ],
    };
    const fit = superimpose({
      ...changing(study, 0, { landmarks: landmarks.with(1, 'missing') }),
      scheme,
    });
    expect(fit.points.map(({ label }) => label)).toEqual(['1', '3', '4', '5', '6']);
    expect(fit.links).toEqual([[1, 4]]);
    expect(fit.leftOut).toEqual([]);
  });

  it('is remembered until what it depends on changes', () => {
    const fit = superimpose(study);
    expect(superimpose({ ...study, name: 'other' })).toBe(fit);
    expect(superimpose(changing(study, 0, {}))).not.toBe(fit);
  });

  it('is not remembered for a script, which may change its study in place', () => {
    const own = noisyStudy();
    superimposeAfresh(own);
    own.specimens[0].included = false;
    expect(superimposeAfresh(own).aligned.rows).toBe(23);
  });
});

describe('sizes', () => {
  const scaledStudy = (...scales) =>
    createStudy(
      scales.map(([scale, unit], i) => ({ id: `w${i}`, landmarks: baseShape(5, 2), scale, unit })),
    );

  it('converts between known units', () => {
    const { centroidSizes, sizeUnit } = superimpose(scaledStudy([2, 'mm'], [0.2, 'cm']));
    expect(centroidSizes[1]).toBeNear(centroidSizes[0]);
    expect(sizeUnit).toBe('mm');
  });

  it('says why they cannot be compared, and still aligns', () => {
    const partly = superimpose(scaledStudy([2, 'mm'], [null, null]));
    expect(partly.sizeProblem).toMatch(/w1 has no scale/);
    expect(partly.distances).toBeNear([0, 0]);
    expect(superimpose(scaledStudy([2, 'mm'], [2, null])).sizeProblem).toMatch(/mixed units/);
  });
});

describe('averaging and size correction', () => {
  it('averages shapes, sizes and numeric classifiers', () => {
    const study = noisyStudy({
      classifiers: (i) => ({ group: 'abc'[i % 3], n: `${i}`, tag: `t${i}` }),
    });
    const single = superimpose(study);
    const fit = superimpose(withSettings(study, { superimposition: { averageBy: 'group' } }));
    expect(fit.specimens.map(({ id }) => id)).toEqual(['a', 'b', 'c']);
    expect(fit.specimens[1].classifiers).toEqual({ group: 'b', n: '11.5' });
    const mean = chosenShape(single, { kind: 'group', classifier: 'group', value: 'b' });
    expect(procrustesDistance(asShape(rowOf(fit.aligned, 1), 2), mean.shape)).toBeLessThan(1e-5);
    const sizes = single.centroidSizes.filter((_, i) => i % 3 === 1);
    expect(fit.centroidSizes[1]).toBeNear(sizes.reduce((a, b) => a + b) / 8);
    expect(chosenShape(fit, { kind: 'specimen', key: 's5' }).label).toBe('b');
  });

  it.each([
    [null, 'log(size)'],
    ['group', 'group + log(size)'],
  ])('leaves no allometry when pooled within %s', (sizeCorrectedWithin, model) => {
    const study = noisyStudy({ size: (i) => 1 + i / 10, shift: (i) => i / 20 + (i % 3) / 2 });
    const allometry = (fit) => procrustesAnova(fit, model, { permutations: 0 }).anova.at(-2).r2;
    const fit = superimpose(
      withSettings(study, { superimposition: { sizeCorrected: true, sizeCorrectedWithin } }),
    );
    expect(allometry(superimpose(study))).toBeGreaterThan(0.2);
    expect(allometry(fit)).toBeLessThan(1e-20);
    expect(toRows(fit.consensus)).toBeNear(columnMeans(fit.aligned));
  });
});
