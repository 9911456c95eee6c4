import { describe, expect, it } from 'vitest';

import { seededRandom } from '../../core/common/random';
import { readText } from '../support/readText';

const A = [
  [1.5, 2],
  [3, 4],
  [5, 7],
  [8, 6],
];
const B = [
  [2.5, 1],
  [4, 3],
  [6, 9],
  [7, 5],
];
const [a, b] = [A, B].map((shape) => shape.flat().join());
const blocked = (shape) => [0, 1].flatMap((axis) => shape.map((p) => p[axis])).join();
const rows = (id, shape, row) => shape.map(([x, y], i) => row(id, i + 1, x, y));
const long = (row) => [...rows('007', A, row), ...rows('b', B, row)];
const XY = 'x1,y1,x2,y2,x3,y3,x4,y4';
const WIDE = `id,${XY}\n007,${a}\nb,${b}`;

describe('tables of two specimens', () => {
  it.each([
    ['x1, y1', WIDE],
    ['tabs', WIDE.replaceAll(',', '\t')],
    ['blanks', WIDE.replaceAll(',', '  ')],
    ['semicolons and decimal commas', WIDE.replaceAll(',', ';').replaceAll('.', ',')],
    ['a sep line', `sep=|\n${WIDE.replaceAll(',', '|')}`],
    ['titles and empty rows', `Wing study, 2020,,,\n\n${WIDE.replace('\nb', '\n,,,\nb')}\n,,,`],
    ['quoted decimal commas', WIDE.replace(/(\d)\.5/g, '"$1,5"')],
    [
      'all x, then all y',
      `ID,LM1x,LM2x,LM3x,LM4x,LM1y,LM2y,LM3y,LM4y\n007,${blocked(A)}\nb,${blocked(B)}`,
    ],
    [
      'R’s row numbers',
      `"","name",${[1, 2, 3, 4].map((i) => `"coords.${i}.X","coords.${i}.Y"`)}\n"1","007",${a}\n"2","b",${b}`,
    ],
    ['R’s row names without a heading', WIDE.slice(3).replaceAll(',', ' ')],
    ['x, y repeated', `id,x,y,x,y,x,y,x,y\n007,${a}\nb,${b}`],
    ['x, y as R renames them', `id,x,y,x.1,y.1,x.2,y.2,x.3,y.3\n007,${a}\nb,${b}`],
    ['units in headings', WIDE.replace(/([xy]\d)/g, '$1 (mm)')],
    [
      'MorphoJ',
      `Id,${[1, 2, 3, 4, 5, 6, 7, 8].map((i) => `RawCoord${i}`)}\n007,${a}\nb,${b}`.replaceAll(
        ',',
        '\t',
      ),
    ],
    ['no header', `007,${a}\nb,${b}`],
    ['R’s V1, V2', `V1,V2,V3,V4,V5,V6,V7,V8,V9\n007,${a}\nb,${b}`],
    ['numbered columns', `id,1,2,3,4,5,6,7,8\n007,${a}\nb,${b}`],
    ['a row of units', WIDE.replace('\n', `\n-${',mm'.repeat(8)}\n`)],
    [
      'numbered columns out of order',
      `Id,${[8, 7, 6, 5, 4, 3, 2, 1].map((i) => `RawCoord${i}`)}\n007,${A.flat().reverse()}\nb,${B.flat().reverse()}`,
    ],
    [
      'R’s X column, long',
      `X,id,landmark,x,y\n${long((...cells) => cells.join())
        .map((row, i) => `${i + 1},${row}`)
        .join('\n')}`,
    ],
    ['a repeated header', `id,${XY}\n007,${a}\nid,${XY}\nb,${b}`],
    ['long', `specimen,landmark,x,y\n${long((...cells) => cells.join()).join('\n')}`],
    [
      'long, shuffled',
      `Y,LM,X,ID\n${long((id, i, x, y) => `${y},${i},${x},${id}`)
        .sort((p, q) => q.split(',')[1] - p.split(',')[1])
        .join('\n')}`,
    ],
    ['long, without a header', long((...cells) => cells.join(' ')).join('\n')],
    [
      'long, without landmark numbers',
      `id,x,y\n${long((id, _, x, y) => `${id},${x},${y}`).join('\n')}`,
    ],
    [
      'long, with each id once',
      `id,landmark,x,y\n${long((id, i, x, y) => `${i > 1 ? '' : id},${i},${x},${y}`).join('\n')}`,
    ],
  ])('reads %s', async (_, text) => {
    expect(await readText(text)).toMatchObject({
      ids: ['007', 'b'],
      landmarks: [A, B],
      yDown: false,
      questions: [],
      warnings: [],
    });
  });
});

