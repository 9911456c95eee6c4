import { stat } from 'node:fs/promises';
import { basename, dirname, resolve } from 'node:path';

import { InputError } from '../../common/InputError';
import { meshFormatOf } from '../../common/Mesh';
import { composed } from '../../common/names';
import type { OnProgress } from '../../common/progress';
import { counted, listed } from '../../common/words';
import { hasDataExtension, stemOf } from '../../formats/fileNames';
import { type Combined, combineFiles, FILE_CLASSIFIER } from '../../formats/joining/combineFiles';
import { Reading } from '../../formats/Reading';
import type { ReadOptions } from '../../formats/ReadOptions';
import type { ImageFinder } from '../images/ImageFinder';
import { type ImportedFile, importFile } from './importFile';
import { listFolder } from './listFolder';
import { explainingFailure } from './readInput';
import { isTable, type OpenedFile, siftFiles } from './siftFiles';

const mayHoldLandmarks = (path: string): boolean => hasDataExtension(path) && !meshFormatOf(path);

/** The path itself, or the files in a folder that may hold landmarks. */
export async function candidatesIn(path: string): Promise<{ paths: string[]; isFolder: boolean }> {
  const isFolder = (await explainingFailure(path, () => stat(path))).isDirectory();
  if (!isFolder) return { paths: [resolve(path)], isFolder };
  return { paths: (await listFolder(resolve(path))).files.filter(mayHoldLandmarks), isFolder };
}

/** The files that may hold landmarks, one level further down. */
async function candidatesBelow(folder: string): Promise<string[]> {
  const paths: string[][] = [];
  for (const each of (await listFolder(resolve(folder))).folders)
    paths.push((await listFolder(each)).files.filter(mayHoldLandmarks));
  return paths.flat();
}

/**
 * Whether a failed file is simply not a landmark file, such as notes, as opposed to a damaged one.
 */
export function holdsNoLandmarks({ understood }: Reading): boolean {
  return understood.holds !== undefined || understood.description === undefined;
}

export interface ImportWatch {
  /** Gains a `Reading` for each file, so that the caller can see how far a refused one got. */
  readings?: Reading[];
  onProgress?: OnProgress;
  onFile?: (path: string) => void;
}

/** Reads files one after another, and keeps account of those that were passed over. */
class FileCollector {
  readonly opened: OpenedFile[] = [];
  readonly withoutLandmarks: string[] = [];
  readonly warnings: string[] = [];
  /** The refusal of the first file that is of no format that we read. It may say how to export it. */
  firstUnreadable: InputError | undefined;
  readonly #finders = new Map<string, ImageFinder>();

  constructor(
    private readonly options: ReadOptions,
    private readonly readings: Reading[],
    private readonly onFile?: (path: string) => void,
  ) {}

  /** Returns whether any of them held landmarks. */
  async read(paths: string[], inFolder: boolean, onProgress: OnProgress): Promise<boolean> {
    const before = this.opened.length;
    const refused: { path: string; reading: Reading; error: InputError }[] = [];
    for (const [i, path] of paths.entries()) {
      onProgress(i / paths.length);
      const reading = new Reading(composed(basename(path)), this.options);
      this.readings.push(reading);
      this.onFile?.(path);
      const isOther = (): boolean => inFolder && holdsNoLandmarks(reading);
      const file = await importFile(path, reading, this.#finders).catch((error: unknown) => {
        if (!(error instanceof InputError && inFolder && (isOther() || isTable(reading))))
          throw error;
        if (!isOther()) refused.push({ path, reading, error });
        else if (!isTable(reading)) this.firstUnreadable ??= error;
      });
      if (isOther()) this.withoutLandmarks.push(reading.fileName);
      if (file && !isOther()) this.opened.push({ path, inFolder, reading, file });
      else this.readings.pop();
    }
    // An unreadable table is taken for notes if the other files are landmark formats, not tables.
    const found = this.opened.slice(before);
    const areNotes =
      found.length > refused.length && !found.some(({ reading }) => isTable(reading));
    for (const { path, reading, error } of refused) {
      if (areNotes)
        this.warnings.push(
          `Skipped a table that gave no landmarks. ${error.message.replace(/ \(--.*\)$/, '')}`,
        );
      else {
        this.readings.push(reading);
        this.onFile?.(path);
        throw error;
      }
    }
    return found.length > 0;
  }
}

