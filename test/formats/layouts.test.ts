import { describe, expect, it } from 'vitest';

import { seededRandom } from '../../core/common/random';
import { centroid, centroidSize } from '../../core/formats/coordinates/agreement';
import { transposed } from '../../core/formats/coordinates/arrangement';
import { readText } from '../support/readText';

const random = seededRandom(7);
const round = (value) => Number(value.toFixed(6));
const LEAF = [
  [0, 0],
  [100, 60],
  [230, 70],
  [300, 10],
  [210, -60],
  [120, 5],
  [70, -50],
];
const NAMES = ['tip', 'base', 'lobe', 'vein', 'stalk', 'rib', 'notch'];

function leaf(turn) {
  const [angle, size, dx, dy] = [turn * random(), 1 + random() / 4, 60 * random(), 60 * random()];
  return LEAF.map(([x, y]) => [
    round(400 + dx + size * (x * Math.cos(angle) - y * Math.sin(angle)) + 6 * random()),
    round(300 + dy + size * (x * Math.sin(angle) + y * Math.cos(angle)) + 6 * random()),
  ]);
}

function superimposed(shape) {
  const [centre, size] = [centroid(shape), centroidSize(shape)];
  return shape.map((point) => point.map((value, axis) => round((value - centre[axis]) / size)));
}

const RAW = Array.from({ length: 8 }, () => leaf(0.6));
const ALIGNED = Array.from({ length: 8 }, () => superimposed(leaf(0)));
const IDS = RAW.map((_, i) => `leaf${'abcdefgh'[i]}`);
const csv = (rows) => rows.map((row) => [row].flat(3).join()).join('\n');
const each = (items, heading) =>
  items.map((item, i) => ['x', 'y'].map((axis, a) => heading(item, axis, i + 1, a)));
const wide = (shapes) => shapes.map((shape, i) => [IDS[i], shape]);
const across = (shapes, label) => transposed(shapes).map((points, i) => [label(i), points]);
const long = (row) => RAW.flatMap((shape, i) => shape.map((point, j) => [row(i, j), point]));
const XY = each(LEAF, (_, axis, n) => axis + n);

describe.each([
  ['raw', RAW],
  ['superimposed', ALIGNED],
])('%s specimens side by side', (_, shapes) => {
  const down = transposed(shapes.map((shape) => shape.flat()));
  it.each([
    [
      'under "landmark"',
      [['landmark', each(IDS, (id, axis) => `${id}_${axis}`)], ...across(shapes, (i) => NAMES[i])],
    ],
    [
      'as R writes an array',
      [
        ['""', each(IDS, (id, axis) => `${axis.toUpperCase()}.${id}`)],
        ...across(shapes, (i) => i + 1),
      ],
    ],
    [
      'as R writes one without names of axes',
      [['""', each(IDS, (id, _, __, a) => `${a + 1}.${id}`)], ...across(shapes, (i) => i + 1)],
    ],
    [
      'named above x and y',
      [
        each(IDS, (id, _, __, a) => (a ? '' : id)),
        each(IDS, (_, axis) => axis),
        ...transposed(shapes),
      ],
    ],
    ['with x1, y1 down the side', [['', IDS], ...down.map((row, i) => [XY.flat()[i], row])]],
    ['with nothing down the side', [IDS, ...down]],
    [
      'with a row of x and one of y each',
      [
        ['id', 'axis', LEAF.map((_, i) => `LM${i + 1}`)],
        ...shapes.flatMap((shape, i) => transposed(shape).map((row, a) => [IDS[i], 'xy'[a], row])),
      ],
    ],
  ])('%s', async (_, rows) => {
    expect(await readText(csv(rows))).toMatchObject({
      ids: IDS,
      landmarks: shapes,
      questions: [],
      warnings: [expect.stringMatching(/side by side.*--rows/)],
    });
  });

  it('without any headings, unless its owner says otherwise', async () => {
    const text = csv(transposed(shapes));
    expect((await readText(text)).landmarks).toEqual(shapes);
    expect(await readText(text, { rows: 'specimens' })).toMatchObject({
      landmarks: transposed(shapes),
      warnings: [],
    });
  });

  it('are not imagined in a table with a row per specimen', async () => {
    expect(await readText(csv(shapes))).toMatchObject({
      landmarks: shapes,
      warnings: [],
      questions: [],
    });
  });
});

