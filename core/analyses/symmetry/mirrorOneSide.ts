import { InputError } from '../../common/InputError';
import { listed } from '../../common/words';
import { rowOf, selectRows } from '../../linalg/matrix';
import { alignSpecimens } from '../../shape/alignSpecimens';
import { reflect } from '../../shape/configuration';
import { type Grouping, groupSpecimens } from '../../shape/groupSpecimens';
import { procrustesDistance } from '../../shape/procrustes/fitOnto';
import { generalisedProcrustes } from '../../shape/procrustes/generalisedProcrustes';
import { classifierValue } from '../../study/classifiers';
import type { Specimen, Study } from '../../study/schema';

/** The specimens of each side; there must be exactly two sides. */
export function groupSides(specimens: readonly Specimen[], classifier: string): Grouping {
  const sides = groupSpecimens(specimens, [classifier]);
  if (sides.levels.length === 2) return sides;
  throw new InputError(
    `“${classifier}” should name two sides, but holds ${sides.levels.length === 1 ? 'only ' : ''}` +
      `${listed(sides.levels)}. Correct its values, or choose another classifier.`,
  );
}

/**
 * Where the two sides are still mirror images, the study with its first side mirrored, and that
 * side's name. Otherwise the study as it is.
 */
export function mirrorOneSide(
  study: Study,
  classifier: string,
): { study: Study; side: string | null } {
  // Sliding against a mean of mirror images would be meaningless.
  const superimposition = { ...study.settings.superimposition, slide: 'none' as const };
  const fit = alignSpecimens({ ...study, settings: { ...study.settings, superimposition } });
  const { levels, members } = groupSides(fit.specimens, classifier);
  const [first, second] = members.map((rows) => {
    const configurations = selectRows(fit.digitised.configurations, rows);
    rows.forEach((row, i) => {
      if (fit.specimens[row].mirrored) reflect(rowOf(configurations, i), fit.dimensions);
    });
    return generalisedProcrustes(configurations, fit.dimensions).consensus;
  });
  const asDigitised = procrustesDistance(first, second);
  reflect(first.data, fit.dimensions);
  if (asDigitised <= procrustesDistance(first, second)) return { study, side: null };
  return { study: mirrorSide(study, classifier, levels[0]), side: levels[0] };
}

export function mirrorSide(study: Study, classifier: string, side: string): Study {
  const specimens = study.specimens.map((specimen) =>
    classifierValue(specimen, classifier) === side
      ? { ...specimen, mirrored: !specimen.mirrored }
      : specimen,
  );
  return { ...study, specimens };
}
