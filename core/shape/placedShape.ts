import { type Matrix, zeros } from '../linalg/matrix';
import { isPlaced } from '../study/landmarks';
import type { Scheme, Specimen } from '../study/schema';

/** The included landmarks that a specimen has, as they were digitised. */
export interface PlacedShape {
  /** The landmark behind each row of `shape`. */
  landmarks: number[];
  shape: Matrix;
}

/** Those of the listed landmarks that are placed, with a row for each. */
export function placedShape(
  specimen: Specimen,
  listed: number[],
  { dimensions }: Scheme,
): PlacedShape {
  const hasAll = listed.every((i) => isPlaced(specimen.landmarks[i]));
  const landmarks = hasAll ? listed : listed.filter((i) => isPlaced(specimen.landmarks[i]));
  const shape = zeros(landmarks.length, dimensions);
  for (let row = 0; row < landmarks.length; row++) {
    const point = specimen.landmarks[landmarks[row]];
    if (!isPlaced(point)) continue;
    for (let axis = 0; axis < dimensions; axis++) shape.data[row * dimensions + axis] = point[axis];
  }
  return { landmarks, shape };
}
