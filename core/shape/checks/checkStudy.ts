import { InputError } from '../../common/InputError';
import type { OnProgress } from '../../common/progress';
import { counted, formatNumber } from '../../common/words';
import { isPlaced } from '../../study/landmarks';
import type { Specimen, Study } from '../../study/schema';
import { findDoubtful, unevenAcceptance } from './acceptedPoints';
import { alignForChecking } from './compareWithMean';
import { type Coincidence, findCoincident } from './findCoincident';
import { findDuplicates } from './findDuplicates';
import { type SuspectedFault, FAULT_KINDS } from './SuspectedFault';
import { findOffImage, type ImageSizes } from './findOffImage';
import { findScaleFaults } from './findScaleFaults';
import { FEWEST_TO_COMPARE, findShapeFaults, outlierFence } from './findShapeFaults';

export interface CheckStudyOptions {
  imageSizes?: ImageSizes;
  onProgress?: OnProgress;
}

export interface StudyCheck {
  /** How many specimens are included and have landmarks. */
  checked: number;
  /** The gravest kind first, and within a kind the farthest specimen. */
  findings: SuspectedFault[];
  coincident: Coincidence[];
  /** Procrustes distance from the mean shape, farthest first. */
  ranking: { key: string; distance: number }[];
  /** The checked specimens that have no distance, and why. */
  unranked: { key: string; reason: string }[];
  /** A specimen beyond this distance is unusually far. */
  fence: number | null;
  /** About the study as a whole. */
  warnings: string[];
  /** What could not be checked, and why. */
  notes: string[];
}

function rank(study: Study, notes: string[]): Pick<StudyCheck, 'ranking' | 'unranked'> {
  try {
    const { specimens, distances, leftOut } = alignForChecking(study);
    const ranking = specimens
      .map(({ key }, i) => ({ key, distance: distances[i] }))
      .sort((a, b) => b.distance - a.distance);
    return { ranking, unranked: leftOut };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    notes.push(error.message);
    return { ranking: [], unranked: [] };
  }
}

function gravestFirst(
  findings: SuspectedFault[],
  ranking: StudyCheck['ranking'],
): SuspectedFault[] {
  const distances = new Map(ranking.map(({ key, distance }) => [key, distance]));
  const distance = ({ key }: SuspectedFault): number => distances.get(key) ?? 0;
  return [...findings].sort(
    (a, b) =>
      FAULT_KINDS.indexOf(a.kind) - FAULT_KINDS.indexOf(b.kind) || distance(b) - distance(a),
  );
}

function unexplained(kind: SuspectedFault['kind'], key: string, message: string): SuspectedFault {
  return { kind, key, message, landmarks: [], remedies: [{ kind: 'exclude-specimen' }] };
}

/** Looks for probable digitising faults in the included specimens. It changes nothing. */
export function checkStudy(study: Study, options: CheckStudyOptions = {}): StudyCheck {
  const { scheme } = study;
  const digitised = study.specimens.filter(
    (each) =>
      each.included &&
      (each.landmarks.some(isPlaced) ||
        (scheme.landmarks.length === 0 && each.curves.some(({ length }) => length > 0))),
  );
  const fits = ({ landmarks }: Specimen): boolean => landmarks.length === scheme.landmarks.length;
  const specimens = digitised.filter(fits);
  const miscounted = digitised
    .filter((specimen) => !fits(specimen))
    .map(({ key, landmarks }) =>
      unexplained(
        'count',
        key,
        `It has ${counted(landmarks.length, 'landmark')} where the scheme has ${scheme.landmarks.length}. Open it to mend it.`,
      ),
    );

  const notes: string[] = [];
  const shapeFaults = findShapeFaults(specimens, scheme, { onProgress: options.onProgress });
  if (!shapeFaults) {
    notes.push(
      `Swapped, stray and mirrored landmarks are looked for once ${FEWEST_TO_COMPARE} specimens are complete.`,
    );
  }
  const { ranking, unranked } =
    specimens.length > 0 ? rank(study, notes) : { ranking: [], unranked: [] };
  const fence = outlierFence(ranking.map(({ distance }) => distance));
  const explained = new Set(shapeFaults?.map(({ key }) => key));
  const outliers = ranking
    .filter(({ key, distance }) => fence !== null && distance > fence && !explained.has(key))
    .map(({ key, distance }) =>
      unexplained(
        'outlier',
        key,
        `Its shape is unusually far from the mean (${formatNumber(distance, 3)}), and no single landmark explains it. It may simply be an unusual specimen.`,
      ),
    );

  const findings = [
    ...miscounted,
    ...(shapeFaults ?? []),
    ...findDoubtful(specimens, scheme),
    ...findOffImage(specimens, scheme, options.imageSizes ?? new Map()),
    ...findDuplicates(specimens, scheme),
    ...outliers,
    ...findScaleFaults(specimens, scheme),
  ];
  const checked = new Set(specimens.map(({ key }) => key));
  return {
    checked: digitised.length,
    findings: gravestFirst(findings, ranking),
    coincident: findCoincident(specimens, scheme),
    ranking,
    unranked: [
      ...miscounted.map(({ key }) => ({ key, reason: 'another number of landmarks' })),
      ...unranked.filter(({ key }) => checked.has(key)).map(({ key, reason }) => ({ key, reason })),
    ],
    fence,
    warnings: unevenAcceptance(specimens, scheme),
    notes,
  };
}
