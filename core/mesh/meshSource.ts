import { InputError } from '../common/InputError';
import type { Matrix } from '../linalg/matrix';
import { configurationOf, notAnalysed } from '../shape/chosenShape';
import { reflect } from '../shape/configuration';
import { procrustesDistance } from '../shape/procrustes/fitOnto';
import type { Superimposition } from '../shape/Superimposition';
import type { Specimen, Study } from '../study/schema';

/**
 * The specimen whose mesh stands for a shape: the one asked for, or else the analysed specimen with
 * a mesh that is nearest to it, which needs the least warping.
 */
export function meshSource(
  study: Study,
  superimposition: Superimposition,
  shape: Matrix,
  key: string | null = null,
): Specimen {
  const analysed = new Set(superimposition.digitised.keys);
  if (key !== null && !analysed.has(key)) throw notAnalysed(superimposition, key);
  let best: { specimen: Specimen; distance: number } | undefined;
  for (const specimen of study.specimens) {
    if (
      specimen.mesh === null ||
      !analysed.has(specimen.key) ||
      (key ?? specimen.key) !== specimen.key
    )
      continue;
    const own = configurationOf(superimposition, specimen.key);
    if (specimen.mirrored) reflect(own.data, 3);
    const distance = procrustesDistance(own, shape);
    if (!best || distance < best.distance) best = { specimen, distance };
  }
  if (best) return best.specimen;
  throw new InputError(
    'None of the specimens analysed has a mesh. Finish the landmarks of one that has, or attach a mesh to one that is finished.',
  );
}
