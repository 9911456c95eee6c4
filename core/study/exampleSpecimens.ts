import { isPlaced } from './landmarks';
import type { Scheme, Specimen } from './schema';

/** Whether it is included and has every landmark of the scheme placed. */
export function isComplete({ included, landmarks }: Specimen, scheme: Scheme): boolean {
  const count = scheme.landmarks.length;
  return included && count > 0 && landmarks.length === count && landmarks.every(isPlaced);
}

/** The specimens that can show how a photograph is to be digitised, in the study's order. */
export function exampleSpecimens(specimens: readonly Specimen[], scheme: Scheme): Specimen[] {
  return specimens.filter((specimen) => specimen.image !== null && isComplete(specimen, scheme));
}

/** Whether its photograph was found. One that was not keeps the name that the file gave it. */
export function hasPhotograph({ image }: Specimen): boolean {
  return image !== null && /^(?:[\\/]|[a-z]:[\\/])/i.test(image);
}
