import { describe, expect, it } from 'vitest';

import { slidingCaption } from '../../core/figures/shapes/slidingFigure';
import { rowOf, selectRows, toRows } from '../../core/linalg/matrix';
import { configurationOf } from '../../core/shape/chosenShape';
import { centred } from '../../core/shape/configuration';
import { pointLayout } from '../../core/shape/pointLayout';
import { generalisedProcrustes } from '../../core/shape/procrustes/generalisedProcrustes';
import { beforeAndAfter } from '../../core/shape/sliding/beforeAndAfter';
import { bendingSteps } from '../../core/shape/sliding/bendingSteps';
import { slideDirections } from '../../core/shape/sliding/slideDirections';
import { superimpose } from '../../core/shape/superimpose';
import { bendingEnergyMatrix } from '../../core/spline/bendingEnergyMatrix';
import { fitSpline } from '../../core/spline/prepareSpline';
import { createStudy, defineLandmark } from '../../core/study/createStudy';
import { jittered, moved, normals, withSettings } from '../support/syntheticShapes';

const range = (count) => [...Array(count).keys()];
const total = (fit) => fit.distances.reduce((sum, d) => sum + d * d, 0);
const slid = (study, slide, slideRounds = 3) =>
  superimpose(withSettings(study, { superimposition: { slide, slideRounds } }));

/** One arch, with its semilandmarks placed carelessly along it. */
function arches(count = 12, points = 10, noise = 0) {
  const normal = normals(3);
  const specimens = range(count).map((i) => {
    const angles = range(points).map(
      (j) => (Math.PI * (j + (j % (points - 1) ? 0.2 * normal() : 0))) / (points - 1),
    );
    const arch = [...angles.map((t) => [Math.cos(t), Math.sin(t)]), [0, -1], [0.2, 0.3]];
    return { id: `${i}`, landmarks: moved(jittered(arch, noise, normal), i, 1 + i) };
  });
  return createStudy(specimens, {
    scheme: { sliders: range(points - 2).map((j) => [j, j + 1, j + 2]) },
  });
}

/** One dome, with its inner points placed carelessly on it. */
function domes() {
  const normal = normals(4);
  const inner = (j) => j % 6 > 0 && j % 6 < 5 && j > 5 && j < 30;
  const specimens = range(12).map((i) => ({
    id: `${i}`,
    landmarks: moved(
      range(36).map((j) => {
        const [x, y] = [j % 6, Math.floor(j / 6)].map(
          (v) => v - 2.5 + (inner(j) ? 0.1 * normal() : 0),
        );
        return [x, y, -(x * x + y * y) / 12];
      }),
      i,
    ),
  }));
  const landmarks = range(36).map((j) => ({ ...defineLandmark(), onSurface: inner(j) }));
  return createStudy(specimens, { scheme: { landmarks } });
}

describe.each(['bending-energy', 'procrustes'])('sliding by %s', (method) => {
  it.each([
    ['curve', arches()],
    ['surface', domes()],
  ])('removes variation along a %s', (_, study) => {
    const [before, after] = [slid(study, 'none'), slid(study, method)];
    expect(total(after)).toBeLessThan(0.05 * total(before));
    expect(after.sliding.before).toBeNear(before.aligned);
    expect(after.centroidSizes).toBeNear(before.centroidSizes);
    expect(toRows(configurationOf(after, 's2'))[0]).toEqual(study.specimens[1].landmarks[0]);
  });

  it('puts points back on a traced curve, in a mirrored specimen too', () => {
    const specimens = [0.7, 1, 1.5].map((height, i) => {
      const flip = i === 2 ? -1 : 1;
      const trace = range(401).map((j) => [
        flip * Math.cos((j * Math.PI) / 400),
        height * Math.sin((j * Math.PI) / 400),
      ]);
      return {
        id: `${height}`,
        landmarks: [
          [flip, 0],
          [-flip, 0],
          [flip * 0.3 * i, -1],
        ],
        curves: [trace],
        mirrored: i === 2,
      };
    });
    const study = createStudy(specimens, {
      scheme: { curves: [{ name: '', start: 0, end: 1, semilandmarks: 7 }] },
    });
    const [before, after] = [slid(study, 'none'), slid(study, method)];
    const points = toRows(configurationOf(after, 's3')).slice(3);
    expect(points.map(([x, y]) => Math.hypot(x, y / 1.5))).toBeNear(Array(7).fill(1), 1e-4);
    expect(points).not.toBeNear(toRows(configurationOf(before, 's3')).slice(3), 1e-2);
    expect(after.links).toHaveLength(8);
  });
});

