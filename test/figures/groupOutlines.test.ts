import { polygonContains } from 'd3';
import { describe, expect, it } from 'vitest';

import { groupColour, groupsOf } from '../../core/figures/plots/groupMarks';
import { groupOutlines } from '../../core/figures/plots/groupOutlines';
import { trajectoryRoutes } from '../../core/figures/plots/trajectoryRoutes';
import { LIGHT } from '../../core/figures/theme';
import { noisyStudy, normals } from '../support/syntheticShapes';

const normal = normals(9);

function cloud(count) {
  const x = Array.from({ length: count }, () => 3 * normal());
  return { x, y: x.map((value) => value + normal()), groups: null };
}

describe('group outlines', () => {
  it('hold 95% of the specimens', () => {
    const data = cloud(4000);
    const [{ places }] = groupOutlines(data, 'ellipse');
    const inside = data.x.filter((x, i) => polygonContains(places, [x, data.y[i]]));
    expect(inside.length / 4000).toBeNear(0.95, 0.012);
  });

  it('cover the true mean in 95% of small samples', () => {
    const covers = Array.from({ length: 3000 }, () =>
      polygonContains(groupOutlines(cloud(6), 'mean-ellipse')[0].places, [0, 0]),
    );
    expect(covers.filter(Boolean).length / 3000).toBeNear(0.95, 0.012);
  });
});

describe('a numeric classifier', () => {
  const study = noisyStudy({
    count: 20,
    classifiers: (i) => ({
      age: `${[30, 7, 150, 14, 90][i % 5]}`,
      mass: `${i ** 2}`,
      rat: `r${Math.floor(i / 10)}`,
    }),
  });
  const [age, mass, rat] = ['age', 'mass', 'rat'].map((name) =>
    groupsOf(study, name, study.specimens),
  );

  it('is coloured in order, and by value when it has many', () => {
    expect(age.shades).toEqual([0, 0.25, 0.5, 0.75, 1]);
    expect(mass.shades[10]).toBeNear(100 / 361, 0.02);
    expect(groupColour(1, LIGHT, rat)).toBe(LIGHT.groups[1]);
  });

  it('orders trajectories by value, not by spelling', () => {
    const x = study.specimens.map(({ classifiers }) => Number(classifiers.age));
    const routes = trajectoryRoutes(x, [...x.keys()], { along: age, by: rat, colouredBy: 'rat' });
    expect(routes.map(({ group }) => group)).toEqual([0, 1]);
    expect(routes[1].places).toEqual([
      [7, 13.5],
      [14, 15.5],
      [30, 12.5],
      [90, 16.5],
      [150, 14.5],
    ]);
  });
});
