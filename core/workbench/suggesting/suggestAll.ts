import { InputError } from '../../common/InputError';
import type { OnProgress } from '../../common/progress';
import type { SuggestionAccuracy } from '../../common/suggestionAccuracy';
import type { Specimen, Study } from '../../study/schema';
import { isPlaced } from '../../study/landmarks';
import { measureAccuracy } from './measureAccuracy';
import { studyModel } from './studyLessons';
import { suggestFor } from './suggestFor';

export interface SuggestAllOptions {
  onProgress?: OnProgress;
  /** Leaves alone the landmarks that are marked as missing. */
  keepMissing?: boolean;
}

/** The study with a suggestion for every absent landmark. A specimen that allows none is listed. */
export async function suggestAll(
  study: Study,
  { keepMissing = false, onProgress }: SuggestAllOptions = {},
): Promise<{ study: Study; warnings: string[]; accuracy: SuggestionAccuracy }> {
  const accuracy = await measureAccuracy(study, (share) => onProgress?.(share / 3));
  const model = await studyModel(study);
  const specimens: Specimen[] = [];
  const warnings: string[] = [];
  for (const specimen of study.specimens) {
    onProgress?.((1 + (2 * specimens.length) / study.specimens.length) / 3);
    let { landmarks } = specimen;
    const isOpen = (i: number): boolean =>
      !isPlaced(specimen.landmarks[i]) && !(keepMissing && specimen.landmarks[i] === 'missing');
    try {
      if (study.scheme.landmarks.some((_, i) => isOpen(i))) {
        const suggestions = await suggestFor(model, specimen, {
          calibration: accuracy.calibration,
        });
        landmarks = suggestions.map((suggestion, i) =>
          isOpen(i) ? suggestion : specimen.landmarks[i],
        );
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      warnings.push(`No suggestions for ${specimen.id}: ${error.message}`);
    }
    specimens.push({ ...specimen, landmarks });
  }
  onProgress?.(1);
  return { study: { ...study, specimens }, warnings, accuracy };
}
