import { InputError } from '../common/InputError';
import { composed } from '../common/names';
import { listed } from '../common/words';
import { classifierLevels, classifierValue, numberIn } from './classifiers';
import { parsePointList, pointListText } from './pointList';
import { lostClassifier, lostPoints } from './references';
import type { Condition, Scheme, Specimen, Study, Subset } from './schema';

/** The test of a search. Each word must be in the id, or begin a word of a classifier's value. */
export function searchFor(text: string): (specimen: Specimen) => boolean {
  const folded = (each: string): string => composed(each).toLowerCase();
  const words = folded(text).split(/\s+/).filter(Boolean);
  // "male" must not find the females.
  const starts = words.map(
    (word) => new RegExp(`(?<!\\p{L})${word.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')}`, 'u'),
  );
  return ({ id, classifiers }) =>
    words.every(
      (word, i) =>
        folded(id).includes(word) || starts[i].test(folded(Object.values(classifiers).join('\n'))),
    );
}

/** The number in a specimen's cell, with either decimal mark, or `null`. */
export function numberOf(specimen: Specimen, classifier: string): number | null {
  return numberIn(classifierValue(specimen, classifier).replace(',', '.'));
}

function meets(specimen: Specimen, condition: Condition): boolean {
  if ('values' in condition) {
    const isListed = condition.values.includes(classifierValue(specimen, condition.classifier));
    return isListed !== condition.except;
  }
  const value = numberOf(specimen, condition.classifier);
  const { min, max } = condition;
  return value !== null && value >= (min ?? -Infinity) && value <= (max ?? Infinity);
}

/** The specimens that meet everything that a subset asks, excluded ones too. */
export function membersOf(
  specimens: readonly Specimen[],
  { conditions, search, keys }: Subset,
): Specimen[] {
  const isFound = searchFor(search);
  const picked = keys && new Set(keys);
  return specimens.filter(
    (specimen) =>
      (picked?.has(specimen.key) ?? true) &&
      isFound(specimen) &&
      conditions.every((condition) => meets(specimen, condition)),
  );
}

/** "sex = male", "age 7 to 40". */
export function conditionText(condition: Condition): string {
  const { classifier } = condition;
  if ('values' in condition) {
    const { except, values } = condition;
    return `${classifier} ${except ? '≠' : '='} ${values.join(', ')}`;
  }
  const { min, max } = condition;
  if (min === null) return max === null ? `any ${classifier}` : `${classifier} ≤ ${max}`;
  return max === null ? `${classifier} ≥ ${min}` : `${classifier} ${min} to ${max}`;
}

/** All that a subset asks, in words. */
export function subsetText({ conditions, search, keys, points }: Subset): string {
  const parts = [
    ...conditions.map(conditionText),
    search.trim() !== '' && `matching “${search.trim()}”`,
    keys !== null && `${keys.length} picked by hand`,
    points.trim() !== '' && `landmarks ${points.trim()}`,
  ];
  return parts.filter(Boolean).join('; ') || 'all specimens';
}

function conditionProblem(study: Study, condition: Condition): string | null {
  const { classifier } = condition;
  const lost = lostClassifier([classifier], study);
  if (lost !== null || !('values' in condition)) return lost;
  const levels = classifierLevels(study.specimens, classifier);
  const absent = condition.values.find((value) => !levels.includes(value));
  return absent === undefined
    ? null
    : `names ${classifier} = ${absent}, which no specimen has. Its values are ${listed(levels, 12)}.`;
}

function pointsProblem({ landmarks, curves }: Scheme, text: string): string | null {
  const lost = lostPoints(text);
  if (lost !== null) return lost;
  const known = [...landmarks.map((_, i) => `${i + 1}`), ...curves.map((_, i) => `C${i + 1}`)];
  const unknown = parsePointList(text).filter((name) => !known.includes(name));
  return unknown.length === 0
    ? null
    : `names landmark ${pointListText(unknown)}, and the scheme has only ${pointListText(known)}.`;
}

/** Refuses a subset that names what the study does not have, or that no specimen belongs to. */
export function checkSubset(study: Study, subset: Subset): void {
  const problem =
    subset.conditions.map((condition) => conditionProblem(study, condition)).find(Boolean) ??
    pointsProblem(study.scheme, subset.points) ??
    (membersOf(study.specimens, subset).length === 0 && 'has no specimens. Ask for less.');
  if (problem) throw new InputError(`The subset “${subset.name}” ${problem}`);
}

/** Excluding the other points lets sliders, links and pairs follow as they do for any exclusion. */
function schemeWithin(scheme: Scheme, text: string): Scheme {
  const kept = new Set(parsePointList(text));
  if (kept.size === 0) return scheme;
  return {
    ...scheme,
    landmarks: scheme.landmarks.map((each, i) =>
      kept.has(`${i + 1}`) ? each : { ...each, included: false },
    ),
    curves: scheme.curves.map((each, i) =>
      kept.has(`C${i + 1}`) ? each : { ...each, semilandmarks: 0 },
    ),
  };
}

type Part = Required<Pick<Study, 'scheme' | 'specimens' | 'within'>>;

/** Superimpositions are remembered by their specimens, so a subset must keep giving the same ones. */
const remembered = new WeakMap<readonly Specimen[], WeakMap<Scheme, Map<string, Part>>>();
const MOST_REMEMBERED = 12;

function partOf(study: Study, subset: Subset): Part {
  const byScheme = remembered.get(study.specimens) ?? new WeakMap<Scheme, Map<string, Part>>();
  const parts = byScheme.get(study.scheme) ?? new Map<string, Part>();
  remembered.set(study.specimens, byScheme.set(study.scheme, parts));
  const key = JSON.stringify(subset);
  const known = parts.get(key);
  if (known) return known;

  checkSubset(study, subset);
  const members = new Set(membersOf(study.specimens, subset));
  const part = {
    scheme: schemeWithin(study.scheme, subset.points),
    specimens: study.specimens.map((each) =>
      members.has(each) ? each : { ...each, included: false },
    ),
    within: { subset: subset.name, keys: new Set([...members].map((each) => each.key)) },
  };
  if (parts.size >= MOST_REMEMBERED) parts.delete([...parts.keys()][0]);
  parts.set(key, part);
  return part;
}

export function subsetNamed({ subsets }: Study, name: string | null): Subset | undefined {
  return subsets.find((subset) => subset.name === name);
}

/**
 * The study with everything outside the named subset excluded, so that it is superimposed afresh.
 * The others stay in the list, which keeps each group's colour. It is for analysis, never to save.
 */
export function withinSubset(study: Study, name: string | null): Study {
  if (name === null) return study;
  const subset = subsetNamed(study, name);
  if (!subset) {
    throw new InputError(
      `The subset “${name}” has been removed. Choose another, or all specimens.`,
    );
  }
  return { ...study, ...partOf(study, subset) };
}

/** What Shapes, Deform and Warps show: the study within the subset chosen above the list. */
export function shownStudy(study: Study): Study {
  return withinSubset(study, study.settings.shapes.subset);
}
