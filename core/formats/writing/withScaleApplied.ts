import { InputError } from '../../common/InputError';
import { counted, listed } from '../../common/words';
import type { Study } from '../../study/schema';
import { mapPoints, placedPoints } from '../mapPoints';

/** Why the specimens cannot all be put in one unit, if they cannot. */
export function scaleProblem({ specimens }: Study): string | undefined {
  const digitised = specimens.filter((specimen) => placedPoints(specimen).length > 0);
  const lacking = digitised.filter(({ scale }) => scale === null).map(({ id }) => id);
  if (lacking.length > 0)
    return `there is no scale for ${counted(lacking.length, 'specimen')} (${listed(lacking, 3)})`;
  const units = new Set(digitised.flatMap(({ unit }) => unit ?? []));
  return units.size > 1 ? `the scales are in different units (${listed([...units])})` : undefined;
}

/** The study with coordinates multiplied by their scales, after which they fit no photograph. */
export function withScaleApplied(study: Study): Study {
  const problem = scaleProblem(study);
  if (problem)
    throw new InputError(`Coordinates cannot be scaled: ${problem}. Write them as digitised.`);
  const specimens = study.specimens.map((specimen) => ({
    ...mapPoints(specimen, (point) => point.map((value) => value * (specimen.scale ?? 1))),
    scale: null,
  }));
  return { ...study, specimens };
}