describe('the steps that minimise bending energy', () => {
  const study = arches(40, 40, 0.003);
  const fit = generalisedProcrustes(slid(study, 'none').digitised.configurations, 2);
  const directions = slideDirections(fit, pointLayout(study.scheme));
  const energy = bendingEnergyMatrix(fit.consensus);
  const offsets = centred(fit.shapes, fit.consensus.data);
  const steps = bendingSteps(offsets, directions, energy);

  it('are the same whether specimens are solved together or alone', () => {
    for (const i of [0, 17, 39]) {
      const alone = { ...directions, vectors: selectRows(directions.vectors, [i]) };
      expect(rowOf(steps, i)).toBeNear(bendingSteps(selectRows(offsets, [i]), alone, energy), 1e-6);
    }
  });

  it('cannot be bettered by sliding any point further', () => {
    const energyWith = (nudged, nudge) => {
      const data = rowOf(fit.shapes, 0).slice();
      directions.points.forEach((point, j) => {
        const step = steps.data[j] + (j === nudged ? nudge : 0);
        for (const axis of [0, 1])
          data[2 * point + axis] += step * directions.vectors.data[2 * j + axis];
      });
      return fitSpline(fit.consensus, { ...fit.consensus, data }).bendingEnergy;
    };
    for (const j of [0, 11, 37]) {
      for (const nudge of [-1e-5, 1e-5])
        expect(energyWith(j, nudge)).toBeGreaterThan(energyWith(j, 0));
    }
  });
});

describe('traced curves', () => {
  const curves = [{ name: '', start: null, end: null, semilandmarks: 9 }];
  const wave = (height) => range(61).map((j) => [j / 10, height * Math.sin(j / 10)]);
  const waves = (traces, landmarksOf) =>
    createStudy(
      traces.map((trace, i) => ({ id: `w${i}`, landmarks: landmarksOf(i), curves: [trace] })),
      { scheme: { curves } },
    );

  it('keep their points in order, however hard a landmark pulls', () => {
    const study = waves([0.1, 0.2, 0.3].map(wave), (i) => [
      [3 + 9 * (i - 1), 0.5],
      [0, -3],
      [6, -3],
    ]);
    const xs = toRows(configurationOf(slid(study, 'bending-energy', 5), 's3'))
      .slice(3)
      .map(([x]) => x);
    expect([xs[0], xs[8]]).toBeNear([0, 6]);
    expect(Math.min(...xs.slice(1).map((x, i) => x - xs[i]))).toBeGreaterThan(0.1);
  });

  it('never gain bending energy in a round, however rough they are', () => {
    const normal = normals(8);
    const rough = range(40).map(() => wave(1).map(([x, y]) => [x, y + 0.3 * normal()]));
    const study = waves(rough, () =>
      jittered(
        [
          [3, 0.5],
          [0, -3],
          [6, -3],
        ],
        0.3,
        normal,
      ),
    );
    const energy = (mean, fit, key) => fitSpline(mean, configurationOf(fit, key)).bendingEnergy;
    for (const round of [1, 2, 3]) {
      const [before, after] = [round, round + 1].map((n) => slid(study, 'bending-energy', n));
      const ratios = study.specimens.map(
        ({ key }) => energy(before.consensus, after, key) / energy(before.consensus, before, key),
      );
      expect(Math.max(...ratios)).toBeLessThan(1 + 1e-9);
      expect(Math.min(...ratios)).toBeLessThan(0.99);
    }
  });

  it('are reported when a free end doubles a landmark', () => {
    const study = waves([1, 1.1, 0.9].map(wave), () => [
      [0.01, 0],
      [0, -3],
      [6, -3],
    ]);
    expect(slid(study, 'none').warnings).toEqual([expect.stringContaining('(curve 1 on 1)')]);
    const scheme = { ...study.scheme, curves: [{ ...curves[0], start: 0 }] };
    expect(slid({ ...study, scheme }, 'none').warnings).toEqual([]);
  });

  it('are reported when drawn backwards with no landmark to say so', () => {
    const study = waves([wave(1), wave(1.1), wave(0.9), wave(1).reverse(), wave(1.2)], () => [
      [0, 6],
      [0, -6],
      [9, -6],
    ]);
    expect(slid(study, 'none').warnings[0]).toMatch(/Curve 1 seems to run the other way in w3\./);
  });
});

it('measures what sliding did, and explains a wider scatter', () => {
  const fit = slid(arches(12, 10, 0.02), 'bending-energy');
  const [before, after] = beforeAndAfter(fit);
  const energies = toRows(fit.aligned).map(
    (row) =>
      fitSpline(fit.consensus, { ...fit.consensus, data: Float64Array.from(row) }).bendingEnergy,
  );
  expect([after.energy, after.scatter]).toBeNear([
    energies.reduce((a, b) => a + b) / 12,
    total(fit) / 12,
  ]);
  expect(after.energy).toBeLessThan(before.energy / 2);
  const caption = (scatter) =>
    slidingCaption([
      { energy: 5, scatter: 0.2 },
      { energy: 1, scatter },
    ]);
  expect(caption(0.3)).toMatch(/from 5.00 to 1.00.*from 0.200 to 0.300.*can widen/);
  expect(caption(0.1)).not.toMatch(/widen/);
});

it('takes a tangent from the next point along when a neighbour is excluded', () => {
  const { scheme } = arches();
  const landmarks = scheme.landmarks.map((each, i) => ({ ...each, included: i !== 2 }));
  expect(pointLayout({ ...scheme, landmarks }).sliders.slice(0, 2)).toEqual([
    [0, 1, 2],
    [1, 2, 3],
  ]);
});
