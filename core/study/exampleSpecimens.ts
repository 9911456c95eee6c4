import { counted } from '../common/words';
import { isPlaced, settledCount } from './landmarks';
import { provenanceOf } from './provenance';
import type { Scheme, Specimen } from './schema';

/** With fewer examples, how far to trust a suggestion cannot be measured. */
export const FEWEST_EXAMPLES = 3;

/** Whether it is included and has every landmark of the scheme placed. */
export function isComplete({ included, landmarks }: Specimen, scheme: Scheme): boolean {
  const count = scheme.landmarks.length;
  return included && count > 0 && landmarks.length === count && landmarks.every(isPlaced);
}

/** Which landmarks the user placed or corrected herself. Only those are evidence of where one goes. */
export function placedByHand(specimen: Specimen): boolean[] {
  return provenanceOf(specimen).map((provenance) => provenance === 'placed');
}

function canTeach(specimen: Specimen): boolean {
  const points = specimen.landmarks.filter(isPlaced);
  return (
    points.length >= Math.max(3, specimen.landmarks.length / 2) &&
    points.some((point) => Math.hypot(...point.map((x, axis) => x - points[0][axis])) > 1) &&
    placedByHand(specimen).includes(true)
  );
}

// The window counts the examples after every edit.
const teaching = new WeakMap<Specimen, boolean>();

/** The finished specimens that show how a photograph is to be digitised, in the study's order. */
export function exampleSpecimens(specimens: readonly Specimen[], scheme: Scheme): Specimen[] {
  const count = scheme.landmarks.length;
  return specimens.filter((specimen) => {
    const { included, image, landmarks } = specimen;
    if (!included || image === null || landmarks.length !== count) return false;
    const teaches =
      teaching.get(specimen) ?? (settledCount(specimen) === count && canTeach(specimen));
    teaching.set(specimen, teaches);
    return teaches;
  });
}

export function tooFewExamples(count: number, fewest = FEWEST_EXAMPLES): string {
  return `Suggestions need ${counted(fewest, 'finished specimen')} with landmarks that you placed yourself; so far there ${count === 1 ? 'is' : 'are'} ${count || 'none'}.`;
}

/** Whether its photograph was found. One that was not keeps the name that the file gave it. */
export function hasPhotograph({ image }: Specimen): boolean {
  return image !== null && /^(?:[\\/]|[a-z]:[\\/])/i.test(image);
}
