import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

import { InputError } from '../../core/common/InputError';
import { similarLevels } from '../../core/study/classifiers';
import { createStudy } from '../../core/study/createStudy';
import { attachClassifiers } from '../../core/workbench/importing/attachTables';
import { previewClassifiers } from '../../core/workbench/importing/classifiers/previewClassifiers';
import { folderOf } from '../support/folderOf';
import { specimen } from '../support/squareSpecimen';

const from = (first, count) => Array.from({ length: count }, (_, i) => first + i);
const withIds = (ids, more = () => ({})) => ids.map((id, i) => specimen(String(id), more(i)));
const photographed = (ids) =>
  withIds(ids, (i) => ({ image: `/photos/plate_${'klmnopqr'[i]}.tif` }));
const pathOf = (lines) => folderOf({ 't.csv': lines.join('\n') })('t.csv');

/** A table whose column `row` says which row a specimen got. */
const keyed = (keys, heading = 'ID') => [`${heading},row`, ...keys.map((key, i) => `${key},r${i}`)];

async function join(specimens, lines, options) {
  const { study, warnings } = await attachClassifiers(
    createStudy(specimens),
    pathOf(lines),
    options,
  );
  const column = (name) =>
    study.specimens.map(({ classifiers }) => classifiers[name] ?? '-').join(' ');
  return { study, column, rows: column('row'), warnings: warnings.join('\n') };
}

