import { describe, expect, it } from 'vitest';

import { splitIntoClassifiers } from '../../core/study/edits/splitIntoClassifiers';
import { attachLinks } from '../../core/workbench/importing/attachTables';
import { loadStudy } from '../../core/workbench/importing/loadStudy';
import { folderOf } from '../support/folderOf';
import { noisyStudy } from '../support/syntheticShapes';

const LABELS = ['tip', 'base', 'left lobe', 'vein', 'stalk'];
const SHAPES = noisyStudy({ count: 4, points: 5, dimensions: 3 }).specimens.map(({ landmarks }) =>
  landmarks.map((point) => point.map((value) => 100 * value)),
);

const pp = (points, labels = LABELS) =>
  `<!DOCTYPE PickedPoints>\n<PickedPoints>${points.map(([x, y, z], i) => `<point x="${x}" y="${y}" z="${z}" active="1" name="${labels[i]}"/>`).join('\n')}</PickedPoints>`;
const json = (points, labels = LABELS) =>
  JSON.stringify({
    markups: [
      {
        type: 'Fiducial',
        coordinateUnits: 'mm',
        controlPoints: points.map((position, i) => ({ label: labels[i], position })),
      },
    ],
  });
const tps = (shapes, ids) =>
  shapes
    .map((points, i) => `LM3=5\n${points.map((point) => point.join(' ')).join('\n')}\nID=${ids[i]}`)
    .join('\n');
const each = (name, write) =>
  Object.fromEntries(SHAPES.map((points, i) => [name('abcd'[i]), write(points, i)]));
const PICKED = each(
  (id) => `${id}.pp`,
  (points) => pp(points),
);

async function open(files, ...names) {
  const at = folderOf(files);
  const { study, warnings } = await loadStudy(names.length > 0 ? names.map(at) : [at()]);
  return {
    at,
    study,
    ids: study.specimens.map(({ id }) => id).join(''),
    warnings: warnings.join('\n'),
  };
}

describe('specimens saved in two formats', () => {
  const rounded = (points) =>
    points.map(([x, y, z]) => [-x, -y, z].map((value) => Number(value.toFixed(2))));

  it.each([
    [
      'side by side',
      each(
        (id) => `${id}.mrk.json`,
        (points) => json(rounded(points)),
      ),
    ],
    ['once more in one file', { 'all.tps': tps(SHAPES, 'abcd') }],
    ['only in part', { 'b.mrk.json': json(SHAPES[1]) }],
  ])('are read once: %s', async (_, copies) => {
    const { ids, warnings } = await open({ ...PICKED, ...copies });
    expect([ids, warnings]).toEqual(['abcd', expect.stringMatching(/saved twice/)]);
  });

  it('keep the format that holds more, and are known by the file’s name', async () => {
    const rows = SHAPES.map((points, i) => `${'wxyz'[i]},${'ffmm'[i]},${points.flat()}`);
    const headings = [1, 2, 3, 4, 5].flatMap((n) => [`x${n}`, `y${n}`, `z${n}`]);
    const { ids, study } = await open({
      'all.tps': tps(SHAPES, '0123'),
      'all.csv': [`id,sex,${headings}`, ...rows].join('\n'),
    });
    expect([ids, study.classifiers]).toEqual(['wxyz', ['sex']]);
  });

  it('are all read from the format that has them all', async () => {
    const { warnings } = await open({ ...PICKED, 'b.mrk.json': json(SHAPES[1]) });
    expect(warnings).toMatch(/Read b.pp, and skipped b.mrk.json/);
  });

  it('are all read, with a warning, when their landmarks differ', async () => {
    const { ids, warnings } = await open({ ...PICKED, 'a.mrk.json': json(SHAPES[1]) });
    expect([ids, warnings]).toEqual([
      'aabcd',
      expect.stringMatching(/a.mrk.json and a.pp seem to hold the same specimens twice/),
    ]);
  });
});

