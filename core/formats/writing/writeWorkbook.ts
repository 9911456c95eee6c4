import { InputError } from '../../common/InputError';
import type { Table } from '../../common/Table';

// Excel's limits.
const LONGEST_SHEET_NAME = 31;
const MOST_COLUMNS = 16_384;

function textCell(text: string): { value: string; type: StringConstructor } {
  // In a workbook, "_x000D_" stands for a character unless its underscore is escaped likewise.
  const escaped = text.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
  // The library looks texts up in a plain object, where "constructor" is taken. It drops the NUL.
  return { value: text in {} ? `${text}\0` : escaped, type: String };
}

function sheetNames(tables: readonly Table[]): string[] {
  const taken = new Set<string>();
  return tables.map(({ title }, i) => {
    let name = title
      .replace(/[[\]/\\:*?'\p{Cc}]/gu, ' ')
      .slice(0, LONGEST_SHEET_NAME)
      .trim();
    if (name === '' || taken.has(name.toLowerCase())) name = `${name.slice(0, 25)} ${i + 1}`.trim();
    taken.add(name.toLowerCase());
    return name;
  });
}

/** An .xlsx workbook with a sheet per table. Text is stored as text, so nothing is converted or run. */
export async function writeWorkbook(tables: readonly Table[]): Promise<Uint8Array> {
  const { default: writeXlsx } = await import('write-excel-file/universal');
  const wide = tables.find(({ columns }) => columns.length > MOST_COLUMNS);
  if (wide)
    throw new InputError(`"${wide.title}" has more columns than a workbook can hold. Export CSV.`);
  const names = sheetNames(tables);
  const sheets = tables.map(({ columns, rows }, i) => ({
    sheet: names[i],
    stickyRowsCount: 1,
    columns: columns.map((name) => ({ width: Math.max(14, name.length + 2) })),
    data: [
      columns.map((value) => ({ ...textCell(value), fontWeight: 'bold' as const })),
      ...rows.map((row) =>
        row.map((cell) =>
          typeof cell === 'string' ? textCell(cell) : Number.isFinite(cell ?? 0) ? cell : 'NA',
        ),
      ),
    ],
  }));
  return new Uint8Array(await (await writeXlsx(sheets).toBlob()).arrayBuffer());
}
