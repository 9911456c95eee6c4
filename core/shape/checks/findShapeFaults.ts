import type { OnProgress } from '../../common/progress';
import { quantiles } from '../../common/quantile';
import { formatPercent } from '../../common/words';
import { type Matrix, rowOf, selectRows } from '../../linalg/matrix';
import { landmarkLabel } from '../../study/landmarks';
import type { Scheme, Specimen, Study } from '../../study/schema';
import { centroidSize, mirrorImage, pointDistance, reflect } from '../configuration';
import { type PlacedShape, placedShape } from '../placedShape';
import { includedLandmarks } from '../pointLayout';
import { fitOnto } from '../procrustes/fitOnto';
import { diagnoseShape, type Diagnosis } from './diagnoseShape';
import type { SuspectedFault } from './SuspectedFault';
import { type UsualShape, usualShape } from './usualShape';

/** With fewer complete specimens there is no telling which of them is the odd one. */
export const FEWEST_TO_COMPARE = 5;

/** Tukey's "far out" fence; distances are skewed, so his inner one flags too many. */
export function outlierFence(distances: number[]): number | null {
  if (distances.length < 2 * FEWEST_TO_COMPARE) return null;
  const [lower, middle, upper] = quantiles(distances, 0.25, 0.5, 0.75);
  return Math.max(upper + 3 * (upper - lower), 2 * middle, 1e-6);
}

export interface ShapeFaultOptions {
  /** The keys of the specimens to diagnose; by default all. The rest still set what is usual. */
  only?: ReadonlySet<string>;
  onProgress?: OnProgress;
}

/** Its shape is as analyses see it: reflected if the specimen is marked as mirrored. */
interface Subject extends PlacedShape {
  specimen: Specimen;
}

function partOf(whole: UsualShape, rows: number[]): UsualShape {
  return {
    shape: selectRows(whole.shape, rows),
    modes: whole.modes.map((mode) => selectRows(mode, rows)),
    spreads: Float64Array.from(rows, (row) => whole.spreads[row]),
    heldOutSpreads: () => Float64Array.from(rows, (row) => whole.heldOutSpreads()[row]),
  };
}

function describe(
  diagnosis: Diagnosis,
  subject: Subject,
  usual: Matrix,
  scheme: Scheme,
): SuspectedFault[] {
  const { key, mirrored } = subject.specimen;
  if (diagnosis.kind === 'mirrored') {
    const message = mirrored
      ? 'It is marked as mirrored, but fits the others better as it was digitised.'
      : 'It is a mirror image of the others: the other side of the body, or a photograph taken from behind.';
    return [
      {
        kind: 'mirrored',
        key,
        message,
        landmarks: [],
        remedies: [{ kind: 'mirror' }, { kind: 'exclude-specimen' }],
      },
    ];
  }
  const trusted = subject.landmarks.map((_, i) => i).filter((i) => !diagnosis.points.includes(i));
  const fitted = fitOnto(usual, subject.shape, { rows: trusted });
  const onPhotograph = mirrored ? mirrorImage(fitted) : fitted;
  const expected = diagnosis.points.map((row) => Array.from(rowOf(onPhotograph, row)));
  const landmarks = diagnosis.points.map((row) => subject.landmarks[row]);
  if (diagnosis.kind === 'swap') {
    const [a, b] = landmarks;
    const message = `Landmarks ${landmarkLabel(scheme, a)} and ${landmarkLabel(scheme, b)} each lie where the other is expected.`;
    return [
      {
        kind: 'swap',
        key,
        message,
        landmarks,
        expected,
        remedies: [{ kind: 'swap', landmarks: [a, b] }, { kind: 'exclude-specimen' }],
      },
    ];
  }
  return diagnosis.points.map((row, i) => {
    const landmark = landmarks[i];
    const share = pointDistance(fitted, row, subject.shape, row) / centroidSize(fitted);
    return {
      kind: 'stray',
      key,
      message: `Landmark ${landmarkLabel(scheme, landmark)} lies far from where the others put it (${formatPercent(share, 0)} of centroid size).`,
      landmarks: [landmark],
      expected: [expected[i]],
      radii: share * Math.sqrt(fitted.rows),
      remedies: [
        { kind: 'mark-missing', landmark },
        { kind: 'exclude-specimen' },
        { kind: 'exclude-landmark', landmark },
      ],
    };
  });
}

/**
 * Mirrored specimens, swapped landmarks and stray points, judged against the median shape.
 * An incomplete specimen is judged by the landmarks it has. `null` when too few are complete.
 */
export function findShapeFaults(
  specimens: readonly Specimen[],
  scheme: Scheme,
  { only, onProgress }: ShapeFaultOptions = {},
): SuspectedFault[] | null {
  const used = includedLandmarks(scheme);
  const subjects = specimens.flatMap((specimen): Subject[] => {
    const { landmarks, shape } = placedShape(specimen, used, scheme);
    if (landmarks.length < Math.max(3, Math.min(used.length, 5))) return [];
    if (!(centroidSize(shape) > 0)) return [];
    if (specimen.mirrored) reflect(shape.data, shape.columns);
    return [{ specimen, landmarks, shape }];
  });
  const complete = subjects.filter(({ landmarks }) => landmarks.length === used.length);
  if (complete.length < FEWEST_TO_COMPARE) return null;
  const whole = usualShape(complete.map(({ shape }) => shape));
  const rowOfLandmark = new Map(used.map((landmark, row) => [landmark, row]));
  return subjects.flatMap((subject, done) => {
    onProgress?.(done / subjects.length);
    if (only && !only.has(subject.specimen.key)) return [];
    const { landmarks } = subject;
    const usual =
      landmarks.length === used.length
        ? whole
        : partOf(
            whole,
            landmarks.map((landmark) => rowOfLandmark.get(landmark) ?? 0),
          );
    const diagnosis = diagnoseShape(subject.shape, usual);
    return diagnosis ? describe(diagnosis, subject, usual.shape, scheme) : [];
  });
}

/** The keys of the included specimens that are mirror images of the others, as analyses see them. */
export function mirroredKeys({ specimens, scheme }: Study): string[] {
  const fitting = specimens.filter(
    ({ included, landmarks }) => included && landmarks.length === scheme.landmarks.length,
  );
  const faults = findShapeFaults(fitting, scheme) ?? [];
  return faults.flatMap(({ kind, key }) => (kind === 'mirrored' ? key : []));
}
