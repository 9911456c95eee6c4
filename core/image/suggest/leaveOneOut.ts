import { quantiles } from '../../common/quantile';
import {
  type ErrorSummary,
  LARGE_ERROR,
  type SuggestionAccuracy,
} from '../../common/suggestionAccuracy';
import { DOUBTFUL_FROM } from '../../study/landmarks';
import { distanceBetween } from '../../study/polyline';
import type { Point } from '../../study/schema';
import type { Pyramid } from './buildPyramid';
import { calibrate, doubtOf, type Outcome } from './doubt';
import { centroidSizeOf } from './frame';
import type { ExampleModel } from './learnExamples';
import { alignedTo, meanShape } from './shapePrior';
import { locateLandmarks } from './suggestLandmarks';

/** One example, suggested from all the others. */
export interface Trial {
  placed: Point[];
  suggested: Point[];
  /** Only for the landmarks that the user placed. */
  outcomes: Outcome[];
}

/** Fewer trials say too little about how shapes vary. */
const FEWEST_FOR_VARIATION = 5;

/** The items in an order of which every beginning is spread evenly through the list. */
export function spreadOrder<Item>(items: readonly Item[]): Item[] {
  const golden = (Math.sqrt(5) - 1) / 2;
  return items
    .map((item, i) => ({ item, turn: (i * golden) % 1 }))
    .sort((a, b) => a.turn - b.turn)
    .map(({ item }) => item);
}

/** `image` is the photograph of lesson `index`. `null` where the specimen is not found in it. */
export function leaveOut(model: ExampleModel, index: number, image: Pyramid): Trial | null {
  const { landmarks, patches } = model.lessons[index];
  const others = { ...model, lessons: model.lessons.filter((_, i) => i !== index) };
  const found = locateLandmarks(others, { image, given: landmarks.map(() => null) });
  if (!found) return null;
  const size = centroidSizeOf(landmarks);
  return {
    placed: landmarks,
    suggested: found.points,
    outcomes: landmarks.flatMap((point, landmark) => {
      if (!patches[landmark]) return [];
      const error = distanceBetween(point, found.points[landmark]) / size;
      return { landmark, error, expected: found.expectedErrors[landmark] };
    }),
  };
}

/** `null` where there are no errors. */
export function summariseErrors(
  errors: readonly { error: number; doubt: number }[],
): ErrorSummary | null {
  if (errors.length === 0) return null;
  const [median, ninetieth] = quantiles(
    errors.map(({ error }) => error),
    0.5,
    0.9,
  );
  const large = errors.filter(({ error }) => error > LARGE_ERROR);
  const marked = (some: typeof errors): number =>
    some.filter(({ doubt }) => doubt >= DOUBTFUL_FROM).length;
  return {
    points: errors.length,
    median,
    ninetieth,
    large: large.length,
    largeMarked: marked(large),
    othersMarked: marked(errors) - marked(large),
  };
}

/** The slope of the suggested shapes' departures from their mean on those of the placed shapes. */
function variationKept(all: readonly Trial[]): number | null {
  const trials = all.filter(({ placed, outcomes }) => outcomes.length === placed.length);
  if (trials.length < FEWEST_FOR_VARIATION) return null;
  const mean = meanShape(trials.map(({ placed }) => placed));
  const [placed, suggested] = (['placed', 'suggested'] as const).map((which) =>
    alignedTo(
      mean,
      trials.map((trial) => trial[which]),
    ).map((shape) => shape.flat()),
  );
  let [shared, whole] = [0, 0];
  for (const k of placed[0].keys()) {
    const centre = placed.reduce((sum, shape) => sum + shape[k], 0) / placed.length;
    placed.forEach((shape, n) => {
      shared += (shape[k] - centre) * suggested[n][k];
      whole += (shape[k] - centre) ** 2;
    });
  }
  return whole > 1e-12 ? shared / whole : null;
}

/** Calibrates doubt on the trials, and sums up how suggestions and doubt fared in them. */
export function accuracyOf(
  { reference, lessons }: ExampleModel,
  tried: readonly (Trial | null)[],
): SuggestionAccuracy {
  const trials = tried.filter((trial) => trial !== null);
  const outcomes = trials.flatMap((trial) => trial.outcomes);
  const calibration = calibrate(outcomes, reference.length);
  const judged = outcomes.map((each) => ({
    ...each,
    doubt: doubtOf(each.expected, each.landmark, calibration),
  }));
  return {
    examples: lessons.length,
    tried: tried.length,
    unfound: tried.length - trials.length,
    overall: summariseErrors(judged),
    landmarks: reference.map((_, i) =>
      summariseErrors(judged.filter(({ landmark }) => landmark === i)),
    ),
    variationKept: variationKept(trials),
    calibration,
  };
}
