// Settings, subsets and analyses name classifiers, their values and landmarks. A name follows a
// renaming. What is removed stays named, so that whatever used it stops and says so.
import { InputError } from '../common/InputError';
import { listed } from '../common/words';
import { parsePointList, pointListText } from './pointList';
import type { Study } from './schema';

export type Renaming =
  | { of: 'classifier'; from: string; to: string }
  | { of: 'level'; classifier: string; from: readonly string[]; to: string }
  /** `rename` maps "7" or "C2" to its new name, or to `null` if it is removed. */
  | { of: 'points'; rename: (name: string) => string | null };

/** Takes the place of a removed landmark in a list, since its number now belongs to another. */
const REMOVED = '?';

export function followClassifier(name: string, renaming: Renaming): string {
  return renaming.of === 'classifier' && renaming.from === name ? renaming.to : name;
}

export function followLevel(classifier: string, level: string, renaming: Renaming): string {
  const concerned = renaming.of === 'level' && renaming.classifier === classifier;
  return concerned && renaming.from.includes(level) ? renaming.to : level;
}

/** A list such as "1-4, 9, C2" after a renumbering. Text that cannot be read stays as it is. */
export function followPoints(text: string, renaming: Renaming): string {
  if (renaming.of !== 'points') return text;
  try {
    const renamed = parsePointList(text.replaceAll(REMOVED, ' ')).map(renaming.rename);
    const kept = pointListText(renamed.filter((name) => name !== null));
    const hasLost = text.includes(REMOVED) || renamed.includes(null);
    return [kept, hasLost && REMOVED].filter(Boolean).join(', ');
  } catch (error) {
    if (error instanceof InputError) return text;
    throw error;
  }
}

/** Completes a sentence about whatever uses these classifiers, if the study lacks one. */
export function lostClassifier(names: readonly string[], { classifiers }: Study): string | null {
  const lost = names.find((name) => !classifiers.includes(name));
  if (lost === undefined) return null;
  const remedy =
    classifiers.length > 0
      ? `Choose from ${listed(classifiers, 12)}, or add it.`
      : 'Add a classifier table first.';
  return `uses the classifier “${lost}”, which the study does not have. ${remedy}`;
}

/** The same for a list of landmarks. */
export function lostPoints(text: string): string | null {
  return text.includes(REMOVED)
    ? `used a landmark or curve that has been removed. In its list, “${text}”, delete the ${REMOVED} to go on without it.`
    : null;
}
