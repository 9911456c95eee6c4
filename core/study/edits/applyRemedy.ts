import { type Edit, updateSpecimens } from './edit';
import { confirmLandmarks, setLandmark, swapLandmarks } from './editLandmarks';
import { updateLandmark } from './updateScheme';

/** What a data check proposes, as plain data. */
export type Remedy =
  | { kind: 'swap'; landmarks: [number, number] }
  | { kind: 'confirm'; landmarks: number[] }
  | { kind: 'mirror' }
  | { kind: 'mark-missing'; landmark: number }
  | { kind: 'exclude-landmark'; landmark: number }
  | { kind: 'exclude-specimen' }
  | { kind: 'set-scale'; scale: number; unit: string | null };

/** The edit that carries out a remedy on the specimen with this key. */
export function applyRemedy(key: string, remedy: Remedy): Edit {
  switch (remedy.kind) {
    case 'swap':
      return swapLandmarks(key, ...remedy.landmarks);
    case 'confirm':
      return confirmLandmarks(key, remedy.landmarks);
    case 'mirror':
      return updateSpecimens([key], ({ mirrored }) => ({ mirrored: !mirrored }));
    case 'mark-missing':
      return setLandmark(key, remedy.landmark, 'missing');
    case 'exclude-landmark':
      return updateLandmark(remedy.landmark, { included: false });
    case 'exclude-specimen':
      return updateSpecimens([key], () => ({ included: false }));
    case 'set-scale':
      return updateSpecimens([key], () => ({ scale: remedy.scale, unit: remedy.unit }));
  }
}

/** Carries out many remedies, each of which changes only its own specimen, in one pass. */
export function applyRemedies(remedies: readonly { key: string; remedy: Remedy }[]): Edit {
  const edits = new Map<string, Edit[]>();
  for (const { key, remedy } of remedies) {
    edits.set(key, [...(edits.get(key) ?? []), applyRemedy(key, remedy)]);
  }
  return (study) => ({
    ...study,
    specimens: study.specimens.flatMap(
      (specimen) =>
        edits
          .get(specimen.key)
          ?.reduce((alone, edit) => edit(alone), { ...study, specimens: [specimen] }).specimens ??
        specimen,
    ),
  });
}
