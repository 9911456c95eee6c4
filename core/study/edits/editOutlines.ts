import type { Point, Specimen } from '../schema';
import { type Edit, updateSpecimens } from './edit';

/**
 * Replaces a specimen's first outline; no points clear it. `found` is given for one that was found
 * in the photograph.
 */
export function setOutline(
  key: string,
  points: Point[],
  found: Specimen['foundOutline'] = null,
): Edit {
  return updateSpecimens([key], ({ outlines }) => ({
    outlines: points.length > 0 || outlines.length > 1 ? [points, ...outlines.slice(1)] : [],
    foundOutline: found,
  }));
}

/** Takes the doubt off outlines that the user has looked at. */
export function confirmOutlines(keys: readonly string[]): Edit {
  return updateSpecimens(keys, ({ foundOutline }) => ({
    foundOutline: foundOutline && { doubt: null },
  }));
}
