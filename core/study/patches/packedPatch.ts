import { isPlaced } from '../landmarks';
import type { Landmark } from '../schema';
import { paginate, type Patch, type SpecimenChange } from './patch';

/**
 * A patch on its way to another thread or process. Copying a million small arrays takes ten times
 * as long as making them again from one typed array.
 */
export interface PackedPatch {
  /** JSON, in which each placed landmark is only the number of its coordinates. */
  text: string;
  coordinates: Float64Array<ArrayBuffer>;
}

interface Outline extends Omit<Patch, 'specimens'> {
  specimens?: (Omit<SpecimenChange, 'landmarks'> & { landmarks?: (Landmark | 2 | 3)[] })[];
}

export function pack(patch: Patch): PackedPatch {
  const most = patch.specimens?.reduce((sum, { landmarks = [] }) => sum + landmarks.length, 0) ?? 0;
  const coordinates = new Float64Array(3 * most);
  let at = 0;
  const packed = (point: Landmark): Landmark | number => {
    if (!isPlaced(point) || (point.length !== 2 && point.length !== 3)) return point;
    for (let axis = 0; axis < point.length; axis++) coordinates[at++] = point[axis];
    return point.length;
  };
  const specimens = patch.specimens?.map((change) => ({
    ...change,
    landmarks: change.landmarks?.map(packed),
  }));
  return { text: JSON.stringify({ ...patch, specimens }), coordinates: coordinates.slice(0, at) };
}

export function unpack({ text, coordinates: c }: PackedPatch): Patch {
  const patch: Outline = JSON.parse(text);
  let at = 0;
  const unpacked = (each: Landmark | 2 | 3): Landmark => {
    if (each === 2) return [c[at++], c[at++]];
    return each === 3 ? [c[at++], c[at++], c[at++]] : each;
  };
  const specimens = patch.specimens?.map(({ landmarks, ...change }) =>
    landmarks ? { ...change, landmarks: landmarks.map(unpacked) } : change,
  );
  return { ...patch, specimens };
}

/** An edit as the page sends it: whole, or in packed pages if it would block the workbench. */
export function packedIfLarge(patch: Patch): Patch | PackedPatch[] {
  const pages = paginate(patch);
  return pages.length > 1 ? pages.map(pack) : patch;
}
