import { InputError } from '../../common/InputError';
import type { Pyramid } from '../../image/suggest/buildPyramid';
import type { ExampleModel } from '../../image/suggest/learnExamples';
import {
  suggestLandmarks,
  type SuggestLandmarksOptions,
} from '../../image/suggest/suggestLandmarks';
import { placedByHand } from '../../study/exampleSpecimens';
import { isPlaced } from '../../study/landmarks';
import type { Specimen, Suggestion } from '../../study/schema';
import { fileStamp, readPyramid } from './studyLessons';

// Each click on a specimen asks again, with the same photograph.
let opened: { stamp: string; image: Pyramid } | undefined;

/** A suggestion for each of the specimen's landmarks but those placed by hand, which get `null`. */
export async function suggestFor(
  model: ExampleModel,
  specimen: Specimen,
  options: SuggestLandmarksOptions = {},
): Promise<(Suggestion | null)[]> {
  const { id, image: path, landmarks } = specimen;
  const count = model.reference.length;
  if (path === null) throw new InputError(`Specimen ${id} has no photograph to suggest from.`);
  if (landmarks.length !== count && landmarks.some(isPlaced)) {
    throw new InputError(
      `Specimen ${id} has ${landmarks.length} landmarks where the scheme has ${count}. Mend that first.`,
    );
  }
  const stamp = await fileStamp(path);
  if (opened?.stamp !== stamp) opened = { stamp, image: await readPyramid(path) };
  // An accepted guess must not make the remaining guesses look surer.
  const given = placedByHand(specimen).map((byHand, i) => (byHand ? landmarks[i] : null));
  return suggestLandmarks(model, opened.image, given, options);
}
