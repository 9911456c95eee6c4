import { basename } from 'node:path';

import { InputError } from '../../../common/InputError';
import { joinClassifiers } from '../../../formats/joining/joinClassifiers';
import { type JoinTarget, namesOf, type RowMatch } from '../../../formats/joining/matchRows';
import { Reading, type Interpretation } from '../../../formats/Reading';
import type { TextTable } from '../../../formats/tables/readTextTable';
import { classifierLevels, similarLevels, similarLevelsText } from '../../../study/classifiers';
import type { Study } from '../../../study/schema';
import type { TableOptions } from '../attachTables';
import { chooseJoin } from './chooseJoin';
import { readClassifierTable } from './readClassifierTable';

const MOST = { specimens: 500, columns: 12 };

/** A specimen beside the row that it gets. */
export interface JoinedSpecimen {
  id: string;
  image: string;
  /** Under `JoinPreview.headings`; `null` where it gets no row. */
  cells: string[] | null;
}

export interface JoinPreview {
  /** `null` when joined by order. */
  key: string | null;
  against: JoinTarget;
  matched: number;
  classifiers: { name: string; levelCount: number }[];
  /** Each classifier with values that differ only in case or blanks, in words. */
  similarLevels: string[];
  /** The key first. */
  headings: string[];
  /** In a large study, an even sample from first to last. */
  specimens: JoinedSpecimen[];
}

export interface ClassifierPreview {
  understood: Interpretation;
  columns: string[];
  hasHeadings: boolean;
  /** Why the table cannot be joined as the options stand. A doubtful join is still shown. */
  problem: string | null;
  warnings: string[];
  join: JoinPreview | null;
}

function sideBySide(
  { specimens }: Study,
  table: TextTable,
  match: RowMatch,
): Pick<JoinPreview, 'headings' | 'specimens'> {
  const shown = [...table.columns.keys()]
    .sort((a, b) => Number(b === match.column) - Number(a === match.column))
    .slice(0, MOST.columns);
  const images = namesOf(specimens, 'image');
  const count = Math.min(specimens.length, MOST.specimens);
  return {
    headings: shown.map((column) => table.columns[column]),
    specimens: Array.from({ length: count }, (_, place) => {
      const i = Math.round((place * (specimens.length - 1)) / Math.max(1, count - 1));
      const rows = match.rows[i].slice(0, 3).map((row) => table.rows[row]);
      const cells = shown.map((column) =>
        [...new Set(rows.map((row) => row[column]))].join(' or '),
      );
      return { id: specimens[i].id, image: images[i], cells: rows.length > 0 ? cells : null };
    }),
  };
}

/** What joining a classifier table would give. */
export async function previewClassifiers(
  study: Study,
  path: string,
  options: TableOptions,
): Promise<ClassifierPreview> {
  const reading = new Reading(basename(path), options);
  const { understood, warnings } = reading;
  const preview: ClassifierPreview = {
    understood,
    columns: [],
    hasHeadings: true,
    problem: null,
    warnings,
    join: null,
  };
  try {
    const table = await readClassifierTable(study.specimens, path, reading, options.headings);
    Object.assign(preview, { columns: table.columns, hasHeadings: table.hasHeadings });
    const { match, doubt } = chooseJoin(table, study, options, reading);
    const joined = joinClassifiers(study, table, match, reading);
    const { specimens } = joined.study;
    const join = {
      key: table.columns[match.column] ?? null,
      against: match.by,
      matched: match.matched,
      classifiers: joined.columns.map((name) => ({
        name,
        levelCount: classifierLevels(specimens, name).length,
      })),
      similarLevels: similarLevels(specimens, joined.columns).map(similarLevelsText),
      ...sideBySide(study, table, match),
    };
    return { ...preview, problem: doubt ? reading.error(null, doubt).message : null, join };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...preview, problem: error.message };
  }
}
