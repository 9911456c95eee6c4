import { isPlaced, isSuggestion } from '../landmarks';
import { acceptancesOf, isAt } from '../provenance';
import type { Landmark, Suggestion } from '../schema';
import { type Edit, updateSpecimens } from './edit';

/** Places, moves, clears or marks one landmark, padding a short specimen to the scheme. */
export function setLandmark(key: string, index: number, landmark: Landmark): Edit {
  return (study) =>
    updateSpecimens([key], ({ landmarks }) => ({
      landmarks: Array.from(
        { length: Math.max(landmarks.length, study.scheme.landmarks.length, index + 1) },
        (_, i) => (i === index ? landmark : (landmarks[i] ?? null)),
      ),
    }))(study);
}

/** Exchanges two landmarks in one specimen. */
export function swapLandmarks(key: string, a: number, b: number): Edit {
  return updateSpecimens([key], ({ landmarks }) => ({
    landmarks: landmarks.map((each, i) => (i === a || i === b ? landmarks[a + b - i] : each)),
  }));
}

/** Opens a gap in one specimen where a landmark was skipped; later points move up a number. */
export function insertGap(key: string, index: number): Edit {
  return updateSpecimens([key], ({ landmarks }) => {
    const later: Landmark[] = landmarks.slice(index);
    // A trailing gap is only padding, so it is dropped to make room.
    if (later.at(-1) === null) later.pop();
    return { landmarks: [...landmarks.slice(0, index), null, ...later] };
  });
}

/** Drops one point of a specimen that has too many; later points move down a number. */
export function dropPoint(key: string, index: number): Edit {
  return updateSpecimens([key], ({ landmarks }) => ({
    landmarks: landmarks.filter((_, i) => i !== index),
  }));
}

/**
 * Places landmarks where they are suggested, and records that on the specimen. What is placed or
 * marked missing is never touched.
 */
export function acceptSuggestions(key: string, suggestions: readonly (Suggestion | null)[]): Edit {
  return (study) =>
    updateSpecimens([key], (specimen) => {
      const before = specimen.landmarks;
      const accepted = [...acceptancesOf(specimen)];
      const landmarks = Array.from(
        { length: Math.max(before.length, study.scheme.landmarks.length) },
        (_, i) => {
          const [present, offered] = [before[i] ?? null, suggestions[i]];
          if (isPlaced(present) || present === 'missing' || !isSuggestion(offered)) return present;
          const earlier = accepted.findIndex((each) => isAt(each, offered.suggested));
          accepted[earlier < 0 ? accepted.length : earlier] = {
            at: offered.suggested,
            doubt: offered.doubt,
          };
          return offered.suggested;
        },
      );
      const changed = landmarks.some((each, i) => each !== (before[i] ?? null));
      return changed ? { landmarks, accepted, acceptedSuggestions: true } : { landmarks };
    })(study);
}

/** Records that the user has looked at these accepted landmarks and found them right. */
export function confirmLandmarks(key: string, indices: readonly number[]): Edit {
  return updateSpecimens([key], (specimen) => {
    const points = indices.map((i) => specimen.landmarks[i]).filter(isPlaced);
    return {
      accepted: acceptancesOf(specimen).map((each) =>
        points.some((point) => isAt(each, point)) ? { ...each, checked: true } : each,
      ),
    };
  });
}
