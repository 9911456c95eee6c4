import { InputError } from '../../common/InputError';
import type { OnProgress } from '../../common/progress';
import {
  type Appearance,
  appearanceOf,
  THUMBNAIL_SIDE,
  unlikeFirst,
} from '../../image/suggest/appearance';
import { exampleSpecimens } from '../../study/exampleSpecimens';
import { settledCount } from '../../study/landmarks';
import type { Specimen, Study } from '../../study/schema';
import { readPyramid } from './studyLessons';

/**
 * The keys of the unfinished specimens, each the one whose photograph is least like those of the
 * examples and of all before it. Those without a photograph that can be read come last.
 */
export async function orderOfWork(
  { specimens, scheme }: Study,
  onProgress?: OnProgress,
): Promise<string[]> {
  const examples = exampleSpecimens(specimens, scheme);
  const count = scheme.landmarks.length;
  const waiting = specimens.filter((each) => count === 0 || settledCount(each) < count);
  const looks = new Map<Specimen, Appearance>();
  for (const [done, specimen] of [...examples, ...waiting].entries()) {
    onProgress?.(done / (examples.length + waiting.length));
    if (specimen.image === null || !specimen.included) continue;
    try {
      looks.set(specimen, appearanceOf(await readPyramid(specimen.image, THUMBNAIL_SIDE)));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  const looksOf = (some: Specimen[]): Appearance[] => some.flatMap((each) => looks.get(each) ?? []);
  const seen = waiting.filter((each) => looks.has(each));
  const ordered = unlikeFirst(looksOf(seen), looksOf(examples), onProgress).map((i) => seen[i]);
  return [...new Set([...ordered, ...waiting])].map(({ key }) => key);
}
