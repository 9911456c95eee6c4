import { InputError } from '../common/InputError';
import { listed } from '../common/words';
import type { NewSpecimen } from '../study/createStudy';
import type { LandmarkFile } from './LandmarkFile';
import { inSerialOrder } from './serialNames';

export interface NamedFile extends LandmarkFile {
  name: string;
}

export interface Combined extends LandmarkFile {
  warnings: string[];
}

const isDistinct = (names: string[]): boolean =>
  !names.includes('') && new Set(names).size === names.length;

/** Labels such as "F-3" are handed out by the program, so they say less than the order does. */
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
  const places = new Map(first?.landmarkNames?.map((name, i) => [name, i]));
  if (places.size !== first?.landmarkNames?.length) return [];
  const differing = others.filter(({ landmarkNames = [] }) =>
    landmarkNames.some((name, i) => (places.get(name) ?? i) !== i),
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
export function combineFiles(files: NamedFile[], options: CombineOptions = {}): Combined {
  if (files.length === 1) return { ...files[0], warnings: [] };
  const names = files.map(identifyingNames);
  const curves = files.map(({ curveNames = [] }) => (isDistinct(curveNames) ? curveNames : []));
  const [allNames, allCurves] = [unite(names, options), unite(curves, options)];
  const specimens = files.flatMap((file, i) =>
    file.specimens.map((specimen): NewSpecimen => ({
      ...specimen,
      ...(allNames && { landmarks: rearranged(specimen.landmarks, names[i], allNames, 'missing') }),
      ...(allCurves && { curves: rearranged(specimen.curves ?? [], curves[i], allCurves, []) }),
    })),
  );
  const warnings = allNames ? [] : orderWarnings(files);
  const lacking = files.filter(
    (_, i) => names[i].length > 0 && names[i].length < (allNames?.length ?? 0),
  );
  if (lacking.length > 0) {
    const which = listed(lacking.map(({ name }) => name));
    warnings.push(`Landmarks were matched by name. Those not in ${which} count as missing there.`);
  }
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
