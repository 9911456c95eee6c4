import { fileNameOf } from '../../core/common/fileNames';
import type { Table } from '../../core/common/Table';
import type { ApiArgs, ApiName, ApiResult } from '../../core/workbench/Api';
import { chooseSavePath, type FileFilter } from '../files/chooseFiles';
import { perform } from '../state/perform.svelte';
import { toast } from '../state/toasts.svelte';

export interface ExportRequest {
  /** "the figure": completes "Export …" and "Could not export …". */
  what: string;
  /** The file name to propose, without its extension. */
  name: string;
  filter: FileFilter;
}

/** Asks where to export, calls the method that writes there, and confirms. */
export async function exportFile<Name extends ApiName>(
  { what, name, filter }: ExportRequest,
  method: Name,
  args: (path: string) => ApiArgs<Name>,
): Promise<{ value: ApiResult<Name> } | null> {
  const path = await chooseSavePath(`Export ${what}`, name, filter);
  if (path === undefined) return null;
  const wording = { doing: `Exporting ${what}`, failed: `Could not export ${what}` };
  const done = await perform(method, args(path), wording);
  if (done) toast(`Exported ${fileNameOf(path)}`);
  return done;
}

export async function exportTable(table: Table): Promise<void> {
  const filter = { name: 'CSV table', extensions: ['csv'] };
  await exportFile({ what: 'the table', name: table.title, filter }, 'saveTable', (path) => ({
    path,
    table,
  }));
}
