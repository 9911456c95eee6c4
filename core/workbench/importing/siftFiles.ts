import { basename } from 'node:path';

import { folded } from '../../common/names';
import { counted, listed } from '../../common/words';
import { stemOf } from '../../formats/fileNames';
import type { Reading } from '../../formats/Reading';
import { commonest } from '../../formats/tables/sheets/Sheet';
import type { NewSpecimen } from '../../study/createStudy';
import { isPlaced } from '../../study/landmarks';
import { distanceBetween } from '../../study/polyline';
import type { Point } from '../../study/schema';
import type { ImportedFile } from './importFile';

/** Two formats round differently. Digitising again moves points by more than this share of size. */
const ROUNDING = 1e-3;

/** An id such as "0" may be in every file, and then says nothing about copies. */
const MOST_NAMESAKES = 20;

/** One of several files that are opened together. */
export interface OpenedFile {
  path: string;
  /** Whether it came with a folder, rather than being chosen itself. */
  inFolder: boolean;
  reading: Reading;
  file: ImportedFile;
}

export interface Sifted {
  kept: OpenedFile[];
  warnings: string[];
}

const namesIn = (files: OpenedFile[]): string =>
  listed(
    files.map(({ file }) => file.name),
    4,
  );

/** Any table of numbers can pass for coordinates, unlike a file in a landmark program's format. */
export const isTable = ({ understood }: Reading): boolean => understood.format === 'table';

const pointsOf = ({ landmarks, curves = [] }: NewSpecimen): Point[] =>
  [...landmarks, ...curves.flat()].filter(isPlaced);

/** Links, sliders and pairs hold nothing but the numbers of the other files' points. */
function holdsLandmarkNumbers({ file }: OpenedFile, pointCount: number): boolean {
  const isNumber = (value: number): boolean =>
    Number.isInteger(value) && value >= 0 && value <= pointCount;
  return file.specimens.every((specimen) => {
    const points = pointsOf(specimen);
    return points.length > 0 && points.every((point) => point.every(isNumber));
  });
}

/** Sets aside the links, sliders and measurements that lie among landmark files. */
function withoutOtherTables(files: OpenedFile[]): Sifted {
  const pointCount = files.reduce(
    (most, { file }) =>
      file.specimens.slice(0, 1).reduce((a, each) => Math.max(a, pointsOf(each).length), most),
    0,
  );
  const numbering = new Set(
    files.filter(
      (each) =>
        (isTable(each.reading) || each.reading.understood.format === 'nts') &&
        holdsLandmarkNumbers(each, pointCount),
    ),
  );
  // If half the files look like lists of landmark numbers, they are really integer coordinates.
  const rest = files.filter((each) => !numbering.has(each));
  const specimensIn = (some: Iterable<OpenedFile>): number =>
    [...some].reduce((sum, { file }) => sum + file.specimens.length, 0);
  if (rest.length === 0 || (rest.length < numbering.size && specimensIn(rest) < numbering.size))
    return { kept: files, warnings: [] };

  const native = rest.filter(({ reading }) => !isTable(reading));
  const sizeOf = ({ file }: OpenedFile): string =>
    `${file.dimensions} ${commonest(file.specimens.map(({ landmarks }) => landmarks.length))}`;
  const sizes = new Set(native.map(sizeOf));
  const foreign = new Set(
    rest.filter((each) => native.length > 0 && each.inFolder && !sizes.has(sizeOf(each))),
  );
  const skipped = (some: Set<OpenedFile>, reason: string): string[] =>
    some.size > 0 ? [`Skipped ${namesIn([...some])}: ${reason}`] : [];
  return {
    kept: rest.filter((each) => !foreign.has(each)),
    warnings: [
      ...skipped(
        numbering,
        'the cells are landmark numbers, not coordinates. Add such a table as links, sliders or pairs.',
      ),
      ...skipped(
        foreign,
        'the columns do not fit the landmarks of the other files. Open such a table by itself if it does hold landmarks.',
      ),
    ],
  };
}

/** Lengths between points, as shares of their sum: the same whatever the units, origin or axes. */
function proportionsOf(points: Point[]): number[] {
  const lengths = [1, 2].flatMap((step) =>
    points.map((point, i) => distanceBetween(point, points[(i + step) % points.length])),
  );
  const mean = lengths.reduce((a, b) => a + b, 0) / lengths.length;
  return lengths.map((length) => length / mean);
}

