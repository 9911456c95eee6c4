import { InputError } from '../../common/InputError';
import type { OnProgress } from '../../common/progress';
import type { SuggestionAccuracy } from '../../common/suggestionAccuracy';
import { counted } from '../../common/words';
import { FEWEST_EXAMPLES } from '../../study/exampleSpecimens';
import { DOUBTFUL_FROM, isPlaced } from '../../study/landmarks';
import type { Specimen, Study } from '../../study/schema';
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
): Promise<{ study: Study; warnings: string[]; accuracy: SuggestionAccuracy | null }> {
  const model = await studyModel(study, {
    fewest: 1,
    onProgress: (share) => onProgress?.(share / 6),
  });
  const examples = model.lessons.length;
  const accuracy =
    examples < FEWEST_EXAMPLES
      ? null
      : await measureAccuracy(study, (share) => onProgress?.((1 + share) / 6));
  const specimens: Specimen[] = [];
  const warnings = accuracy
    ? []
    : [
        `Accuracy cannot be measured from ${counted(examples, 'finished specimen')}, so every suggestion is marked as doubtful. Finish ${FEWEST_EXAMPLES} or more.`,
      ];
  const leastDoubt = accuracy ? 0 : DOUBTFUL_FROM;
  for (const specimen of study.specimens) {
    onProgress?.((1 + (2 * specimens.length) / study.specimens.length) / 3);
    let { landmarks } = specimen;
    const isOpen = (i: number): boolean =>
      !isPlaced(specimen.landmarks[i]) && !(keepMissing && specimen.landmarks[i] === 'missing');
    try {
      if (study.scheme.landmarks.some((_, i) => isOpen(i))) {
        const suggestions = await suggestFor(model, specimen, {
          calibration: accuracy?.calibration,
        });
        landmarks = suggestions.map((suggestion, i) =>
          isOpen(i)
            ? suggestion && { ...suggestion, doubt: Math.max(leastDoubt, suggestion.doubt) }
            : specimen.landmarks[i],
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