describe('other tables among landmark files', () => {
  it.each([
    ['labelled links', 'edge,1,2\nedge,2,3\nmid,3,4\nmid,4,5'],
    ['three links', '1 2\n2 3\n4 5'],
    ['links with a colour last', '1,2,red\n2,3,red\n4,5,blue'],
    ['triangles', '1,2,3\n1,4,5\n2,4,5\n5,3,1\n3,2,4'],
    ['measurements', 'a,10.5,3.1,7.2,9.9\nb,11.5,3.3,7.1,9.1\nc,12.5,3.6,7.7,9.4'],
    ['collecting sites', 'id,x,y\na,10.5,51.1\nb,11.5,52.3\nc,12.5,50.6'],
  ])('are skipped and named: %s', async (_, text) => {
    const { ids, warnings } = await open({ ...PICKED, 'extra.csv': text });
    expect([ids, warnings]).toEqual(['abcd', expect.stringContaining('extra.csv')]);
  });

  it('can then be added as links', async () => {
    const { at, study } = await open({ ...PICKED, 'wire.csv': 'edge,1,2\nmid,4,5' });
    expect((await attachLinks(study, at('wire.csv'))).study.scheme.links).toEqual([
      [0, 1],
      [3, 4],
    ]);
  });

  it('do not include a table of landmarks, whole or damaged', async () => {
    const csv = (points) => ['x,y,z', ...points].join('\n');
    expect((await open({ 'a.pp': pp(SHAPES[0]), 'b.csv': csv(SHAPES[1]) })).ids).toBe('ab');
    const tables = each((id) => `${id}.csv`, csv);
    await expect(
      open({ ...tables, 'e.csv': csv([...SHAPES[0].slice(1), '1,2o,3']) }),
    ).rejects.toThrow(/e.csv/);
  });
});

describe('labels', () => {
  const relabelled = (labels) => ({
    ...PICKED,
    'a.pp': pp([...SHAPES[0]].reverse(), labels.reverse()),
  });

  it('match across case and blanks, under their commonest spelling', async () => {
    const { study, warnings } = await open(
      relabelled(['Tip', 'base ', 'left_lobe', 'vein', 'stalk']),
    );
    const names = study.scheme.landmarks.map(({ name }) => name);
    expect([...names].sort()).toEqual([...LABELS].sort());
    study.specimens.forEach(({ landmarks }, i) =>
      expect(landmarks).toEqual(names.map((name) => SHAPES[i][LABELS.indexOf(name)])),
    );
    expect(warnings).toMatch(/"Tip" as "tip"/);
  });

  it('stay apart where one file has both', async () => {
    const { study } = await open(
      each(
        (id) => `${id}.pp`,
        (points) => pp(points, ['a', 'A', 'b', 'B', 'c']),
      ),
    );
    expect(study.specimens.map(({ landmarks }) => landmarks)).toEqual(SHAPES);
  });

  it('are named when only one file has them', async () =>
    expect((await open(relabelled(['tpi', ...LABELS.slice(1)]))).warnings).toMatch(
      /"tpi" in a.pp/,
    ));

  it('and files and meshes match however their accents are stored', async () => {
    const labels = ['é', ...LABELS.slice(1)];
    const { study, warnings } = await open({
      ['à.mrk.json'.normalize('NFD')]: json(SHAPES[0], labels).replace('é', 'e\\u0301'),
      'ü.mrk.json': json(SHAPES[1], labels),
      'à.ply': '',
      ['ü_mesh.ply'.normalize('NFD')]: '',
    });
    expect([study.scheme.landmarks.length, warnings]).toEqual([5, '']);
    expect(study.specimens.map(({ id, mesh }) => [id, mesh !== null])).toEqual([
      ['à', true],
      ['ü', true],
    ]);
  });
});

describe('where specimens came from', () => {
  it('becomes a classifier, which can be split', async () => {
    const files = {
      'oak_f.tps': tps(SHAPES.slice(0, 2), '01'),
      'elm_m.tps': tps(SHAPES.slice(2), '01'),
    };
    const { study } = await open(files, 'oak_f.tps', 'elm_m.tps');
    const split = splitIntoClassifiers(
      { source: { classifier: 'file' }, by: 'separators', at: '_' },
      ['tree', 'sex'],
    )(study);
    expect(split.specimens.map(({ classifiers }) => Object.values(classifiers).join())).toEqual([
      'oak_f,oak,f',
      'oak_f,oak,f',
      'elm_m,elm,m',
      'elm_m,elm,m',
    ]);
  });

  it('is the subfolder for one-specimen files, whose names are their ids', async () => {
    const { study } = await open(
      each(
        (id) => `${id < 'c' ? 'dry' : 'wet'}/${id}.pp`,
        (points) => pp(points),
      ),
    );
    expect(study.specimens.map(({ classifiers }) => classifiers)).toEqual(
      ['dry', 'dry', 'wet', 'wet'].map((folder) => ({ folder })),
    );
    expect((await open(PICKED)).study.classifiers).toEqual([]);
  });
});
