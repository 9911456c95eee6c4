import * as z from 'zod';

import { InputError } from '../../common/InputError';
import { followClassifier, followLevel, lostClassifier } from '../../study/references';
import { commaList, type Field, type FieldOptions } from './Field';

export interface ClassifierField extends Field<string | null> {
  sort: 'classifier';
  /** What choosing no classifier is called. */
  none: string;
}

/** One classifier, or none. */
export function classifierField({
  label,
  flag,
  none = 'None',
}: FieldOptions & { none?: string }): ClassifierField {
  return {
    sort: 'classifier',
    label,
    none,
    schema: z.string().nullable().default(null),
    flag: flag && { ...flag, argument: 'column', parse: (text) => text || null },
    follow: (name, renaming) => name && followClassifier(name, renaming),
    lost: (name, study) => lostClassifier(name === null ? [] : [name], study),
  };
}

export interface ClassifiersField extends Field<string[]> {
  sort: 'classifiers';
}

/** Any number of classifiers, whose combinations are the groups. */
export function classifiersField({ label, flag }: FieldOptions): ClassifiersField {
  return {
    sort: 'classifiers',
    label,
    schema: z.array(z.string()).default([]),
    flag: flag && { ...flag, argument: 'columns', parse: commaList },
    follow: (names, renaming) => names.map((name) => followClassifier(name, renaming)),
    lost: lostClassifier,
  };
}

type LevelPair = [from: string | null, to: string | null];

export interface LevelPairField extends Field<LevelPair> {
  sort: 'levelPair';
  dependsOn: string;
}

function twoLevels(text: string): LevelPair {
  const [from, to, ...more] = commaList(text);
  if (to !== undefined && more.length === 0) return [from, to];
  throw new InputError('Expected two values, as in 7,150.');
}

/** Two values of the classifier in the field `of`; by default its first and its last. */
export function levelPairField({
  of,
  flag,
}: Pick<FieldOptions, 'flag'> & { of: string }): LevelPairField {
  const level = z.string().nullable();
  return {
    sort: 'levelPair',
    label: 'From and to',
    dependsOn: of,
    schema: z.tuple([level, level]).default([null, null]),
    flag: flag && { ...flag, argument: 'from,to', parse: twoLevels },
    follow([from, to], renaming, others) {
      const classifier = String(others[of]);
      return [
        from && followLevel(classifier, from, renaming),
        to && followLevel(classifier, to, renaming),
      ];
    },
  };
}
