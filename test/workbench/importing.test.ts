import { truncateSync } from 'node:fs';

import { describe, expect, it } from 'vitest';

import { appendFile } from '../../core/formats/joining/appendFile';
import { createStudy } from '../../core/study/createStudy';
import { updateSpecimens } from '../../core/study/edits/edit';
import { numberRepeatedIds } from '../../core/study/edits/mendImport';
import { thingsToFix } from '../../core/study/thingsToFix';
import { loadStudy } from '../../core/workbench/importing/loadStudy';
import { sortPaths } from '../../core/workbench/importing/sortPaths';
import { folderOf } from '../support/folderOf';
import { hasShared, sharedPath } from '../support/shared';
import { specimen, SQUARE } from '../support/squareSpecimen';

const pp = (points) =>
  `<PickedPoints>${Object.entries(points)
    .map(([name, x]) => `<point name="${name}" x="${x}" y="0" z="1"/>`)
    .join('')}</PickedPoints>`;
const xs = ({ specimens }) =>
  specimens.map(({ landmarks }) => landmarks.map((p) => (Array.isArray(p) ? p[0] : p)));

describe('several files', () => {
  it('become one study in natural order, past notes and classifier tables', async () => {
    const at = folderOf({
      'w10.tps': 'LM=1\n1 2',
      'w2.tps': 'LM=1\n3 4',
      'readme.txt': 'Wings from the moor.',
      'meta.csv': 'id,sex\nw2,f',
    });
    const { study, warnings } = await loadStudy([at()]);
    expect(study.specimens.map(({ id }) => id)).toEqual(['w2', 'w10']);
    expect(warnings).toEqual(['No landmarks were found in meta.csv and readme.txt.']);
  });

  it('are refused when one is damaged, or of other dimensions', async () => {
    await expect(
      loadStudy([folderOf({ 'a.tps': 'LM=1\n1 2', 'b.tps': 'LM=2\n1 2' })()]),
    ).rejects.toThrow(/b.tps, line 1/);
    await expect(
      loadStudy([folderOf({ 'a.tps': 'LM=1\n1 2', 'b.tps': 'LM=1\n1 2 3' })()]),
    ).rejects.toThrow(/b.tps is 3D but a.tps is 2D/);
    await expect(
      loadStudy([folderOf({ 'a.tps': 'LM=0\nCURVES=1\nPOINTS=1\n1 2', 'b.tps': 'LM=1\n1 2 3' })()]),
    ).rejects.toThrow(/b.tps is 3D but a.tps is 2D/);
  });

  it('match landmarks by name, but by order where the names are serial', async () => {
    const named = await loadStudy([
      folderOf({ 'a.pp': pp({ tip: 1, eye: 2 }), 'b.pp': pp({ eye: 4, tip: 3, ear: 5 }) })(),
    ]);
    expect(xs(named.study)).toEqual([
      [1, 2, 'missing'],
      [3, 4, 5],
    ]);
    const serial = await loadStudy([
      folderOf({ 'a.pp': pp({ F1: 1, F2: 2 }), 'b.pp': pp({ F2: 3, F1: 4 }) })(),
    ]);
    expect(xs(serial.study)).toEqual([
      [1, 2],
      [3, 4],
    ]);
    expect(serial.warnings[0]).toMatch(/labels in b.pp run differently/);
  });

  it('can be appended, keeping the study’s own numbering', async () => {
    const { study } = await loadStudy([folderOf({ 'a.pp': pp({ tip: 1, eye: 2 }) })()]);
    const file = {
      name: 'b',
      dimensions: 3,
      landmarkNames: ['ear', 'eye'],
      specimens: [
        {
          id: 'b',
          landmarks: [
            [5, 0, 0],
            [4, 0, 0],
          ],
        },
      ],
    };
    const grown = appendFile(study, file).study;
    expect(grown.scheme.landmarks.map(({ name }) => name)).toEqual(['tip', 'eye', 'ear']);
    expect(xs(grown)).toEqual([
      [1, 2, 'missing'],
      ['missing', 4, 5],
    ]);
    expect(new Set(grown.specimens.map(({ key }) => key)).size).toBe(2);
  });

  it('are told apart when dropped together', async () => {
    const at = folderOf({
      'a.tps': 'LM=1\n1 2',
      'meta.csv': 'id,sex\na,f',
      's.tps': 'before slide after\n1 2 3',
      'photos/a.jpg': '',
    });
    expect(await sortPaths(['a.tps', 'meta.csv', 's.tps', 'photos'].map(at))).toEqual({
      landmarks: [at('a.tps')],
      photographs: [at('photos')],
      meshes: [],
      tables: [
        { path: at('meta.csv'), holds: 'classifiers' },
        { path: at('s.tps'), holds: 'sliders' },
      ],
    });
  });
});

it('refuses an ambiguity by naming its flag, and a file past the limit by its size', async () => {
  const at = folderOf({ 'a.nts': '1 1 6 0\n1 2 3 4 5 7', 'big.tps': '' });
  await expect(loadStudy([at('a.nts')])).rejects.toThrow(/--dimensions/);
  truncateSync(at('big.tps'), 257 * 2 ** 20);
  await expect(loadStudy([at('big.tps')])).rejects.toThrow(/257 MB; the limit is 256 MB/);
});

it('lists the things to fix, until they are mended or excluded', () => {
  const study = createStudy([
    specimen('a', { scale: 1 }),
    specimen('a'),
    specimen('a_2', { landmarks: SQUARE.slice(1), scale: 1 }),
    specimen('d', { landmarks: [] }),
  ]);
  expect(thingsToFix(study).map(({ kind, keys }) => [kind, keys.join()])).toEqual([
    ['count', 's3'],
    ['undigitised', 's4'],
    ['repeated-id', 's1,s2'],
    ['scale', 's2'],
  ]);
  expect(numberRepeatedIds()(study).specimens.map(({ id }) => id)).toEqual([
    'a',
    'a_3',
    'a_2',
    'd',
  ]);
  expect(
    thingsToFix(updateSpecimens(['s2', 's3', 's4'], () => ({ included: false }))(study)),
  ).toEqual([]);
});

describe.skipIf(!hasShared)('field files', () => {
  it('pairs each trilobite with its photograph', async () => {
    const { study } = await loadStudy([sharedPath('field/photos/trilobites')]);
    expect(study.specimens.filter(({ id, image }) => image.includes(`/${id}_C.jp`))).toHaveLength(
      17,
    );
  });

  it('traces a chain code past its landmarks', async () => {
    const { study } = await loadStudy([sharedPath('field/tps/crab__deichmanni minor.tps')]);
    const { landmarks, outlines } = study.specimens.find((each) => each.outlines.length === 2);
    const gaps = landmarks.map(([x, y]) =>
      Math.min(...outlines[0].map(([u, v]) => Math.hypot(u - x, v - y))),
    );
    expect(Math.max(...gaps)).toBeLessThan(3);
  });

  it('doubts the newts’ header', async () => {
    await expect(
      loadStudy([sharedPath('field/tables/sab__Triturus_and_Calotriton_lmk_reduced.csv')]),
    ).rejects.toThrow(/--order/);
  });
});
