import { settledCount } from './landmarks';
import { fourierSource, hasOutline } from './outlines';
import type { Specimen, Study } from './schema';

/** One piece of digitising. A specimen's steps come in the order in which they are listed here. */
export type Step =
  | { kind: 'landmarks' }
  | { kind: 'curves'; curve: number }
  | { kind: 'outline' }
  | { kind: 'scale' };

/** What every specimen of a study must have. */
export interface Requirements {
  landmarks: number;
  /** The curves that analyses use. */
  curves: number[];
  outline: boolean;
  scale: boolean;
}

export function requirementsOf(
  study: Pick<Study, 'scheme' | 'specimens' | 'settings'>,
): Requirements {
  const { scheme, specimens } = study;
  const source = fourierSource(study);
  return {
    landmarks: scheme.landmarks.length,
    curves: scheme.curves.flatMap(({ semilandmarks }, i) =>
      semilandmarks > 0 || (source === 'curve' && i === 0) ? [i] : [],
    ),
    outline: source === 'outline',
    scale: scheme.dimensions === 2 && specimens.some(({ scale }) => scale !== null),
  };
}

/** The steps that a specimen still needs, in order. */
export function remainingSteps(specimen: Specimen, required: Requirements): Step[] {
  const steps: Step[] = [];
  if (settledCount(specimen) < required.landmarks) steps.push({ kind: 'landmarks' });
  for (const curve of required.curves) {
    // One click is not yet a curve.
    if ((specimen.curves.at(curve)?.length ?? 0) < 2) steps.push({ kind: 'curves', curve });
  }
  if (required.outline && (!hasOutline(specimen) || specimen.foundOutline?.doubt))
    steps.push({ kind: 'outline' });
  if (required.scale && specimen.image !== null && specimen.scale === null)
    steps.push({ kind: 'scale' });
  return steps;
}