describe('wide tables', () => {
  it('keeps other columns as classifiers, Sex and Year among them', async () => {
    const { specimens } = await readText(`Sex,specimen,${XY},Year\nf,a,${a},1990`);
    expect(specimens[0]).toMatchObject({ id: 'a', classifiers: { Sex: 'f', Year: '1990' } });
  });

  it('names landmarks after their headings, and sorts numbered ones', async () => {
    expect((await readText('tip_x,tip_y,base_x,base_y\n1,2,3,4')).landmarkNames).toEqual([
      'tip',
      'base',
    ]);
    expect((await readText('x10,y10,x2,y2\n1,2,3,4')).landmarks).toEqual([
      [
        [3, 4],
        [1, 2],
      ],
    ]);
  });

  it('skips the totals at the foot, and says so', async () => {
    const { ids, warnings } = await readText(
      `${WIDE}\nMax,${a}\nMean,1.83,1.67,3.33,3.67,5.33,7.67,7.67,5.67\nMax,${b}`,
    );
    expect(ids).toEqual(['007', 'b', 'Max']);
    expect(warnings[0]).toMatch(/line 5: the row "Mean"/);
  });

  it('keeps a specimen whose classifier reads like a summary', async () => {
    const { ids, warnings } = await readText(
      `id,build,${XY}\na,slim,${a}\nb,average,${b}\n,average,${b}`,
    );
    expect(ids).toEqual(['a', 'b']);
    expect(warnings).toEqual([expect.stringMatching(/line 4/)]);
  });

  it('takes NA in a classifier for no value', async () => {
    const { specimens } = await readText(`id,sex,${XY}\na,NA,${a}\nb,m,${b}`);
    expect(specimens.map(({ classifiers }) => classifiers)).toEqual([{}, { sex: 'm' }]);
  });

  it('reads missing points', async () => {
    const { landmarks, warnings } = await readText(`id,${XY}\na,NA,NA,,,9999,9999,1,2`);
    expect(landmarks).toEqual([['missing', 'missing', 'missing', [1, 2]]]);
    expect(warnings[0]).toMatch(/9999 was taken as missing/);
  });

  it('asks when both 2D and 3D fit', async () => {
    const text = 'a\t1\t2\t3\t4\t5\t7.5';
    expect((await readText(text)).questions[0].message).toMatch(
      /3 landmarks in 2D or 2 in 3D.*--dimensions/,
    );
    expect(await readText(text, { dimensions: 3 })).toMatchObject({
      questions: [],
      landmarks: [
        [
          [1, 2, 3],
          [4, 5, 7.5],
        ],
      ],
    });
  });

  describe('with turned and shifted specimens', () => {
    const random = seededRandom(3);
    const base = Array.from({ length: 6 }, () => [100 * random(), 100 * random()]);
    const shapes = Array.from({ length: 12 }, () => {
      const [angle, dx, dy] = [random(), 5000 + 50 * random(), 50 * random()];
      return base.map(([x, y]) => [
        dx + x * Math.cos(angle) - y * Math.sin(angle) + random(),
        dy + x * Math.sin(angle) + y * Math.cos(angle) + random(),
      ]);
    });
    const header = 'x1,x2,x3,x4,x5,x6,y1,y2,y3,y4,y5,y6';

    it('believes a true header', async () => {
      expect(await readText([header, ...shapes.map(blocked)].join('\n'))).toMatchObject({
        questions: [],
        landmarks: shapes,
      });
    });

    it('doubts a header that lies', async () => {
      const text = [header, ...shapes.map((shape) => shape.join())].join('\n');
      expect((await readText(text)).questions[0].option).toBe('order');
      expect(await readText(text, { order: 'xyxy' })).toMatchObject({
        questions: [],
        landmarks: shapes,
      });
    });
  });

  it('takes column roles from its owner', async () => {
    const text = 'who,p,q,r,s,t,u\nAnn,1,2,3,4,5,7';
    expect((await readText(text)).questions[0].message).toMatch(/2-7=coordinate/);
    const columns = [
      ['4-7', 'coordinate'],
      ['p', 'id'],
    ];
    expect(await readText(text, { columns })).toMatchObject({
      ids: ['1'],
      landmarks: [
        [
          [3, 4],
          [5, 7],
        ],
      ],
      questions: [],
    });
  });

  it.each([
    [`id,${XY}\na,1,2,3,4,5,6,7,8O`, /line 2: "8O"/],
    [`id,${XY}\na,${a}\nb,1,2,3`, /line 3: the row ends before column "y2"/],
    [`id,${XY}\na,${a}\nb,${b}\nc,${a},5`, /line 4: this row has 10 cells/],
    [`id,${XY}\n"a,${a}\nb,${b}\nc,${b}`, /line 2: a quotation mark/],
    ['id,x1,y1,x2,y2,x3\na,1,2,3,4,5', /"x3" lacks a column/],
    ['id,sex,site\na,f,north\nb,m,south', /classifiers/],
    ['before,slide,after\n1,2,3', /table of sliders/],
    ['1 2 3\n2 3 4\n3 4 5', /table of sliders/],
  ])('refuses %j', (text, message) => expect(readText(text)).rejects.toThrow(message));
});

describe('IMP', () => {
  it('knows the last column for centroid size', async () => {
    const square = `0 0 2 0 2 2 0 2 ${Math.sqrt(8)} % left wing`;
    expect(await readText(square)).toMatchObject({
      ids: ['left wing'],
      dimensions: 2,
      landmarks: [
        [
          [0, 0],
          [2, 0],
          [2, 2],
          [0, 2],
        ],
      ],
      questions: [],
    });
  });

  it('gives superimposed shapes their size back', async () => {
    const { specimens } = await readText('0 0 1 0 1 1 0 1 14.1421356\n0 0 1 0 1.1 1 0 1 20.5');
    expect(specimens[0].scale).toBeCloseTo(10);
  });
});
