import { composed } from '../../../common/names';
import { listed } from '../../../common/words';
import { quoted, type Reading } from '../../Reading';
import { decodeText } from '../../text/decodeText';
import { isZip, readWorkbook } from './readWorkbook';
import type { Sheet } from './Sheet';
import { textSheet } from './textSheet';

/** A text table, or the sheet of a workbook that was asked for or that alone `suits` the purpose. */
export async function openSheet(
  bytes: Uint8Array,
  reading: Reading,
  suits: (sheet: Sheet) => boolean,
): Promise<Sheet> {
  if (!isZip(bytes)) return textSheet(decodeText(bytes, reading), reading);
  const sheets = await readWorkbook(bytes, reading);
  const names = [...sheets.keys()];
  if (names.length === 0) throw reading.error(null, 'the workbook is empty.');
  reading.understood.sheets = names;
  const asked = reading.options.sheet;
  const fitting = [...sheets].filter(([name, sheet]) =>
    asked === undefined
      ? suits(sheet)
      : composed(name).toLowerCase() === composed(asked).toLowerCase(),
  );
  if (asked !== undefined && fitting.length === 0) {
    const choice = listed(names.map(quoted));
    throw reading.error(null, `no sheet is called ${quoted(asked)}. It has ${choice}. (--sheet)`);
  }
  if (fitting.length > 1) {
    const choice = listed(fitting.map(([name]) => quoted(name)));
    reading.ask('sheet', `the sheets ${choice} could each be meant. Choose one.`);
  }
  const [name, sheet] = fitting[0] ?? [...sheets][0];
  reading.understood.sheet = name;
  if (sheet.errors.length > 0) {
    const [cells, hold, it] =
      sheet.errors.length > 1 ? ['cells', 'hold errors', 'them'] : ['cell', 'holds an error', 'it'];
    reading.warn(
      null,
      `in sheet ${quoted(name)}, ${cells} ${listed(sheet.errors)} ${hold}, read as missing. Correct ${it} if a value belongs there.`,
    );
  }
  return sheet;
}
