import type { AnalysedPoint } from '../../shape/Superimposition';
import { stroke } from '../Figure';
import { type Content, dotsAt, type Pixel } from '../svg/markup';
import type { Theme } from '../theme';
import { type LandmarkMarkOptions, landmarkMarks } from './shapeMarks';

/** Past this many points, one path of dots stands for a circle each. */
const DENSE = 600;

export interface PointMarkOptions {
  radius: number;
  theme: Theme;
  points: readonly AnalysedPoint[];
  estimated?: readonly number[];
  ringed?: readonly number[] | null;
}

/** A shape's points, estimates hollow and the subset ringed. */
export function pointMarks(pixels: readonly Pixel[], options: PointMarkOptions): Content {
  const { radius, theme, points, estimated = [], ringed } = options;
  const some = (rows: readonly number[], style: LandmarkMarkOptions): Content =>
    rows.length > 0 &&
    landmarkMarks(
      rows.map((row) => pixels[row]),
      { ...style, points: rows.map((row) => points[row]) },
    );
  const rings = dotsAt((ringed ?? []).map((row) => pixels[row]));
  const landmarks = [...points.keys()]
    .filter((row) => points.length <= DENSE || points[row].kind === 'landmark')
    .slice(0, DENSE);
  return [
    rings && [
      stroke(rings, theme.accent, 2.2 * radius + 3.4),
      stroke(rings, theme.background, 2.2 * radius + 1),
    ],
    points.length > DENSE && stroke(dotsAt(pixels), theme.ink, 1.5),
    some(landmarks, { radius, fill: theme.ink, outline: theme.background }),
    some(estimated, { radius, fill: theme.background, outline: theme.ink }),
  ];
}
