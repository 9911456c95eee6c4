import { columnOf, fromRows, identity, type Matrix, toRows } from '../linalg/matrix';
import { fitSpline } from '../spline/prepareSpline';
import type { Point, Study } from '../study/schema';
import { centroidSize, reflect } from './configuration';
import { placedShape } from './placedShape';
import { includedLandmarks } from './pointLayout';
import { generalisedProcrustes } from './procrustes/generalisedProcrustes';

/** A spline is linear in its targets, so one product carries this lattice onto any specimen. */
export interface GridWeights {
  /** The landmarks used, and their mean shape at unit centroid size. */
  landmarks: number[];
  mean: Point[];
  /** How many specimens the mean is of. */
  count: number;
  /** Nodes across and up. Every `perCell`th row and column of them is a grid line. */
  columns: number;
  rows: number;
  perCell: number;
  /** A row per node, from the bottom left, and a column per landmark. */
  weights: Matrix;
}

const CELLS = 14;
const PER_CELL = 3;
const MOST_LANDMARKS = 500;
/** Too small to see, but lets landmarks coincide in the mean. */
const SMOOTHING = 1e-6;

/**
 * The thin-plate-spline grid from the mean of the complete specimens, as weights of the landmarks.
 * `null` for a 3D study, or one with no complete specimen, or with too few or too many landmarks.
 */
export function gridWeights({ scheme, specimens }: Study): GridWeights | null {
  const landmarks = includedLandmarks(scheme);
  if (scheme.dimensions !== 2 || landmarks.length < 3 || landmarks.length > MOST_LANDMARKS)
    return null;
  const configurations = specimens.flatMap((specimen) => {
    if (!specimen.included || specimen.landmarks.length !== scheme.landmarks.length) return [];
    const { shape } = placedShape(specimen, landmarks, scheme);
    if (specimen.mirrored) reflect(shape.data, 2);
    return shape.rows === landmarks.length && centroidSize(shape) > 0 ? [shape.data] : [];
  });
  if (configurations.length === 0) return null;
  const { consensus } = generalisedProcrustes(fromRows(configurations), 2);

  const ranges = [0, 1].map((axis) => {
    const values = columnOf(consensus, axis);
    const [least, most] = [Math.min(...values), Math.max(...values)];
    return { middle: (least + most) / 2, span: most - least };
  });
  const cell = Math.max(ranges[0].span, ranges[1].span) / (CELLS - 2);
  const [columns, rows] = ranges.map(({ span }) => Math.round(span / cell + 2) * PER_CELL + 1);
  const nodes = Array.from({ length: columns * rows }, (_, node) => [
    ranges[0].middle + (((node % columns) - (columns - 1) / 2) * cell) / PER_CELL,
    ranges[1].middle + ((Math.floor(node / columns) - (rows - 1) / 2) * cell) / PER_CELL,
  ]);
  const spline = fitSpline(consensus, identity(landmarks.length), { lambda: SMOOTHING });
  const weights = spline.map(fromRows(nodes));
  return {
    landmarks,
    mean: toRows(consensus),
    count: configurations.length,
    columns,
    rows,
    perCell: PER_CELL,
    weights,
  };
}
