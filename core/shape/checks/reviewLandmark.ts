import { InputError } from '../../common/InputError';
import {
  addScaled,
  fromRows,
  identity,
  type Matrix,
  selectRows,
  toRows,
} from '../../linalg/matrix';
import { isPlaced } from '../../study/landmarks';
import { provenanceOf } from '../../study/provenance';
import type { Point, Study } from '../../study/schema';
import { centroidSize, mirrorImage } from '../configuration';
import { placedShape } from '../placedShape';
import { fitOnto, gapTo, similarityBetween } from '../procrustes/fitOnto';
import { predictionErrors } from './predictionErrors';
import { usualShape } from './usualShape';

/** One specimen's place on the review sheet. */
export interface ReviewedPoint {
  key: string;
  point: Point;
  /** How far it lies from where the other landmarks put it, as a share of centroid size. */
  miss: number;
  /** In this specimen, a step of one shape radius along each axis of the first specimen. */
  axes: Point[];
}

/** The hand of a shape that fits the reference, mirrored only where that is clearly better. */
function handFor(reference: Matrix, shape: Matrix): (points: Matrix) => Matrix {
  const mirrored = gapTo(reference, mirrorImage(shape)) < 0.7 * gapTo(reference, shape);
  return (points) => (mirrored ? mirrorImage(points) : points);
}

/** One landmark on every included specimen: those accepted in doubt, then the farthest, first. */
export function reviewLandmark({ specimens, scheme }: Study, landmark: number): ReviewedPoint[] {
  const all = [...scheme.landmarks.keys()];
  const placed = specimens
    .filter(({ included, landmarks }) => included && landmarks.length === all.length)
    .map((specimen) => ({ specimen, ...placedShape(specimen, all, scheme) }))
    .filter(({ shape }) => shape.rows >= 3 && centroidSize(shape) > 0);
  const complete = placed
    .filter(({ shape }) => shape.rows === all.length)
    .map(({ shape }) => shape);
  if (complete.length === 0) {
    throw new InputError(
      'The review sheet needs a specimen with all its landmarks, and at least three.',
    );
  }
  const usual = usualShape(complete);
  const upright = fitOnto(handFor(complete[0], usual.shape)(usual.shape), complete[0]);
  const radius = centroidSize(upright) / Math.sqrt(all.length);
  const origins = fromRows(
    Array.from({ length: scheme.dimensions }, () => Array(scheme.dimensions).fill(0)),
  );
  const steps = addScaled(origins, identity(scheme.dimensions), radius);

  const reviewed = placed.flatMap(({ specimen, landmarks, shape }) => {
    const point = specimen.landmarks[landmark];
    if (!isPlaced(point)) return [];
    const row = landmarks.indexOf(landmark);
    const part = (whole: Matrix): Matrix => selectRows(whole, landmarks);
    const others = [...landmarks.keys()].filter((each) => each !== row);
    const expected = { shape: part(usual.shape), modes: usual.modes.map(part) };
    const miss = predictionErrors(others, handFor(expected.shape, shape)(shape), expected)[row];
    const hand = handFor(shape, part(upright));
    const carry = similarityBetween(hand(part(upright)), shape);
    const axes = toRows(addScaled(carry(hand(steps)), carry(origins), -1)).map((axis) => [...axis]);
    const doubtful = provenanceOf(specimen)[landmark] === 'doubtful';
    return { doubtful, shown: { key: specimen.key, point, miss, axes } };
  });
  return reviewed
    .sort((a, b) => Number(b.doubtful) - Number(a.doubtful) || b.shown.miss - a.shown.miss)
    .map(({ shown }) => shown);
}
