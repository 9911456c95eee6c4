import { InputError } from '../../common/InputError';
import type { OnProgress } from '../../common/progress';
import type { Calibration } from '../../common/suggestionAccuracy';
import { isPlaced } from '../../study/landmarks';
import { distanceBetween } from '../../study/polyline';
import type { Landmark, Point, Suggestion } from '../../study/schema';
import type { Pyramid } from './buildPyramid';
import { doubtOf, expectedErrors } from './doubt';
import { fitFrame, type Frame, frameScale, meanPoint, misfit } from './frame';
import { type ExampleModel, LEVELS } from './learnExamples';
import { type Fit, refineFit, startFit, type Target } from './refineFit';
import { type SearchOptions, searchPoses, unfamiliarity } from './searchPoses';
import {
  byAppearance,
  byLikeness,
  patchLevel,
  priorFrom,
  type Teacher,
  usualMatch,
} from './weighExamples';

export interface SuggestLandmarksOptions {
  calibration?: Calibration;
  onProgress?: OnProgress;
}

/** Given landmarks that span less than this, in shape radii, say little about turn and size. */
const LEAST_SPAN = 0.5;
/** So many examples, the likest in colour, say what turns and sizes to expect. */
const MOST_POSES = 60;
/** Candidate poses are followed through this many levels; only the best goes further. */
const TRIAL_LEVELS = 2;
/** After each level so many poses stay in, unless their correlation is so far below the best. */
const MOST_RIVALS = 3;
const HOPELESS = 0.1;
/** There is taken to be no specimen below this share of the examples' own correlation, or the floor. */
const FAINTEST = { share: 0.6, floor: 0.25 };
/** A mean correlation that a wrong pose does not reach, so that the search can stop. */
const CONVINCING = 0.55;

const average = (values: number[]): number => values.reduce((a, b) => a + b, 0) / values.length;

function fixesPose(mean: Point[], given: Target['given']): boolean {
  const spansMore = (points: Point[], least: number): boolean =>
    points.some((point) => distanceBetween(point, points[0]) > least);
  const [from, to] = [mean.filter((_, i) => given[i]), given.filter((point) => point !== null)];
  return spansMore(from, LEAST_SPAN) && spansMore(to, 2);
}

function candidatePoses(
  reference: Point[],
  teachers: readonly Teacher[],
  { image, given }: Target,
  search: SearchOptions,
): Frame[] {
  const from = reference.filter((_, i) => given[i]);
  const to = given.filter((point) => point !== null);
  if (!fixesPose(reference, given)) {
    const anchor = to.length > 0 ? { from: meanPoint(from), to: meanPoint(to) } : undefined;
    return searchPoses(reference, teachers, image, { ...search, anchor });
  }
  // Two landmarks, or more in a line, fit either hand; then the photograph decides.
  const poses = [false, true].map((mirrored) => fitFrame(from, to, mirrored));
  const misfits = poses.map((pose) => misfit(pose, from, to));
  const best = misfits[1] < misfits[0] ? 1 : 0;
  return poses.filter((_, i) => misfits[i] <= misfits[best] + 0.15 * frameScale(poses[best]));
}

interface PoseTrial {
  fit: Fit;
  penalty: number;
  score: number;
}

/** The rough fit that matches best. Turns like the examples' are tried first. */
function findSpecimen(model: ExampleModel, target: Target, onProgress?: OnProgress): PoseTrial {
  const { reference } = model;
  const teachers = byAppearance(model, target.image);
  const likeliest = teachers.slice(0, MOST_POSES);
  const seen = likeliest.map(({ lesson }) => lesson);
  const prior = priorFrom(reference, teachers);
  const levels = LEVELS.slice(0, TRIAL_LEVELS).map((_, level) =>
    patchLevel(model, teachers, level),
  );
  const bestTrial = (nearby: boolean): PoseTrial => {
    let trials = candidatePoses(reference, likeliest, target, { onProgress, nearby }).map(
      (pose) => ({
        fit: startFit(prior, target, pose),
        penalty: unfamiliarity(seen, pose),
        score: 0,
      }),
    );
    for (const level of levels) {
      trials = trials
        .map(({ fit: last, penalty }) => {
          const fit = refineFit(last, prior, level, target);
          return { fit, penalty, score: average(fit.matches.flat()) - penalty };
        })
        .sort((a, b) => b.score - a.score)
        .filter(
          ({ score }, rank, [best]) => rank < MOST_RIVALS && !(score < best.score - HOPELESS),
        );
    }
    return trials[0];
  };
  const near = bestTrial(true);
  if (near.score >= CONVINCING || fixesPose(reference, target.given)) return near;
  const anywhere = bestTrial(false);
  return anywhere.score > near.score ? anywhere : near;
}

/** Every landmark, and its expected error as a share of centroid size; `null` if no specimen is seen. */
export function locateLandmarks(
  model: ExampleModel,
  target: Target,
  onProgress?: OnProgress,
): { points: Point[]; expectedErrors: number[] } | null {
  const { image, given } = target;
  const rough = findSpecimen(model, target, onProgress);
  const usual = average(rough.fit.matches.map((_, level) => usualMatch(model, level)));
  const isSeen = rough.score + rough.penalty >= Math.max(FAINTEST.floor, FAINTEST.share * usual);
  if (!isSeen && !fixesPose(model.reference, given)) return null;
  const teachers = byLikeness(model, image, rough.fit);
  const prior = priorFrom(model.reference, teachers);
  const sharpest = Math.max(...model.lessons.map(({ pose }) => frameScale(pose)));
  let { fit } = rough;
  for (let level = TRIAL_LEVELS - 1; level < LEVELS.length; level++) {
    // Cells much smaller than a pixel would add nothing.
    if (level >= TRIAL_LEVELS && LEVELS[level] > 1.6 * sharpest) break;
    onProgress?.(1);
    fit = refineFit(fit, prior, patchLevel(model, teachers, level, { image, fit }), target);
  }
  return { points: fit.points, expectedErrors: expectedErrors(fit, TRIAL_LEVELS) };
}

/**
 * Proposes a place for each landmark that is not placed, from those that are (none will do) and
 * from the photograph. Placed landmarks get `null`.
 */
export function suggestLandmarks(
  model: ExampleModel,
  image: Pyramid,
  landmarks: readonly Landmark[],
  { calibration, onProgress }: SuggestLandmarksOptions = {},
): (Suggestion | null)[] {
  const given = model.reference.map((_, i) => {
    const landmark = landmarks.at(i);
    return isPlaced(landmark) ? landmark : null;
  });
  const found = locateLandmarks(model, { image, given }, onProgress);
  if (!found) {
    throw new InputError(
      'Nothing like the finished specimens was found in this photograph. If one is there, place two landmarks far apart.',
    );
  }
  const within = (value: number, most: number): number =>
    Math.round(100 * Math.max(0, Math.min(most, value))) / 100;
  return found.points.map(([x, y], i) => {
    if (given[i]) return null;
    // No example shows what this landmark looks like.
    const isUntaught = model.lessons.every(({ patches }) => !patches[i]);
    return {
      suggested: [within(x, image.width), within(y, image.height)],
      doubt: isUntaught ? 1 : doubtOf(found.expectedErrors[i], i, calibration),
    };
  });
}
