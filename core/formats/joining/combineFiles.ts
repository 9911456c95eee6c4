import { InputError } from '../../common/InputError';
import { composed, folded, variantSpellings } from '../../common/names';
import { listed } from '../../common/words';
import type { NewSpecimen } from '../../study/createStudy';
import { inSerialOrder } from '../fileNames';
import type { LandmarkFile } from '../LandmarkFile';

/** The classifier that says which of several files a specimen came from. */
export const FILE_CLASSIFIER = 'file';

export interface NamedFile extends LandmarkFile {
  name: string;
}

export interface Combined extends LandmarkFile {
  warnings: string[];
}

const isDistinct = (names: string[]): boolean =>
  !names.includes('') && new Set(names).size === names.length;

/** Normalises names to NFC. JSON, XML and file names can hold accents as separate characters. */
function withComposedNames(file: NamedFile): NamedFile {
  const label = (name: string): string => composed(name).trim();
  const specimens = file.specimens.map((specimen) => ({
    ...specimen,
    id: composed(specimen.id),
    classifiers: Object.fromEntries(
      Object.entries(specimen.classifiers ?? {}).map((entry) => entry.map(composed)),
    ),
  }));
  return {
    ...file,
    specimens,
    landmarkNames: file.landmarkNames?.map(label),
    curveNames: file.curveNames?.map(label),
  };
}

/**
 * The lists with one spelling for labels that differ only in case or blanks: the commonest, or with
 * `keepOrder` the first list's. Labels that stand together in any list are different landmarks.
 */
function inOneSpelling(
  lists: string[][],
  { keepOrder }: CombineOptions,
): { lists: string[][]; merged: string[][] } {
  const merged = variantSpellings(lists.flat())
    .filter((spellings) =>
      lists.every((names) => spellings.filter((each) => names.includes(each)).length < 2),
    )
    .map((spellings) => {
      const usual =
        (keepOrder && spellings.find((each) => lists[0].includes(each))) || spellings[0];
      return [usual, ...spellings.filter((each) => each !== usual)];
    });
  const usual = new Map(
    merged.flatMap((spellings) => spellings.map((each) => [each, spellings[0]])),
  );
  return { lists: lists.map((names) => names.map((name) => usual.get(name) ?? name)), merged };
}

/**
 * Landmark names to match files by. Automatic labels such as "F-3" are ignored in favour of order.
 */
function identifyingNames({ landmarkNames: names = [], namesIdentify }: LandmarkFile): string[] {
  const identify = namesIdentify ?? names.some((name) => !/\d$/.test(name));
  return identify && isDistinct(names) ? names : [];
}

/** The union of the lists, if they overlap enough to be names from one scheme. */
function unite(lists: string[][], { keepOrder }: CombineOptions): string[] | undefined {
  const named = lists.filter((names) => names.length > 0);
  const all = new Set(named[0]);
  for (const names of named) {
    if (!names.some((name) => all.has(name))) return undefined;
    for (const name of names) all.add(name);
  }
  if (named.length < 2) return undefined;
  return keepOrder ? [...all] : inSerialOrder([...all]);
}

function rearranged<T>(items: T[], from: string[], to: string[], absent: T): T[] {
  if (from.length === 0 || items.length === 0 || items.length > from.length) return items;
  const byName = new Map(from.map((name, i) => [name, items[i]]));
  return to.map((name) => {
    const item = byName.get(name);
    return item === undefined ? absent : item;
  });
}

function commonDimensions(files: NamedFile[]): 2 | 3 {
  const digitised = files.filter(({ specimens }) =>
    specimens.some(({ landmarks, curves = [] }) =>
      [landmarks, ...curves].some(({ length }) => length > 0),
    ),
  );
  const first = digitised[0] ?? files[0];
  const other = digitised.find(({ dimensions }) => dimensions !== first.dimensions);
  if (!other) return first.dimensions;
  throw new InputError(
    `${other.name} is ${other.dimensions}D but ${first.name} is ${first.dimensions}D. ` +
      'A study holds one kind: open them separately.',
  );
}

