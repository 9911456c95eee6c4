import { variantSpellings } from '../common/names';
import { listed, naturalOrder } from '../common/words';
import type { Specimen } from './schema';

/** The specimen's value, or '' where it has none. Safe for names such as "constructor". */
export function classifierValue(
  specimen: Pick<Specimen, 'classifiers'>,
  classifier: string,
): string {
  return Object.hasOwn(specimen.classifiers, classifier) ? specimen.classifiers[classifier] : '';
}

/** The distinct values in natural order. A group's place here decides its colour everywhere. */
export function classifierLevels(specimens: readonly Specimen[], classifier: string): string[] {
  const values = new Set(specimens.map((specimen) => classifierValue(specimen, classifier)));
  values.delete('');
  return [...values].sort(naturalOrder);
}

/** The values of one classifier that differ only in case or blanks. */
export interface SimilarLevels {
  classifier: string;
  /** Each set of spellings, the commonest first. */
  spellings: string[][];
}

/** In "AA", "Aa" and "aa" the case is the point. */
function areGenotypes(classifier: string, spellings: string[][]): boolean {
  const isGenotype = (level: string): boolean => /^(?:(\p{L})\/?\1 ?)+$/iu.test(level);
  const levels = spellings.flat();
  return (
    /genotype|allele/i.test(classifier) ||
    (levels.every(isGenotype) && levels.some((level) => /\p{Lu}\/?\p{Ll}/u.test(level)))
  );
}

/** The classifiers in which one group seems to be spelt in several ways, as "F" and "f". */
export function similarLevels(
  specimens: readonly Specimen[],
  classifiers: readonly string[],
): SimilarLevels[] {
  return classifiers.flatMap((classifier) => {
    const values = specimens.map((each) => classifierValue(each, classifier));
    const spellings = variantSpellings(values.filter((value) => /[^\d.-]/.test(value)));
    const areSlips = spellings.length > 0 && !areGenotypes(classifier, spellings);
    return areSlips ? { classifier, spellings } : [];
  });
}

/** "sex has “F” and “f”; “M” and “m”". */
export function similarLevelsText({ classifier, spellings }: SimilarLevels): string {
  const sets = spellings.slice(0, 3).map((levels) => listed(levels.map((level) => `“${level}”`)));
  return `${classifier} has ${sets.join('; ')}${spellings.length > 3 ? '; and more' : ''}`;
}

export function similarLevelsWarning(similar: SimilarLevels): string {
  return `The classifier ${similarLevelsText(similar)}, which count as different groups. If they are the same, merge them.`;
}

/** The number that a classifier value spells, or `null`. */
export function numberIn(value: string): number | null {
  const isNumber = /^\s*[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?\s*$/i.test(value);
  return isNumber && Number.isFinite(Number(value)) ? Number(value) : null;
}

/**
 * Whether a classifier holds measurements rather than the names of groups. Most values decide it,
 * so that one "n/a" among ages is reported rather than turning every age into a group.
 */
export function holdsNumbers(specimens: readonly Specimen[], classifier: string): boolean {
  const levels = classifierLevels(specimens, classifier);
  const numeric = levels.filter((level) => numberIn(level.replace(',', '.')) !== null);
  return 2 * numeric.length > levels.length;
}
