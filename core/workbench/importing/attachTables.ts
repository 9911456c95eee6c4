import { basename } from 'node:path';

import { InputError } from '../../common/InputError';
import { joinClassifiers } from '../../formats/joining/joinClassifiers';
import { readIndexTable } from '../../formats/joining/readIndexTable';
import { type IndexKind, withIndexTable } from '../../formats/joining/withIndexTable';
import { Reading } from '../../formats/Reading';
import type { ReadOptions } from '../../formats/ReadOptions';
import { mergeLevels } from '../../study/edits/editClassifiers';
import type { Study } from '../../study/schema';
import { chooseJoin, type JoinOptions } from './classifiers/chooseJoin';
import { readClassifierTable } from './classifiers/readClassifierTable';
import type { LoadedStudy } from './loadStudy';
import { readInput } from './readInput';

export interface TableOptions extends Pick<ReadOptions, 'sheet' | 'encoding'>, JoinOptions {
  /** Whether the first row holds headings. Worked out when not given. */
  headings?: boolean;
  /** Give values that differ only in case or blanks one spelling. */
  mergeLevels?: boolean;
}

function settled(study: Study, { questions, warnings }: Reading): LoadedStudy {
  if (questions.length > 0) throw new InputError(questions[0].message);
  return { study, warnings };
}

/** Joins a table of classifiers to the specimens, by their ids or the names of their images. */
export async function attachClassifiers(
  study: Study,
  path: string,
  options: TableOptions = {},
): Promise<LoadedStudy> {
  const reading = new Reading(basename(path), options);
  const table = await readClassifierTable(study.specimens, path, reading, options.headings);
  const { match, doubt } = chooseJoin(table, study, options, reading);
  if (doubt) throw reading.error(null, doubt);
  const joined = joinClassifiers(study, table, match, reading);
  return settled(mergeLevels(options.mergeLevels ? joined.columns : [])(joined.study), reading);
}

async function attach(
  kind: IndexKind,
  study: Study,
  path: string,
  options: TableOptions,
): Promise<LoadedStudy> {
  const reading = new Reading(basename(path), options);
  const rows = await readIndexTable(await readInput(path), kind === 'sliders' ? 3 : 2, reading);
  return settled(withIndexTable(study, kind, rows, reading), reading);
}

/** Sets the sliders from rows of before, the landmark that slides, after. */
export function attachSliders(
  study: Study,
  path: string,
  options: TableOptions = {},
): Promise<LoadedStudy> {
  return attach('sliders', study, path, options);
}

/** Sets the links from rows of two landmarks. */
export function attachLinks(
  study: Study,
  path: string,
  options: TableOptions = {},
): Promise<LoadedStudy> {
  return attach('links', study, path, options);
}

/** Sets the pairs from rows of a left and a right landmark. */
export function attachPairs(
  study: Study,
  path: string,
  options: TableOptions = {},
): Promise<LoadedStudy> {
  return attach('pairs', study, path, options);
}