describe('a join on bare numbers', () => {
  it.each([
    ['ids from 0 and a spare row', from(0, 6), keyed(from(1, 7)), /from 0.*from 1/],
    ['ids from 0 with a gap', [0, 1, 2, 4, 5, 6], keyed(from(1, 6)), /from 0.*from 1/],
    ['ids from 0 and rows with a gap', from(0, 6), keyed([1, 2, 3, 5, 6, 7]), /from 0.*from 1/],
    ['rows from 0', from(1, 6), keyed(from(0, 6)), /"ID" is numbered from 0/],
    ['ids that start again', [0, 1, 2, 0, 1, 2], keyed(from(0, 6)), /repeat.*--join-by-order/],
    [
      'ids that start again, and rows for the first file',
      [0, 1, 2, 0, 1],
      keyed(from(0, 3)),
      /repeat/,
    ],
    [
      'a table that was renumbered',
      [1, 2, 4, 5, 7],
      keyed(from(1, 5)),
      /no row has 7; no specimen has 3/,
    ],
    ['ids that only count', from(1, 5), keyed([1, 2, 4, 5, 7]), /not numbered alike/],
    ['spare rows', from(1, 5), keyed(from(1, 7)), /no specimen has 6 and 7/],
    ['part of a larger file', from(20, 5), keyed(from(1, 30)), /not numbered alike/],
    ['a column of ages', from(1, 6), keyed([2, 2, 3, 5, 5, 1], 'age'), /"age" repeat/],
    [
      'row numbers against field numbers',
      [3, 17, 40],
      keyed(from(1, 50), ''),
      /not numbered alike/,
    ],
    [
      'serial names from 0 and from 1',
      from(0, 6).map((i) => `fish${i}`),
      keyed(from(1, 6).map((i) => `fish${i}`)),
      /from 0/,
    ],
  ])('is refused with %s', (_, ids, lines, message) =>
    expect(join(withIds(ids), lines)).rejects.toThrow(message),
  );

  it.each([
    ['the same numbers', from(0, 3), keyed([2, 0, 1]), 'r1 r2 r0'],
    ['the same gaps', [1, 2, 5], keyed([5, 2, 1]), 'r2 r1 r0'],
    ['padding and decimals', ['001', '002'], keyed(['2.0', '1.0']), 'r1 r0'],
    ['catalogue numbers', [5002, 5003, 5009], keyed(from(5001, 5)), 'r1 r2 -'],
    ['scattered field numbers', [3, 17, 40], keyed(from(1, 50)), 'r2 r16 r39'],
    ['replicates of catalogue numbers', [5001, 5001, 5002], keyed([5002, 5001]), 'r1 r1 r0'],
  ])('is made with %s', async (_, ids, lines, rows) =>
    expect((await join(withIds(ids), lines)).rows).toBe(rows),
  );

  it('is made as the user says, with the doubt as a warning', async () => {
    const { rows, warnings } = await join(withIds(from(0, 3)), keyed(from(1, 4)), { key: 'id' });
    expect([rows, warnings]).toEqual(['- r0 r1', expect.stringMatching(/from 0/)]);
  });

  it('is refused for records from 0 and rows from 1, whatever gaps either has', () =>
    fc.assert(
      fc.asyncProperty(
        fc.subarray(from(1, 11), { minLength: 5 }),
        fc.subarray(from(1, 14), { minLength: 5 }),
        async (ids, keys) =>
          void (await expect(join(withIds([0, ...ids]), keyed(keys))).rejects.toThrow(InputError)),
      ),
      { seed: 1, numRuns: 40 },
    ));

  it('prefers a column of ids to row numbers, and asks when they conflict', async () => {
    expect((await join(withIds([1, 2, 3]), [',ID,row', '1,3,a', '2,1,b', '3,2,c'])).rows).toBe(
      'b c a',
    );
    await expect(join(withIds([1, 2, 3]), [',ID,row', '1,3,a', '2,1,b', '3,4,c'])).rejects.toThrow(
      /give different rows.*--join-by COLUMN/,
    );
  });

  it('asks whether a column holds the ids or the numbers of the photographs', async () => {
    const specimens = withIds([1, 2, 3], (i) => ({ image: `${[1, 3, 2][i]}.jpg` }));
    await expect(join(specimens, keyed([1, 2, 3]))).rejects.toThrow(/--join-to/);
    expect((await join(specimens, keyed([1, 2, 3]), { key: 'ID', against: 'image' })).rows).toBe(
      'r0 r2 r1',
    );
    expect((await join(specimens, keyed([1, 2, 3], 'photo'))).rows).toBe('r0 r2 r1');
  });

  it.each([
    ["'plate_l.tif'", "'plate_k.tif'"],
    ['‘PLATE L’', '‘PLATE K’'],
    ["'C:\\work\\plate_l.NEF", "'C:\\work\\plate_k.NEF"],
    ['plate-l', 'plate.k'],
  ])('gives way to image names written as %s', async (l, k) => {
    const { rows } = await join(photographed([1, 2]), ['ID,Image,row', `1,${l},a`, `2,${k},b`]);
    expect(rows).toBe('b a');
  });

  it('gives way to names inside the image names, and says so', async () => {
    const specimens = withIds(from(0, 3), (i) => ({ image: `MVZ${[12, 121, 7][i]}_dorsal.jpg` }));
    const { rows, warnings } = await join(specimens, [
      'ID,voucher,row',
      '0,MVZ 7,a',
      '1,MVZ 12,b',
      '2,MVZ 121,c',
    ]);
    expect([rows, warnings]).toEqual([
      'b c a',
      expect.stringMatching(/"MVZ 12" in "MVZ12_dorsal.jpg"/),
    ]);
  });

  it('does not take specimen numbers for the camera’s', async () => {
    const specimens = withIds(from(0, 3), (i) => ({ image: `IMG_0${411 + i}.jpg` }));
    await expect(join(specimens, keyed(from(410, 5)))).rejects.toThrow(/no column holds/);
    expect((await join(specimens, keyed(from(410, 5), 'photo'))).rows).toBe('r1 r2 r3');
  });

  it('tells apart the specimens of one photograph', async () => {
    const plates = (ids) => withIds(ids, (i) => ({ image: `plate_${'kkll'[i]}.tif` }));
    const table = (ids) => [
      'image,ID,row',
      ...ids.map((id, i) => `plate_${'llkk'[i]},${id},r${i}`),
    ];
    expect((await join(plates([1, 2, 3, 4]), table([4, 3, 2, 1]))).rows).toBe('r3 r2 r1 r0');
    expect((await join(plates([0, 1, 0, 1]), table([0, 1, 1, 0]))).rows).toBe('r3 r2 r0 r1');
    expect((await join(plates([0, 1, 0, 1]), table([1, 2, 1, 2]))).rows).toBe('- - - -');
  });

  it('tells apart the records of appended files by a column of their names', async () => {
    const specimens = withIds([0, 1, 0, 1], (i) => ({
      classifiers: { file: i < 2 ? 'oak' : 'elm' },
    }));
    const lines = ['File,ID,row', 'elm.tps,0,a', 'elm.tps,1,b', 'oak.tps,1,c', 'oak.tps,0,d'];
    expect((await join(specimens, lines)).rows).toBe('d c a b');
  });

  it('is refused when the few image names that match say otherwise', () =>
    expect(
      join(photographed(from(1, 5)), ['ID,Image', '1,x', '2,y', '3,plate_k', '4,z', '5,w']),
    ).rejects.toThrow(/give different rows/));

  it('is settled, or refused, by a classifier that the study has', async () => {
    const specimens = withIds(from(1, 4), (i) => ({ classifiers: { species: 'aabb'[i] } }));
    const table = (species) => [
      'ID,species,row',
      ...[...species].map((each, i) => `${i + 1},${each},r${i}`),
    ];
    expect((await join(specimens, table('aabbb'))).rows).toBe('r0 r1 r2 r3');
    await expect(join(specimens, table('abbbb'))).rejects.toThrow(/not numbered alike/);
    await expect(join(specimens, table('bbaa'))).rejects.toThrow(/contradicts the "species" of 4/);
  });

  it('is refused when the groups in the image names contradict it', async () => {
    const specimens = withIds(from(1, 4), (i) => ({
      image: `${i < 2 ? 'oak' : 'elm'}_${'wxyz'[i]}.jpg`,
    }));
    const table = (trees) => ['ID,tree', ...trees.map((tree, i) => `${i + 1},${tree}`)];
    await expect(join(specimens, table(['elm', 'elm', 'oak', 'oak']))).rejects.toThrow(
      /contradicts the image name/,
    );
    expect((await join(specimens, table(['oak', 'oak', 'elm', 'elm']))).warnings).toBe('');
  });
});