describe('wide tables', () => {
  it('stay as they are when specimens lie far apart, though the landmarks then agree better', async () => {
    const apart = RAW.map((shape, i) => shape.map(([x, y]) => [x + 9000 * (i % 3), y + 4000 * i]));
    expect(await readText(csv(apart))).toMatchObject({ landmarks: apart, questions: [] });
  });

  it('name the column at fault when read on their side', async () => {
    const rows = transposed(RAW.map((shape) => shape.flat())).map((row, i) => [XY.flat()[i], row]);
    rows[4][1][2] = '1O';
    await expect(readText(csv([['', IDS], ...rows]))).rejects.toThrow(/column 4: "1O"/);
  });

  it.each([
    ['1, 1, 2, 2', [['ID', each(LEAF, (_, __, n) => n)]], []],
    ['X1, X1.1', [['ID', each(LEAF, (_, __, n, a) => `X${n}${a ? '.1' : ''}`)]], []],
    ['repeated names', [['ID', each(NAMES, (name) => name)]], NAMES],
    ['merged cells', [['ID', each(NAMES, (name, _, __, a) => (a ? '' : name))]], NAMES],
    [
      'names above numbers',
      [
        ['ID', each(NAMES, (name, axis) => axis + name)],
        ['ID', XY],
      ],
      NAMES,
    ],
    [
      'numbers above x and y',
      [
        ['ID', each(LEAF, (_, __, n) => n)],
        ['', each(LEAF, (_, axis) => axis)],
      ],
      [],
    ],
  ])('may be headed by %s', async (_, headings, landmarkNames) => {
    expect(await readText(csv([...headings, ...wide(RAW)]))).toMatchObject({
      ids: IDS,
      landmarks: RAW,
      landmarkNames,
      warnings: [],
      questions: [],
    });
  });

  it.each([
    [['X', 'Y'], XY],
    [['X', 'Y'], each(NAMES, (name, axis) => `${name}_${axis}`)],
    [['plot_x', 'plot_y'], each(LEAF, (_, axis, n) => `LM${n}_${axis}`)],
  ])('keep the map position %j as classifiers', async (place, headings) => {
    const rows = RAW.map((shape, i) => [IDS[i], 412000 + i, 5310000 + 9 * i, shape]);
    const { landmarks, specimens, warnings } = await readText(
      csv([['id', place, headings], ...rows]),
    );
    expect(landmarks).toEqual(RAW);
    expect(specimens[0].classifiers[place[0]]).toBe('412000');
    expect(warnings).toEqual([expect.stringContaining('stand apart')]);
  });

  it('take MorphoJ’s coordinates, not the X and Y beside them', async () => {
    const headings = XY.flat().map((_, i) => `RawCoord${i + 1}`);
    const rows = RAW.map((shape, i) => [IDS[i], 12 + i, 48 - i, shape]);
    expect((await readText(csv([['Id,X,Y', headings], ...rows]))).landmarks).toEqual(RAW);
  });

  it('skip true totals and group means, and keep a specimen called Total', async () => {
    const total = (shapes, by = 1) =>
      transposed(shapes.map((shape) => shape.flat())).map((values) =>
        (values.reduce((a, b) => a + b) / by).toFixed(2),
      );
    const rows = wide(RAW);
    const text = csv([
      ['id', XY],
      ...rows.slice(0, 4),
      ['Mean', total(RAW.slice(0, 4), 4)],
      ...rows.slice(4),
      ['Mean', total(RAW.slice(4), 4)],
      ['Total', total(RAW)],
    ]);
    expect((await readText(text)).ids).toEqual(IDS);
    expect((await readText(csv([['id', XY], rows[0], ['Total', RAW[1]]]))).ids).toEqual([
      'leafa',
      'Total',
    ]);
  });

  it('keep to the limit on points in 2D', async () => {
    await expect(readText(`a,${'1.5,2,'.repeat(100_000)}3,4`, { dimensions: 2 })).rejects.toThrow(
      /100,001 points is more than the limit/,
    );
  });
});

