import type { Landmark, Point, Scheme, Specimen, Suggestion } from './schema';

export function isPlaced(landmark: Landmark | undefined): landmark is Point {
  return Array.isArray(landmark);
}

export function isSuggestion(landmark: Landmark | undefined): landmark is Suggestion {
  return typeof landmark === 'object' && landmark !== null && !Array.isArray(landmark);
}

/** "7", or "7 (Basion)" where the scheme names it. */
export function landmarkLabel(scheme: Scheme, index: number): string {
  const name = scheme.landmarks.at(index)?.name;
  return name ? `${index + 1} (${name})` : String(index + 1);
}

// Cached, because the specimen list asks for every specimen's count after every edit.
const settledCounts = new WeakMap<Landmark[], number>();

/** How many landmarks need no more work: placed, or marked as missing. */
export function settledCount({ landmarks }: Specimen): number {
  const count =
    settledCounts.get(landmarks) ??
    landmarks.filter((landmark) => isPlaced(landmark) || landmark === 'missing').length;
  settledCounts.set(landmarks, count);
  return count;
}

export const DOUBTFUL_FROM = 0.5;

/** Whether it is a suggestion that may well be far from its place. */
export function isDoubtful(landmark: Landmark | undefined): boolean {
  return isSuggestion(landmark) && landmark.doubt >= DOUBTFUL_FROM;
}
