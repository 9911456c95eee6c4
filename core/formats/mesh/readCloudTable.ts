import type { Mesh } from '../../common/Mesh';
import { counted } from '../../common/words';
import { quoted, type Reading } from '../Reading';
import { filledWidth, type Sheet } from '../tables/sheets/Sheet';
import { textSheet } from '../tables/sheets/textSheet';
import { type CloudColumns, cloudColumns } from './cloudColumns';
import { MeshBuilder } from './MeshBuilder';
import { Tokens } from './Tokens';

function addPoint(cloud: MeshBuilder, row: Float64Array, { place, normal }: CloudColumns): void {
  cloud.addVertex(row[place[0]], row[place[1]], row[place[2]]);
  if (normal) cloud.normals.push(row[normal[0]], row[normal[1]], row[normal[2]]);
}

/** What scanners write, read several times faster; gives up at anything but plain numbers. */
function readPlainRows(tokens: Tokens, columns: CloudColumns): Mesh | undefined {
  const cloud = new MeshBuilder(tokens.reading);
  const row = new Float64Array(columns.width);
  for (let line = 1; line < columns.firstLine; line++) tokens.endLine();
  while (tokens.hasWord()) {
    for (let column = 0; column < row.length; column++) {
      if (column > 0 && !tokens.skipSeparator()) return undefined;
      row[column] = tokens.leadingNumber();
      if (Number.isNaN(row[column])) return undefined;
    }
    tokens.skipSeparator();
    if (!tokens.atLineEnd()) return undefined;
    addPoint(cloud, row, columns);
  }
  return cloud.finish(1);
}

function readAnyRows(sheet: Sheet, columns: CloudColumns, reading: Reading): Mesh {
  const { firstLine, width, place, normal = [] } = columns;
  const cloud = new MeshBuilder(reading);
  const row = new Float64Array(width);
  const used = [...place, ...normal];
  sheet.forEach(({ cells, line }) => {
    if (line < firstLine) return;
    if (cells.length < width || filledWidth(cells) > width) {
      const found = `this row has ${counted(filledWidth(cells), 'value')}`;
      throw reading.error(line, `${found} but line ${firstLine} has ${width}. Mend or delete it.`);
    }
    for (const column of used) row[column] = reading.number(cells[column], line);
    addPoint(cloud, row, columns);
  });
  const doubt = reading.numbers.doubt();
  if (doubt) {
    const cause = `${quoted(doubt.text)} may be a decimal or have its thousands marked.`;
    throw reading.error(doubt.line, `${cause} Write the numbers with decimal points only.`);
  }
  return cloud.finish(1);
}

/** A cloud with a point on each row: XYZ, CSV and their kin, with or without a header or normals. */
export function readCloudTable(text: string, reading: Reading): Mesh {
  const sheet = textSheet(text, reading);
  const columns = cloudColumns(sheet.head, reading);
  return readPlainRows(new Tokens(text, reading), columns) ?? readAnyRows(sheet, columns, reading);
}
