import { InputError } from '../common/InputError';
import type { Matrix } from '../linalg/matrix';
import type { Specimen } from '../study/schema';
import type { FourierAlignment, FourierSource } from '../study/settings/settings';
import type { CheckWarning } from './checks/checkWarnings';

/** One of the points that analyses use. */
export interface AnalysedPoint {
  /** "7" for a landmark; "C2.5" for the fifth semilandmark of the second curve. */
  label: string;
  kind: 'landmark' | 'semilandmark';
  /** Its place among the scheme's landmarks; `null` when it is taken from a curve. */
  landmark: number | null;
  /** The scheme's curve that it is taken from. */
  curve: number | null;
}

/** A specimen that no analysis uses. */
export interface LeftOut {
  key: string;
  id: string;
  reason: string;
}

/** The two reasons that are the user's own choice, and so no cause for a warning. */
export const EXCLUDED = 'excluded';
export const OUTSIDE_SUBSET = 'not in the subset';

/** Those left out, apart from the ones outside the subset, who need no mention one by one. */
export function leftOutOfSubset(leftOut: readonly LeftOut[]): LeftOut[] {
  return leftOut.filter(({ reason }) => reason !== OUTSIDE_SUBSET);
}

/** How semilandmarks were slid, and where they started. */
export interface Sliding {
  method: 'bending-energy' | 'procrustes';
  rounds: number;
  /** The points that slid. */
  points: number[];
  /** The superimposition before sliding: a row for each of `digitised.keys`. */
  before: Matrix;
}

/** How outlines became elliptic Fourier coefficients. */
export interface Fourier {
  source: FourierSource;
  alignment: FourierAlignment;
  harmonics: number;
  /** The cumulative share of the power beyond the first harmonic, for 2, 3, … harmonics. */
  power: number[];
}

/** The specimens of a study with position, size and orientation taken out. */
export interface Superimposition {
  dimensions: 2 | 3;
  /** Those analysed. An average has the key of its first member. */
  specimens: Specimen[];
  leftOut: LeftOut[];
  points: AnalysedPoint[];
  /** Into `points`, curves included. */
  links: [number, number][];
  /** Left and right, into `points`. */
  pairs: [number, number][];
  /** A row per specimen (x1, y1, x2, …), in the tangent space at the consensus. */
  aligned: Matrix;
  /** A row per point, at unit centroid size. */
  consensus: Matrix;
  /** Of the points before sliding. With a `sizeProblem`, in the digitised coordinates. */
  centroidSizes: Float64Array;
  /** Why sizes cannot be compared, when they cannot. */
  sizeProblem: string | null;
  sizeUnit: string | null;
  /** Of each row of `aligned` from the consensus. */
  distances: Float64Array;
  /** For each specimen, the points that are estimates. */
  estimated: number[][];
  sliding: Sliding | null;
  /** The classifier averaged by, and the keys behind each of `specimens`. */
  averaged: { classifier: string; members: string[][] } | null;
  sizeCorrected: { within: string | null } | null;
  /** The analysed points of every single specimen in its own coordinates, a row per key. */
  digitised: { keys: string[]; configurations: Matrix };
  /** What Check finds in the single specimens. `warnings` begins with their texts. */
  checkWarnings: CheckWarning[];
  warnings: string[];
  /**
   * Only from `analysedShapes`. The rows of `aligned` are then a1, b1, c1, d1, a2, …, `consensus`
   * is their mean, each of `points` stands for two of them, and the sizes are the alignment's.
   */
  fourier?: Fourier;
}

/** A refusal that excluding these specimens would lift. */
export class UnusableSpecimens extends InputError {
  readonly specimens: readonly Specimen[];
  /** Whether the fault lies in their classifiers. */
  readonly inClassifiers: boolean;

  constructor(message: string, specimens: readonly Specimen[], { inClassifiers = false } = {}) {
    super(message);
    this.specimens = specimens;
    this.inClassifiers = inClassifiers;
  }
}
