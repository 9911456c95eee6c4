import { isPlaced } from './landmarks';
import { paginate, type Patch, type SpecimenChange } from './patch';
import type { Landmark } from './schema';

/**
 * A patch on its way to another thread or process. Copying a million small arrays takes ten times
 * as long as making them again from one typed array.
 */
export interface PackedPatch {
  /** JSON, in which a specimen whose landmarks are all placed has only their `packed` size. */
  text: string;
  coordinates: Float64Array<ArrayBuffer>;
}

interface Outline extends Omit<Patch, 'specimens'> {
  specimens?: (SpecimenChange & { packed?: [count: number, dimensions: number] })[];
}

/** 0 unless all are placed, and alike. */
function dimensionsOf(landmarks: Landmark[]): number {
  const dimensions = isPlaced(landmarks[0]) ? landmarks[0].length : 0;
  return landmarks.every((point) => isPlaced(point) && point.length === dimensions)
    ? dimensions
    : 0;
}

export function pack(patch: Patch): PackedPatch {
  const most = patch.specimens?.reduce((sum, { landmarks = [] }) => sum + landmarks.length, 0) ?? 0;
  const coordinates = new Float64Array(3 * most);
  let at = 0;
  const specimens = patch.specimens?.map((change) => {
    const { landmarks = [] } = change;
    const dimensions = dimensionsOf(landmarks);
    if (dimensions === 0) return change;
    for (const point of landmarks) {
      for (let axis = 0; isPlaced(point) && axis < dimensions; axis++)
        coordinates[at++] = point[axis];
    }
    return { ...change, landmarks: [], packed: [landmarks.length, dimensions] };
  });
  return { text: JSON.stringify({ ...patch, specimens }), coordinates: coordinates.slice(0, at) };
}

export function unpack({ text, coordinates: c }: PackedPatch): Patch {
  const patch: Outline = JSON.parse(text);
  let at = 0;
  const specimens = patch.specimens?.map(({ packed, ...change }) => {
    if (!packed) return change;
    const [count, dimensions] = packed;
    const landmarks = new Array<Landmark>(count);
    for (let i = 0; i < count; i++, at += dimensions) {
      landmarks[i] = dimensions === 2 ? [c[at], c[at + 1]] : [c[at], c[at + 1], c[at + 2]];
    }
    return { ...change, landmarks };
  });
  return { ...patch, specimens };
}

/** An edit as the page sends it: whole, or in packed pages if it would block the workbench. */
export function packedIfLarge(patch: Patch): Patch | PackedPatch[] {
  const pages = paginate(patch);
  return pages.length > 1 ? pages.map(pack) : patch;
}
