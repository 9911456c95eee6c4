import { seededRandom } from '../../core/common/random';
import { createStudy } from '../../core/study/createStudy';
import { analysesInVersion1 } from '../../core/study/project/version1';
import { settingsSchema } from '../../core/study/settings/settings';

/** Seeded standard normal numbers. */
export function normals(seed) {
  const random = seededRandom(seed, 77);
  return () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
}

/** Points scattered about the origin, the same for the same arguments. */
export function baseShape(count, dimensions, seed = 5) {
  const normal = normals(seed);
  return Array.from({ length: count }, (_, i) =>
    [Math.cos(2.4 * i) * (2 + i / count), Math.sin(2.4 * i) * (1 + i / count), normal()]
      .slice(0, dimensions)
      .map((value) => value + 0.1 * normal()),
  );
}

/** The points turned about every axis, scaled and moved. */
export function moved(points, angle, scale = 1, shift = 0) {
  const turn = (a, b) => [
    a * Math.cos(angle) - b * Math.sin(angle),
    a * Math.sin(angle) + b * Math.cos(angle),
  ];
  return points.map(([x0, y0, z0]) => {
    const [x, y] = turn(x0, y0);
    return (z0 === undefined ? [x, y] : [x, ...turn(y, z0)]).map((v) => scale * v + shift);
  });
}

export const jittered = (points, noise, normal) =>
  points.map((point) => point.map((value) => value + noise * normal()));

/** As a shorthand, `statistics` may hold one analysis of each kind, as format 1 had them. */
export const withSettings = (study, settings) => ({
  ...study,
  settings: settingsSchema.parse(settings),
  analyses: analysesInVersion1.parse({ settings }) ?? [],
});

/**
 * A study of noisy copies of one shape, each moved differently. `classifiers(i)` labels specimen i
 * and `shift(i)` moves its first landmark along x.
 */
export function noisyStudy({
  count = 24,
  points = 6,
  dimensions = 2,
  seed = 1,
  noise = 0.05,
  classifiers = (i) => ({ group: 'abc'[i % 3] }),
  shift = () => 0,
  size = undefined,
  scheme = {},
} = {}) {
  const normal = normals(seed);
  const base = baseShape(points, dimensions);
  const specimens = Array.from({ length: count }, (_, i) => {
    const shape = jittered(base, noise, normal);
    shape[0][0] += shift(i);
    const landmarks = moved(shape, 0.2 * normal(), size?.(i) ?? Math.exp(0.2 * normal()), i);
    return { id: `s${i + 1}`, landmarks, classifiers: classifiers(i) };
  });
  return createStudy(specimens, { scheme });
}

/** The study with some fields of one specimen replaced. */
export const changing = (study, index, fields) => ({
  ...study,
  specimens: study.specimens.map((each, i) => (i === index ? { ...each, ...fields } : each)),
});