function orderWarnings(files: NamedFile[]): string[] {
  const [first, ...others] = files.filter(({ landmarkNames = [] }) => landmarkNames.some(Boolean));
  const places = new Map(first?.landmarkNames?.map((name, i) => [folded(name), i]));
  if (places.size !== first?.landmarkNames?.length) return [];
  const differing = others.filter(({ landmarkNames = [] }) =>
    landmarkNames.some((name, i) => (places.get(folded(name)) ?? i) !== i),
  );
  if (differing.length === 0) return [];
  return [
    `Landmarks were matched by their order, but the labels in ${listed(differing.map((f) => f.name))} ` +
      `run differently from those in ${first.name}. Check those specimens.`,
  ];
}

export interface CombineOptions {
  /** Leave the first file's landmarks where they are, as when adding to a study. */
  keepOrder?: boolean;
}

/** Makes one list of specimens, matching landmarks and curves by name where the files name them. */
export function combineFiles(given: NamedFile[], options: CombineOptions = {}): Combined {
  const files = given.map(withComposedNames);
  if (files.length === 1) return { ...files[0], warnings: [] };
  const { lists: names, merged } = inOneSpelling(files.map(identifyingNames), options);
  const { lists: curves, merged: mergedCurves } = inOneSpelling(
    files.map(({ curveNames = [] }) => (isDistinct(curveNames) ? curveNames : [])),
    options,
  );
  const [allNames, allCurves] = [unite(names, options), unite(curves, options)];
  const specimens = files.flatMap((file, i) =>
    file.specimens.map((specimen): NewSpecimen => ({
      ...specimen,
      ...(allNames && { landmarks: rearranged(specimen.landmarks, names[i], allNames, 'missing') }),
      ...(allCurves && { curves: rearranged(specimen.curves ?? [], curves[i], allCurves, []) }),
    })),
  );
  const warnings = allNames ? [] : orderWarnings(files);
  const respelt = [...merged, ...mergedCurves].map(
    ([usual, ...others]) => `${others.map((each) => `"${each}"`).join(' or ')} as "${usual}"`,
  );
  if (respelt.length > 0)
    warnings.push(`Labels that differ only in case or blanks were matched: ${listed(respelt, 4)}.`);
  const lacking = files.filter(
    (_, i) => names[i].length > 0 && names[i].length < (allNames?.length ?? 0),
  );
  if (lacking.length > 0) {
    const which = listed(lacking.map(({ name }) => name));
    warnings.push(`Landmarks were matched by name. Those not in ${which} count as missing there.`);
  }
  // A mistyped label would add a landmark that all other files lack, so the error names that label.
  const bearers = new Map<string, string[]>();
  names.forEach((own, i) => {
    for (const name of own)
      if (!bearers.get(name)?.push(files[i].name)) bearers.set(name, [files[i].name]);
  });
  const lone = [...bearers].flatMap(([name, [file, other]]) =>
    other === undefined ? `"${name}" in ${file}` : [],
  );
  if (lacking.length > 2 && lone.length > 0)
    warnings.push(`Some labels occur in one file only, and may be mistyped: ${listed(lone, 4)}.`);
  const unnamed = files.filter((_, i) => allNames && names[i].length === 0);
  if (unnamed.length > 0) {
    const which = listed(unnamed.map(({ name }) => name));
    warnings.push(`Landmarks have no names in ${which}, and were taken in their order.`);
  }
  const first = files.find(({ landmarkNames }) => landmarkNames?.length) ?? files[0];
  return {
    dimensions: commonDimensions(files),
    specimens,
    landmarkNames: allNames ?? first.landmarkNames,
    curveNames: allCurves ?? files.find(({ curveNames }) => curveNames?.length)?.curveNames,
    links: allNames ? undefined : files.find(({ links }) => links?.length)?.links,
    warnings,
  };
}
