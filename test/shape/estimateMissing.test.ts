import { describe, expect, it } from 'vitest';

import { toRows } from '../../core/linalg/matrix';
import { configurationOf } from '../../core/shape/chosenShape';
import { superimpose } from '../../core/shape/superimpose';
import { createStudy } from '../../core/study/createStudy';
import { baseShape, jittered, moved, normals, withSettings } from '../support/syntheticShapes';

const fitOf = (shapes, missing, scheme = {}) =>
  superimpose(
    withSettings(
      createStudy(
        shapes.map((landmarks, i) => ({ id: `m${i}`, landmarks })),
        { scheme },
      ),
      {
        superimposition: { missing },
      },
    ),
  );

describe.each([2, 3])('missing landmarks in %iD', (dimensions) => {
  const base = baseShape(8, dimensions);

  it('are recovered exactly by the spline from a sheared copy of the mean, and marked', () => {
    const sheared = moved(
      base.map(([x, y, ...z]) => [x + 0.3 * y, y, ...z]),
      1,
      4,
      9,
    );
    const fit = fitOf([base, moved(base, 2), sheared.with(3, 'missing')], 'spline');
    expect(configurationOf(fit, 's3')).toBeNear(sheared);
    expect(fit.estimated).toEqual([[], [], [3]]);
    expect(fit.warnings).toContain('1 missing point estimated, in m2.');
  });

  it('are copied from the other side by reflection, with no complete specimen', () => {
    const left = base.slice(0, 3).map(([x, ...rest]) => [Math.abs(x) + 1, ...rest]);
    const midline = base.slice(3, 6).map(([, ...rest]) => [0, ...rest]);
    const whole = moved(
      [...left, ...left.map(([x, ...rest]) => [-x, ...rest]), ...midline],
      0.7,
      2,
      3,
    );
    const fit = fitOf([whole.with(4, 'missing')], 'reflection', {
      pairs: [
        [0, 3],
        [1, 4],
        [2, 5],
      ],
    });
    expect(toRows(configurationOf(fit, 's1'))).toBeNear(whole);
  });

  it('are the same whether a study has few gaps or so many that they share one solve', () => {
    const normal = normals(2);
    const shapes = Array.from({ length: 15 }, (_, i) => {
      const shape = moved(jittered(baseShape(12, dimensions), 0.1, normal), i, 1 + i, i);
      return i < 3 ? shape : shape.with(i % 12, 'missing').with((5 * i + 1) % 12, 'missing');
    });
    const together = fitOf(shapes, 'spline');
    shapes.slice(3).forEach((shape, i) => {
      const alone = fitOf([...shapes.slice(0, 3), shape], 'spline');
      expect(configurationOf(together, `s${i + 4}`)).toBeNear(configurationOf(alone, 's4'));
    });
  });

  it.each([
    [0, 1],
    [1e-4, 1],
    [1e-4, 10],
  ])('ignore the error between landmarks %d apart in the mean, in %i specimens', (gap, count) => {
    const twinned = (by) => [...base, base[0].map((x) => x + by)];
    const gapped = Array(count).fill(twinned(0.02).with(3, 'missing'));
    const fit = fitOf([twinned(gap), ...gapped], 'spline');
    expect(configurationOf(fit, 's2')).toBeNear(twinned(0.02), 1e-7);
  });

  it('leave a specimen out when too few others remain', () => {
    const fit = fitOf([base, base.map((point, i) => (i < 2 ? point : 'missing'))], 'spline');
    expect(fit.leftOut[0].reason).toMatch(/too few others/);
  });

  it('need pairs for reflection', () => {
    expect(() => fitOf([base, base.with(0, 'missing')], 'reflection')).toThrow(
      /No landmarks are paired/,
    );
  });
});

describe('reflection', () => {
  const half = [
    [2, 0, 1],
    [3, 2, -1],
  ];
  const sides = [...half, ...half.map(([x, ...rest]) => [-x, ...rest])];
  const pairs = [
    [0, 2],
    [1, 3],
  ];

  it('does not guess a midplane from midline landmarks in a row', () => {
    const midline = [0, 1, 2].map((i) => [0.01 * (i % 2), 3 * i, 0]);
    const whole = [...sides, ...midline];
    const fit = fitOf([whole, whole.with(2, 'missing').with(3, 'missing')], 'reflection', {
      pairs,
    });
    expect(configurationOf(fit, 's2')).toBeNear(whole);
  });

  it('warns of a forgotten pair, which it takes for the midline', () => {
    const whole = [...sides, [0, 0, 4], [0, 5, 0], [0, -3, -3], [4, 4, 4], [-4, 4, 4]];
    const warningsOf = (given) =>
      fitOf([whole, whole.with(2, 'missing')], 'reflection', { pairs: given }).warnings.join();
    expect(warningsOf(pairs)).toMatch(/far from symmetric/);
    expect(warningsOf([...pairs, [7, 8]])).not.toMatch(/far from symmetric/);
  });
});