describe('long tables', () => {
  const blocks = (title) => RAW.map((shape, i) => title(i) + csv(shape)).join('\n');

  it.each([
    ['empty lines', blocks(() => '\n'), /empty lines/],
    ['nothing', blocks(() => ''), /blocks of 7 rows/],
    ['an id that comes again', csv(['specimen,x,y', ...long((i) => IDS[i % 4])]), /comes again/],
    ['nothing within one id', csv(['specimen,x,y', ...long((i) => IDS[i >> 1])]), /blocks of 7/],
  ])('are cut into specimens parted by %s', async (_, text, reason) => {
    expect(await readText(text)).toMatchObject({
      landmarks: RAW,
      questions: [],
      warnings: [expect.stringMatching(reason)],
    });
  });

  it('are not cut at a stray empty line', async () => {
    const rows = long((i) => [i < 4 ? 'alba' : 'nigra', (i % 4) + 1]);
    const text = csv(['species,specimen,x,y', rows[0], '', ...rows.slice(1)]);
    expect((await readText(text)).landmarks).toEqual(RAW);
  });

  it('are cut as their owner says', async () => {
    const text = blocks(() => '\n');
    expect((await readText(text, { rowsPerSpecimen: 'all' })).landmarks).toEqual([RAW.flat()]);
    expect((await readText(text, { rowsPerSpecimen: 14 })).landmarks).toHaveLength(4);
    await expect(readText(text, { rowsPerSpecimen: 5 })).rejects.toThrow(/56 rows.*specimens of 5/);
  });

  it('name blocks after their titles', async () => {
    expect(await readText(blocks((i) => `${IDS[i]}\n`))).toMatchObject({
      ids: IDS,
      landmarks: RAW,
      warnings: [],
    });
  });

  it('ask about one shape repeated along a line, as vertebrae are', async () => {
    const spine = RAW.flatMap((shape, i) => shape.map(([x, y]) => [x + 500 * i, y]));
    const { questions } = await readText(csv(spine));
    expect(questions).toMatchObject([
      { option: 'rowsPerSpecimen', answers: [{ label: '8 specimens' }, {}] },
    ]);
  });

  it('leave an outline, and the two sides of a specimen, whole', async () => {
    const outline = Array.from({ length: 120 }, (_, i) => [
      round(300 + 200 * Math.cos(i / 19.1)),
      round(300 + 60 * Math.sin(i / 19.1)),
    ]);
    expect((await readText(csv(outline))).landmarks).toEqual([outline]);
    const both = RAW.map((shape) => [...shape, ...shape.map(([x, y]) => [x, round(700 - y)])]);
    const rows = both.flatMap((shape, i) => shape.map((point) => [IDS[i], point]));
    expect((await readText(csv(['id,x,y', ...rows]))).landmarks).toEqual(both);
  });

  it.each([
    ['species,specimen', () => []],
    ['species,nr', () => []],
    ['species,specimen,landmark', (j) => NAMES[j]],
  ])('take two of %s to name a specimen', async (headings, label) => {
    const rows = long((i, j) => [i < 4 ? 'alba' : 'nigra', (i % 4) + 1, label(j)]);
    const { specimens, landmarks } = await readText(csv([`${headings},x,y`, ...rows]));
    expect(landmarks).toEqual(RAW);
    expect(specimens[5]).toMatchObject({ id: 'nigra_2', classifiers: { species: 'nigra' } });
  });

  it.each([
    ['id,side', (i) => 'LR'[i % 2]],
    ['id', () => []],
  ])('leave a gap where a replicate lacks a row, under %s', async (headings, side) => {
    const rows = long((i, j) => [IDS[i >> 1], side(i), NAMES[j]]).filter((_, row) => row !== 2);
    const { landmarks, landmarkNames } = await readText(csv([`${headings},landmark,x,y`, ...rows]));
    expect(landmarkNames).toEqual(NAMES);
    expect(landmarks).toEqual([
      RAW[0].map((point, j) => (j === 2 ? 'missing' : point)),
      ...RAW.slice(1),
    ]);
  });

  it('take an id written once for three points', async () => {
    const rows = RAW.flatMap((shape, i) =>
      shape.slice(0, 3).map((point, j) => [j ? '' : IDS[i], point]),
    );
    expect((await readText(csv(['specimen.ID,x,y', ...rows]))).ids).toEqual(IDS);
  });

  it('merge a slip of case, but not names that differ by case in every specimen', async () => {
    const read = (label) =>
      readText(csv(['id,landmark,x,y', ...long((i, j) => [IDS[i], label(i, j) || NAMES[j]])]));
    expect(await read((i, j) => i + j === 0 && 'Tip')).toMatchObject({
      landmarks: RAW,
      landmarkNames: NAMES,
      warnings: [expect.stringContaining('"Tip" as "tip"')],
    });
    expect(await read((_, j) => j === 1 && 'Tip')).toMatchObject({ landmarks: RAW, warnings: [] });
  });
});

