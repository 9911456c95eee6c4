import { isPlaced, isSuggestion } from '../landmarks';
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
    // A gap at the end only padded the specimen, so the shift takes it up.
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
    updateSpecimens([key], ({ landmarks: before, acceptedSuggestions }) => {
      const landmarks = Array.from(
        { length: Math.max(before.length, study.scheme.landmarks.length) },
        (_, i) => {
          const [present, offered] = [before[i] ?? null, suggestions[i]];
          const settled = isPlaced(present) || present === 'missing';
          return !settled && isSuggestion(offered) ? offered.suggested : present;
        },
      );
      const changed = landmarks.some((each, i) => each !== (before[i] ?? null));
      return { landmarks, acceptedSuggestions: acceptedSuggestions || changed };
    })(study);
}
