import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';

import { seededRandom } from '../../core/common/random';
import { writeWorkbook } from '../../core/formats/writing/writeWorkbook';
import { readText } from '../support/readText';

const A = [
  [1.5, 2],
  [3, 4],
];
const B = [
  [2.5, 1],
  [4, 3],
];

describe('workbooks', () => {
  const sheet = (title, shape) => ({
    title,
    columns: ['id', 'x1', 'y1', 'x2', 'y2'],
    rows: [['007', ...shape.flat()]],
  });
  const notes = { title: 'Notes', columns: ['about', 'who'], rows: [['wings', 'us']] };

  it('finds the one sheet of coordinates', async () => {
    expect(await readText(await writeWorkbook([notes, sheet('Left', A)]))).toMatchObject({
      ids: ['007'],
      landmarks: [A],
      questions: [],
    });
  });

  it('writes any text as itself', async () => {
    const ids = ['constructor', '=1+1', '<b>&', '3-12'];
    const table = { ...sheet('Left', A), rows: ids.map((id) => [id, ...A.flat()]) };
    expect((await readText(await writeWorkbook([table]))).ids).toEqual(ids);
  });

  it.each(['#N/A', '#DIV/0!'])('names a cell that holds %s', async (code) => {
    const table = {
      ...sheet('Left', A),
      rows: [
        ['é', ...A.flat()],
        ['b', ...B.flat()],
      ],
    };
    const parts = unzipSync(await writeWorkbook([notes, table]));
    const name = 'xl/worksheets/sheet2.xml';
    const cell = `<c r="D3" t="e"><f>1/0</f><v>${code}</v></c>`;
    parts[name] = strToU8(strFromU8(parts[name]).replace(/<c r="D3".*?<\/c>/, cell));
    const { ids, landmarks, warnings } = await readText(zipSync(parts));
    expect(ids).toEqual(['é', 'b']);
    expect(landmarks).toEqual([A, [B[0], 'missing']]);
    expect(warnings).toContainEqual(expect.stringContaining(`sheet "Left", cell D3 (${code})`));
  });

  it('reads true numbers as they are beside text with decimal commas', async () => {
    const bytes = await writeWorkbook([
      sheet('Left', [
        [1.234, '2,5'],
        [3.25, '1.234,5'],
      ]),
    ]);
    for (const options of [{}, { decimal: 'comma' }]) {
      expect((await readText(bytes, options)).landmarks).toEqual([
        [
          [1.234, 2.5],
          [3.25, 1234.5],
        ],
      ]);
    }
  });

  it('asks which of two', async () => {
    const bytes = await writeWorkbook([sheet('Left', A), sheet('Right', B)]);
    expect((await readText(bytes)).questions[0].message).toMatch(/"Left" and "Right".*--sheet/);
    expect((await readText(bytes, { sheet: 'right' })).landmarks).toEqual([B]);
  });

  it('refuses one that would unzip past the limit', async () => {
    const random = seededRandom(1);
    const bytes = Buffer.from(
      zipSync({
        'xl/worksheets/sheet1.xml': Uint8Array.from({ length: 2 ** 19 }, () => 256 * random()),
      }),
    );
    bytes.writeUInt32LE(300 * 2 ** 20, bytes.lastIndexOf('PK\x01\x02') + 24);
    await expect(readText(bytes)).rejects.toThrow(/300 MB; the limit is 256 MB/);
  });

  it('refuses a sheet with a far-off cell', async () => {
    const bytes = zipSync({ 'xl/worksheets/sheet1.xml': strToU8('<c r="XFD1048576"/>') });
    await expect(readText(bytes)).rejects.toThrow(/limit of 20,000,000 cells/);
  });
});
