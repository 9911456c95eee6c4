import type { Table } from './Table';
import { counted, formatPercent } from './words';

/** An error above this share of centroid size is one that doubt should mark. */
export const LARGE_ERROR = 0.02;

/** How a study turns the error that a match leads one to expect into doubt. */
export interface Calibration {
  /** For each landmark, its real errors over those expected. */
  factors: number[];
  /** The expected error, so corrected, from which a suggestion is doubtful. */
  cutoff: number;
}

/** Errors are shares of centroid size. */
export interface ErrorSummary {
  points: number;
  median: number;
  /** Nine errors in ten are smaller. */
  ninetieth: number;
  /** How many are above `LARGE_ERROR`. */
  large: number;
  /** How many of the large errors, and how many of the others, were marked as doubtful. */
  largeMarked: number;
  othersMarked: number;
}

/** How suggestions fared on the study's own finished specimens, each left out in turn. */
export interface SuggestionAccuracy {
  examples: number;
  tried: number;
  /** In so many of those tried, no specimen was found. */
  unfound: number;
  /** `null` where no point was tried. */
  overall: ErrorSummary | null;
  landmarks: (ErrorSummary | null)[];
  /** The share of a specimen's departure from the mean shape that suggestions reproduce. */
  variationKept: number | null;
  calibration: Calibration;
}

/** The measured accuracy in a few sentences, for the window, the command line and the report. */
export function accuracySummary(accuracy: SuggestionAccuracy): string {
  const { examples, tried, unfound, overall, variationKept } = accuracy;
  const some = tried < examples ? `${tried} of the ${examples}` : `the ${examples}`;
  const method = `Each of ${some} specimens with landmarks placed by hand was left out in turn, and its landmarks suggested from the others.`;
  if (!overall) return `${method} None could be found in its photograph.`;
  const { points, median, ninetieth, large, largeMarked, othersMarked } = overall;
  const limit = formatPercent(LARGE_ERROR, 0);
  return [
    method,
    unfound > 0 && `${counted(unfound, 'was', 'were')} not found in the photograph.`,
    `The median error was ${formatPercent(median, 2)} of centroid size, and nine in ten were below ${formatPercent(ninetieth, 2)}.`,
    large > 0
      ? `Doubt, calibrated on these same trials, marked ${largeMarked} of ${counted(large, 'error')} above ${limit}, and ${othersMarked} of the other ${points - large} points.`
      : `No error was above ${limit}, and ${othersMarked} of the ${points} points were marked as doubtful.`,
    variationKept !== null &&
      `The suggestions reproduced ${formatPercent(variationKept, 0)} of each specimen’s departure from the mean shape, of which some is digitising error.`,
  ]
    .filter(Boolean)
    .join(' ');
}

export const LEAN_TO_THE_MEAN =
  'Suggestions lean towards the mean of their examples, so accepting them unchanged tends to shrink variation and the differences between groups. Specimens unlike all the examples fare worse than these figures say.';

/** `labels` name the landmarks. */
export function accuracyTable({ landmarks }: SuggestionAccuracy, labels: readonly string[]): Table {
  const percent = (share: number): number => Math.round(1e4 * share) / 100;
  return {
    title: 'Errors of suggestions, in % of centroid size',
    columns: [
      'Landmark',
      'Trials',
      'Median',
      '90th percentile',
      `Above ${formatPercent(LARGE_ERROR, 0)}`,
      'Marked as doubtful',
    ],
    rows: landmarks.map((each, i) =>
      each
        ? [
            labels[i],
            each.points,
            percent(each.median),
            percent(each.ninetieth),
            each.large,
            each.largeMarked + each.othersMarked,
          ]
        : [labels[i], 0, null, null, null, null],
    ),
  };
}