describe('a join on names', () => {
  it('asks when the ids and the images name different rows', () =>
    expect(
      join(photographed(['a', 'b']), ['id,photo,row', 'a,plate_l,x', 'b,plate_k,y']),
    ).rejects.toThrow(/"photo" with the image names and column "id" with the ids/));

  it('is not put off by a column of partners', async () =>
    expect((await join(withIds(['a', 'b']), ['mate,specimen,row', 'b,a,x', 'a,b,y'])).rows).toBe(
      'x y',
    ));

  it('tells photographs of one name apart by their folders', async () => {
    const specimens = withIds([0, 1], (i) => ({ image: `/data/${['f', 'm'][i]}/a.jpg` }));
    expect((await join(specimens, keyed(['m\\a.jpg', 'f\\a.jpg'], 'file'))).rows).toBe('r1 r0');
  });

  it('does not take a catalogue number for a path', () =>
    expect(join(withIds([1, 2]), keyed(['2019/2', '2020/1']))).rejects.toThrow(/no column holds/));

  it('ignores how accents are stored', async () => {
    const specimens = withIds(['é'.normalize('NFD'), '한'], () => ({
      classifiers: { ['año'.normalize('NFD')]: '' },
    }));
    const { study } = await join(specimens, [
      'id,año',
      `${'한'.normalize('NFD')},${'국'.normalize('NFD')}`,
      'é,국',
    ]);
    expect(study.classifiers).toHaveLength(1);
    expect(study.specimens.flatMap(({ classifiers }) => Object.values(classifiers))).toEqual([
      '국',
      '국',
    ]);
  });

  it('warns when the order contradicts them', async () =>
    expect(
      (await join(withIds(['a', 'b']), keyed(['b', 'a']), { byOrder: true })).warnings,
    ).toMatch(/the order and column "ID"/));
});

