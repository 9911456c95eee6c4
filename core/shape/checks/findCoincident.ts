import { fromRows } from '../../linalg/matrix';
import { isPlaced } from '../../study/landmarks';
import { distanceBetween } from '../../study/polyline';
import type { Scheme, Specimen } from '../../study/schema';
import { coincidenceReach } from '../configuration';
import { includedLandmarks } from '../pointLayout';

/** Landmarks, from 0, that lie at one place in most specimens. */
export interface Coincidence {
  landmarks: number[];
  /** The one to keep: the first at which a curve ends, or else the first. */
  keep: number;
}

const SAMPLE = 100;

/** Each landmark that has an earlier one close by, with the earliest such. */
function closePairs({ landmarks }: Specimen, used: number[]): [number, number][] {
  const placed = used
    .flatMap((index) => {
      const point = landmarks[index];
      return isPlaced(point) ? { index, point } : [];
    })
    .sort((a, b) => a.point[0] - b.point[0]);
  if (placed.length < 3) return [];
  const near = coincidenceReach(fromRows(placed.map(({ point }) => point)));
  const earliest = new Map<number, number>();
  placed.forEach((a, i) => {
    for (let j = i + 1; j < placed.length && placed[j].point[0] - a.point[0] < near; j++) {
      if (distanceBetween(a.point, placed[j].point) >= near) continue;
      const [first, second] = [a.index, placed[j].index].sort((x, y) => x - y);
      earliest.set(second, Math.min(first, earliest.get(second) ?? first));
    }
  });
  return [...earliest];
}

/**
 * Included landmarks that coincide, or nearly, in most specimens, which makes a spline unstable.
 */
export function findCoincident(specimens: readonly Specimen[], scheme: Scheme): Coincidence[] {
  const used = includedLandmarks(scheme);
  const step = Math.ceil(specimens.length / SAMPLE);
  const sample = specimens.filter((_, i) => i % step === 0);
  const partners = new Map(used.map((landmark): [number, number[]] => [landmark, []]));
  for (const specimen of sample) {
    for (const [second, first] of closePairs(specimen, used)) partners.get(second)?.push(first);
  }
  const groups = new Map<number, number[]>();
  for (const [second, firsts] of partners) {
    const isUsual = (first: number): boolean =>
      firsts.filter((each) => each === first).length > sample.length / 2;
    const first = [...new Set(firsts)].find(isUsual);
    if (first === undefined) continue;
    const group = groups.get(first) ?? [first];
    group.push(second);
    groups.set(first, group).set(second, group);
  }
  const ends = new Set(scheme.curves.flatMap(({ start, end }) => [start, end]));
  return [...new Set(groups.values())].map((landmarks) => ({
    landmarks,
    keep: landmarks.find((landmark) => ends.has(landmark)) ?? landmarks[0],
  }));
}