/** A format without curves holds the landmarks alone, or the curves' points as landmarks. */
function isCopy(a: NewSpecimen, b: NewSpecimen): boolean {
  const agree = (first: Point[], second: Point[]): boolean => {
    if (first.length !== second.length || first.length < 3) return false;
    const other = proportionsOf(second);
    return proportionsOf(first).every((share, i) => Math.abs(share - other[i]) <= ROUNDING);
  };
  const [ownA, ownB] = [a, b].map(({ landmarks }) => landmarks.filter(isPlaced));
  const areBlank = pointsOf(a).length + pointsOf(b).length === 0;
  return areBlank || agree(ownA, ownB) || agree(pointsOf(a), pointsOf(b));
}

/** How much a file holds besides coordinates, so that the fuller of two copies is kept. */
function fullness({ file }: OpenedFile): number {
  const [{ curves = [], scale, unit, classifiers = {} }] = file.specimens;
  const details = [
    scale,
    unit,
    file.imageNames[0],
    Object.keys(classifiers).length,
    file.landmarkNames?.some(Boolean),
  ];
  return details.filter(Boolean).length + (curves.length > 0 ? details.length + 1 : 0);
}

const endingOf = ({ path }: OpenedFile): string =>
  basename(path).normalize().slice(stemOf(path).length).toLowerCase();

const formatOf = (each: OpenedFile): string =>
  `${each.reading.understood.format} ${endingOf(each)}`;

/** Reads once what was saved in two formats: specimens with the same name and the same shape. */
function withoutCopies(files: OpenedFile[]): Sifted {
  const formats = new Map(files.map((each) => [each, formatOf(each)]));
  if (new Set(formats.values()).size < 2) return { kept: files, warnings: [] };
  const namesOf = ({ path }: OpenedFile, { id }: NewSpecimen, place: number): string[] => [
    `id ${folded(id)}`,
    `file ${folded(stemOf(path))} ${place}`,
  ];
  const seen = new Map<string, { owner: OpenedFile; specimen: NewSpecimen }[]>();
  const copies = new Map<OpenedFile, OpenedFile>();
  const namesakes = new Set<OpenedFile>();
  // The format that has every specimen is preferred, so that all come with the same units.
  const totals = new Map<string | undefined, number>();
  for (const [{ file }, format] of formats)
    totals.set(format, (totals.get(format) ?? 0) + file.specimens.length);
  const totalOf = (each: OpenedFile): number => totals.get(formats.get(each)) ?? 0;
  const fullestFirst = [...files].sort(
    (a, b) =>
      totalOf(b) - totalOf(a) ||
      b.file.specimens.length - a.file.specimens.length ||
      fullness(b) - fullness(a),
  );
  for (const each of fullestFirst) {
    const { specimens } = each.file;
    const earlier = (name: string): { owner: OpenedFile; specimen: NewSpecimen }[] =>
      (seen.get(name) ?? []).filter(({ owner }) => formats.get(owner) !== formats.get(each));
    const originals = specimens.map((specimen, i) =>
      namesOf(each, specimen, i)
        .flatMap(earlier)
        .find((other) => isCopy(specimen, other.specimen)),
    );
    if (originals[0] && originals.every(Boolean)) {
      copies.set(each, originals[0].owner);
      continue;
    }
    const twins = [
      ...earlier(namesOf(each, specimens[0], 0)[1]),
      ...originals.flatMap((one) => one ?? []),
    ];
    for (const { owner } of twins) namesakes.add(owner).add(each);
    specimens.forEach((specimen, i) => {
      for (const name of namesOf(each, specimen, i)) {
        const bearers = seen.get(name) ?? [];
        if (bearers.length < MOST_NAMESAKES)
          seen.set(name, [...bearers, { owner: each, specimen }]);
      }
    });
  }
  const [skipped, doubled] = [copies, namesakes].map((some) =>
    files.filter((each) => some.has(each)),
  );
  const total = skipped.reduce((sum, { file }) => sum + file.specimens.length, 0);
  const warnings = [
    skipped.length > 0 &&
      `${counted(total, 'specimen was', 'specimens were')} saved twice, in two formats. Read ${namesIn([...new Set(skipped.flatMap((each) => copies.get(each) ?? []))])}, and skipped ${namesIn(skipped)}.`,
    doubled.length > 0 &&
      `${namesIn(doubled)} seem to hold the same specimens twice, in two formats, but not with the same landmarks. All were read: open one format, or exclude the copies.`,
  ];
  return {
    kept: files.filter((each) => !copies.has(each)),
    warnings: warnings.flatMap((each) => each || []),
  };
}

/** Of files that were opened together, those that hold specimens of their own. */
export function siftFiles(files: OpenedFile[]): Sifted {
  if (files.length < 2) return { kept: files, warnings: [] };
  const tables = withoutOtherTables(files);
  const copies = withoutCopies(tables.kept);
  return { kept: copies.kept, warnings: [...tables.warnings, ...copies.warnings] };
}
