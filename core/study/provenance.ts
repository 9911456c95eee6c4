import { DOUBTFUL_FROM, isPlaced } from './landmarks';
import type { Acceptance, Point, Specimen } from './schema';

/**
 * How a point came to be where it is. `checked` was accepted and later looked at and found right.
 * `unrecorded` is any point of a specimen that had suggestions accepted before each was recorded.
 */
export type Provenance = 'placed' | 'accepted' | 'doubtful' | 'checked' | 'unrecorded';

export const PROVENANCE_NAMES: Record<Provenance, string> = {
  placed: 'placed',
  accepted: 'accepted',
  doubtful: 'accepted in doubt',
  checked: 'accepted and checked',
  unrecorded: 'perhaps accepted',
};

export function isAt({ at }: Acceptance, point: Point): boolean {
  return at.every((value, axis) => value === point[axis]);
}

/**
 * The specimen's record of accepted points. They are known by where they lie, so the record
 * survives renumbering and swapping, and a point that the user moves becomes her own.
 */
export function acceptancesOf({
  accepted,
  acceptedSuggestions,
  landmarks,
}: Specimen): Acceptance[] {
  if (accepted.length > 0 || !acceptedSuggestions) return accepted;
  return landmarks.filter(isPlaced).map((at) => ({ at, doubt: null }));
}

/** For each landmark, how it came there; `null` where it has no place. */
export function provenanceOf(specimen: Specimen): (Provenance | null)[] {
  const record = acceptancesOf(specimen);
  return specimen.landmarks.map((landmark) => {
    if (!isPlaced(landmark)) return null;
    const acceptance = record.find((each) => isAt(each, landmark));
    if (!acceptance) return 'placed';
    if (acceptance.checked) return 'checked';
    if (acceptance.doubt === null) return 'unrecorded';
    return acceptance.doubt >= DOUBTFUL_FROM ? 'doubtful' : 'accepted';
  });
}

/** Whether a point lies where a suggestion put it, or may do. */
export function isAccepted(provenance: Provenance | null): boolean {
  return provenance !== null && provenance !== 'placed';
}