describe('a table that holds no landmarks', () => {
  const rows = (row) => Array.from({ length: 30 }, (_, i) => row(i));
  const noise = (count, size = 1) =>
    Array.from({ length: count }, () => round(size * (random() - 0.5)));

  it.each([
    [
      'collecting sites',
      ['specimen,X,Y', ...rows((i) => [`s${i}`, noise(2, 90)])],
      /differ in "specimen"/,
    ],
    [
      'sites by species',
      ['id,sex,x,y', ...rows((i) => [`s${i}`, 'fm'[i % 2], noise(2, 90)])],
      /differ in "sex"/,
    ],
    ['a map grid', rows((i) => [412000 + i * i, 5310000 + 70 * i]), /eastings/],
    ['scores', rows(() => noise(10)), /round zero/],
    ['noise', rows(() => noise(10).map((v) => v + 5)), /random points/],
    ['distances', rows((i) => rows((j) => Math.abs(i * i - j * j) / 7)), /symmetric/],
    [
      'measurements and codes',
      rows((i) => [noise(9, 4).map((v, j) => v + 20 * j), 1 + (i % 2)]),
      /column 10 holds a few codes/,
    ],
    [
      'loadings',
      [['', 'PC1,PC2,PC3,PC4,PC5,PC6,PC7,PC8,PC9'], ...XY.flat().map((name) => [name, noise(9)])],
      /round zero|random/,
    ],
    ['a series', rows((i) => [1990 + 2 * i, noise(1)]), /counts up/],
    ['pairs of landmarks', rows((i) => [2 * i + 3, 2 * i + 4]).reverse(), /landmark/],
  ])('is refused: %s', async (_, table, cause) => {
    await expect(readText(csv(table))).rejects.toThrow(cause);
    expect((await readText(csv(table), { format: 'table', dimensions: 2 })).ids).not.toEqual([]);
  });
});

describe('the size of superimposed shapes', () => {
  const read = (headings, cells, shapes = ALIGNED, options = {}) =>
    readText(
      csv([['id', headings, XY], ...shapes.map((shape, i) => [IDS[i], cells(200 + i), shape])]),
      options,
    );
  const sizes = ({ specimens }) =>
    specimens.map(({ scale, landmarks }) => Number((scale * centroidSize(landmarks)).toFixed(4)));
  const TRUE_SIZES = IDS.map((_, i) => 200 + i);

  it.each([
    ...[
      'CS',
      'Csize',
      'centeroid',
      'Centroid_Size_mm',
      'gpa$Csize',
      'centroid',
      'size',
      'wingCS',
    ].map((name) => [name, (size) => size]),
    ...['logCS', 'lnCS', 'Log Centroid Size', 'log.Csize.', 'CS_log', 'LCS', 'logsize'].map(
      (name) => [name, Math.log],
    ),
    ['log10(CS)', Math.log10],
    ['Log Centroid Size,Centroid Size', (size) => [Math.log10(size), size]],
    ['Scale,CS', (size) => [0.05, size]],
  ])('comes from %s', async (headings, cells) => {
    expect(sizes(await read(headings, cells))).toEqual(TRUE_SIZES);
  });

  it('comes from the column that its owner names', async () => {
    expect(
      sizes(await read('big', (size) => size, ALIGNED, { columns: [['big', 'size']] })),
    ).toEqual(TRUE_SIZES);
  });

  it('is never the scale of the photograph', async () => {
    const { specimens, warnings } = await read('scale', () => 0.05);
    expect(specimens[0]).toMatchObject({ scale: null, classifiers: { 'Image scale': '0.05' } });
    expect(warnings).toEqual([expect.stringContaining('cannot give their sizes')]);
  });

  it('leaves raw coordinates their scale', async () => {
    expect((await read('scale,CS', (size) => [0.05, size], RAW)).specimens[0].scale).toBe(0.05);
  });
});
