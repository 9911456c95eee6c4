import type { OnProgress } from '../../common/progress';
import type { SuggestionAccuracy } from '../../common/suggestionAccuracy';
import type { Lesson } from '../../image/suggest/learnExamples';
import { accuracyOf, leaveOut, spreadOrder, type Trial } from '../../image/suggest/leaveOneOut';
import type { Study } from '../../study/schema';
import { readPyramid, studyModel } from './studyLessons';

/** Each trial takes as long as a suggestion. */
const MOST_TRIALS = 24;

let measured: { lessons: readonly Lesson[]; accuracy: SuggestionAccuracy } | undefined;

/** Leaves out each finished specimen in turn, and suggests its landmarks from the others. */
export async function measureAccuracy(
  study: Study,
  onProgress?: OnProgress,
): Promise<SuggestionAccuracy> {
  const model = await studyModel(study, { onProgress: (share) => onProgress?.(share / 3) });
  const { lessons, specimens } = model;
  if (
    measured?.lessons.length === lessons.length &&
    measured.lessons.every((each, i) => each === lessons[i])
  ) {
    return measured.accuracy;
  }
  // A corrected point is one that was suggested badly, so wholly placed specimens are the fairer test.
  const isPartial = (index: number): number => Number(lessons[index].patches.includes(null));
  const chosen = spreadOrder([...lessons.keys()])
    .sort((a, b) => isPartial(a) - isPartial(b))
    .slice(0, MOST_TRIALS);
  const trials: (Trial | null)[] = [];
  for (const index of chosen) {
    onProgress?.((1 + (2 * trials.length) / chosen.length) / 3);
    trials.push(leaveOut(model, index, await readPyramid(specimens[index].image ?? '')));
  }
  measured = { lessons, accuracy: accuracyOf(model, trials) };
  return measured.accuracy;
}
