import { zipSync } from 'fflate';

import { filesForR } from '../../analyses/r/filesForR';
import { safeFileName } from '../../common/fileNames';
import type { OnProgress } from '../../common/progress';
import type { Table } from '../../common/Table';
import { writeCsv } from '../../formats/writing/writeCsv';
import { writeWorkbook } from '../../formats/writing/writeWorkbook';
import type { Study } from '../../study/schema';
import { writeOutput } from '../disk/writeOutput';

/** Numbered, so that they are unique and keep their order. */
function numberedName({ title }: Table, index: number): string {
  return `${String(index + 1).padStart(2, '0')} ${safeFileName(title)}`;
}

function zippedCsv(tables: Table[]): Uint8Array {
  return zipSync(
    Object.fromEntries(
      tables.map((table, i) => [`${numberedName(table, i)}.csv`, Buffer.from(writeCsv(table))]),
    ),
  );
}

/** Writes the tables as one workbook, or as CSV files in one archive, by the path's extension. */
export async function writeTables(path: string, tables: Table[]): Promise<void> {
  await writeOutput(path, /\.xlsx$/i.test(path) ? await writeWorkbook(tables) : zippedCsv(tables));
}

/** Writes the data and the script as one archive, so that no file of the user's is overwritten unasked. */
export async function writeForR(
  path: string,
  study: Study,
  onProgress?: OnProgress,
): Promise<void> {
  const files = Object.entries(filesForR(study, { onProgress }));
  await writeOutput(
    path,
    zipSync(Object.fromEntries(files.map(([name, text]) => [name, Buffer.from(text)]))),
  );
}
