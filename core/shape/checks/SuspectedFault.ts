import type { Remedy } from '../../study/edits/applyRemedy';
import type { Point } from '../../study/schema';

/** The gravest first: what stops analyses, then what distorts shape, weight and size. */
export const FAULT_KINDS = [
  'count',
  'mirrored',
  'swap',
  'stray',
  'doubtful',
  'outlier',
  'off-image',
  'duplicate',
  'odd-scale',
  'missing-scale',
] as const;

export type FaultKind = (typeof FAULT_KINDS)[number];

/** A probable fault in one specimen. */
export interface SuspectedFault {
  kind: FaultKind;
  key: string;
  /** One or two sentences that say what was seen. */
  message: string;
  /** The landmarks concerned, from 0. */
  landmarks: number[];
  /** Where the usual shape would put each of them, in the specimen's coordinates. */
  expected?: Point[];
  /** How far a stray lies from there, in root-mean-square radii of the shape. */
  radii?: number;
  /** The likeliest first. */
  remedies: Remedy[];
}