/** Whether file names are worth a classifier: not if they merely repeat or extend the ids. */
function fileNamesTell(opened: OpenedFile[], stems: string[]): boolean {
  const ids = opened.flatMap(({ file }) => file.specimens.map(({ id }) => id));
  if (ids.length > opened.length) return true;
  if (ids.every((id, i) => id === stems[i])) return false;
  return new Set(ids).size < ids.length || stems.some((stem) => /[-_ ]/.test(stem));
}

/** The files, with a classifier for each specimen's file and folder where those tell specimens apart. */
function withOrigins(opened: OpenedFile[]): ImportedFile[] {
  const stems = opened.map(({ path }) => stemOf(path));
  const folders = opened.map(({ path }) => composed(basename(dirname(path))));
  const taken = new Set(
    opened.flatMap(({ file }) =>
      file.specimens.flatMap(({ classifiers = {} }) => Object.keys(classifiers)),
    ),
  );
  const origins = Object.entries({
    folder: folders,
    [FILE_CLASSIFIER]: fileNamesTell(opened, stems) ? stems : [],
  })
    .filter(([, values]) => new Set(values).size > 1)
    .map(([name, values]) => {
      let free = name;
      while (taken.has(free)) free = `source ${free}`;
      return { name: free, values };
    });
  if (origins.length === 0) return opened.map(({ file }) => file);
  return opened.map(({ file }, i) => {
    const origin = Object.fromEntries(origins.map(({ name, values }) => [name, values[i]]));
    const specimens = file.specimens.map((each) => ({
      ...each,
      classifiers: { ...each.classifiers, ...origin },
    }));
    return { ...file, specimens };
  });
}

/** Reads landmark files and folders of them as one. A folder that has none gives those of its subfolders. */
export async function importFiles(
  paths: readonly string[],
  options: ReadOptions,
  { readings = [], onProgress, onFile }: ImportWatch = {},
): Promise<Combined & Pick<ImportedFile, 'imageNames'>> {
  const collector = new FileCollector(options, readings, onFile);
  for (const [done, given] of paths.filter((path) => !meshFormatOf(path)).entries()) {
    const { paths: candidates, isFolder } = await candidatesIn(given);
    const read = (some: string[]): Promise<boolean> =>
      collector.read(some, isFolder, (share) => onProgress?.((done + share) / paths.length));
    if ((await read(candidates)) || (await read(await candidatesBelow(given)))) continue;
    const advice = collector.firstUnreadable?.message ?? 'Choose the folder that does.';
    throw new InputError(`${given} holds no landmark files. ${advice}`);
  }
  const { opened, withoutLandmarks } = collector;
  if (opened.length === 0)
    throw new InputError('Only meshes were given. Give a landmark file too.');
  const total = opened.reduce((sum, { file }) => sum + file.specimens.length, 0);
  new Reading(counted(opened.length, 'file')).checkCount(total, null, 'specimens');

  const sifted = siftFiles(opened);
  // What a skipped file warns of or leaves open no longer matters.
  readings.length = 0;
  for (const { reading } of sifted.kept) readings.push(reading);
  const files = withOrigins(sifted.kept);
  const combined = combineFiles(files);
  const warnings = [
    ...readings.flatMap((reading) => reading.warnings),
    ...collector.warnings,
    ...sifted.warnings,
    ...combined.warnings,
  ];
  if (withoutLandmarks.length > 0)
    warnings.push(`No landmarks were found in ${listed(withoutLandmarks)}.`);
  return { ...combined, warnings, imageNames: files.flatMap(({ imageNames }) => imageNames) };
}
