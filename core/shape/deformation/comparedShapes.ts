import type { ShapeChoice } from '../../study/settings/deform';
import { type ChosenShape, chosenShape } from '../chosenShape';
import type { Superimposition } from '../Superimposition';

export interface Comparison {
  from: ShapeChoice;
  /** `null` stands for the specimen farthest from the mean. */
  to: ShapeChoice | null;
}

/** A chosen shape. An id that is a bare number would read as a count in a title, so it gets a noun. */
export function namedShape(superimposition: Superimposition, choice: ShapeChoice): ChosenShape {
  const chosen = chosenShape(superimposition, choice);
  return /^\d+$/.test(chosen.label) ? { ...chosen, label: `Specimen ${chosen.label}` } : chosen;
}

/** The second shape of a comparison, with `null` made definite. */
export function resolveTarget(
  { distances, specimens }: Superimposition,
  to: Comparison['to'],
): ShapeChoice {
  if (to) return to;
  const farthest = distances.reduce(
    (best, distance, i) => (distance > distances[best] ? i : best),
    0,
  );
  return { kind: 'specimen', key: specimens[farthest].key };
}

/** The two ends of a comparison, and the points that are estimates in either. */
export function comparedShapes(
  superimposition: Superimposition,
  comparison: Comparison,
): { from: ChosenShape; to: ChosenShape; estimated: number[] } {
  const from = namedShape(superimposition, comparison.from);
  const to = namedShape(superimposition, resolveTarget(superimposition, comparison.to));
  return { from, to, estimated: [...new Set([...from.estimated, ...to.estimated])] };
}
