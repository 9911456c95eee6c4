import { InputError } from '../common/InputError';
import { composed } from '../common/names';
import { counted, listed } from '../common/words';
import { classifierLevels } from '../study/classifiers';
import type { Study } from '../study/schema';
import type { ShapeChoice } from '../study/settings/shapeChoice';

/** Reads `mean`, a specimen's id, or `classifier=value`. An id may itself hold an equals sign. */
export function shapeChoiceOf({ specimens, classifiers }: Study, text: string): ShapeChoice {
  if (text === 'mean') return { kind: 'mean' };
  const named = specimens.filter(({ id }) => composed(id) === composed(text));
  if (named.length === 1) return { kind: 'specimen', key: named[0].key };
  if (named.length > 1) {
    throw new InputError(
      `${counted(named.length, 'specimen')} have the id “${text}”. Give each its own.`,
    );
  }
  const classifier = classifiers.find((name) => text.startsWith(`${composed(name)}=`));
  if (classifier !== undefined) {
    const typed = text.slice(composed(classifier).length + 1);
    const level = classifierLevels(specimens, classifier).find((each) => composed(each) === typed);
    return { kind: 'group', classifier, value: level ?? typed };
  }
  if (text.includes('=')) {
    const known = listed(classifiers, 12) || 'none; add them with --classifiers';
    throw new InputError(`There is no classifier “${text.split('=')[0]}”. The study has ${known}.`);
  }
  const ids = listed(specimens.map(({ id }) => id));
  throw new InputError(
    `There is no specimen “${text}”. Give mean, classifier=value, or an id: ${ids}.`,
  );
}