describe('a table without headings', () => {
  const leaves = withIds(['a1', 'a2', 'a3']);

  it.each([
    ['the first row names a specimen', leaves, ['a1,wet,4', 'a2,wet,5', 'a3,dry,6']],
    ['a title stands above', leaves, ['Leaves', 'a1,wet,4', 'a2,wet,5', 'a3,dry,6']],
    ['the first row is spare', leaves, ['b9,dry,3.5', 'a1,wet,4', 'a2,wet,5', 'a3,dry,6']],
    ['the keys are numbers', withIds([1, 2, 3]), ['1,wet,4', '2,wet,5', '3,dry,6']],
    ['all is in apostrophes', leaves, ["'a1','wet',4", "'a2','wet',5", "'a3','dry',6"]],
  ])('keeps every row and column when %s', async (_, specimens, lines) => {
    const { column, warnings } = await join(specimens, lines);
    expect([column('Column 2'), column('Column 3')]).toEqual(['wet wet dry', '4 5 6']);
    expect(warnings).toMatch(/the first row holds values/);
  });

  it('keeps a first row that is nearly empty', async () =>
    expect((await join(leaves, ['a1,wet,,', 'a2,wet,x,y', 'a3,dry,x,y'])).column('Column 2')).toBe(
      'wet wet dry',
    ));

  it('is not one whose heading is also a value', async () =>
    expect(
      (await join(leaves, ['leaf,control', 'a1,control', 'a2,dosed'])).study.classifiers,
    ).toEqual(['control']));

  it('joins by order once that is said', async () => {
    const lines = ['f,x', 'm,y', 'm,z'];
    await expect(join(leaves, lines, { byOrder: true })).rejects.toThrow(
      /--classifiers-headings no/,
    );
    expect((await join(leaves, lines, { byOrder: true, headings: false })).column('Column 1')).toBe(
      'f m m',
    );
  });
});

describe('values that differ only in case or blanks', () => {
  const found = (values) =>
    similarLevels(
      createStudy(withIds(values, (i) => ({ classifiers: { v: values[i] } }))).specimens,
      ['v'],
    ).flatMap(({ spellings }) => spellings);

  it('are found, with the commonest first', () =>
    expect(found(['f', 'F', 'F', 'M', 'Ely 2', 'ely2', 'Ely_2'])).toEqual([
      ['F', 'f'],
      ['Ely 2', 'ely2', 'Ely_2'],
    ]));

  it.each([[['AA', 'Aa', 'aa']], [['P1 12', 'P11 2']], [['1.5', '15']]])('are not %j', (values) =>
    expect(found(values)).toEqual([]),
  );

  it('are merged only on request', async () => {
    const [specimens, lines] = [withIds([...'abc']), ['id,sex', 'a,f', 'b,F', 'c,F']];
    expect((await join(specimens, lines)).column('sex')).toBe('f F F');
    expect((await join(specimens, lines, { mergeLevels: true })).column('sex')).toBe('F F F');
  });
});

it('previews a doubtful join, each specimen beside its row', async () => {
  const { problem, join: shown } = await previewClassifiers(
    createStudy(photographed([0, 1])),
    pathOf(['sex,ID', 'f,1', 'm,2']),
    {},
  );
  expect(problem).toMatch(/from 0/);
  expect(shown).toMatchObject({
    headings: ['ID', 'sex'],
    specimens: [
      { id: '0', image: 'plate_k.tif', cells: null },
      { id: '1', image: 'plate_l.tif', cells: ['1', 'f'] },
    ],
  });
});
