import { gzipSync, strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';

import { readText } from '../support/readText';
import { SAMPLE_FILES } from '../support/sampleFiles';

const { checkpoint, amira, dlib, deeplabcut } = SAMPLE_FILES;

describe('Checkpoint', () => {
  it('gives names, missing points and the unit of the landmarks', async () => {
    expect(await readText(checkpoint)).toMatchObject({
      specimens: [{ id: 'wings', unit: 'um', landmarks: [[1.5, 2, 3], 'missing'] }],
      landmarkNames: ['snout tip', 'eye'],
    });
  });

  it('is refused when points are lacking', () =>
    expect(readText(checkpoint.replace('Points: 2', 'Points: 3'))).rejects.toThrow(
      /line 8: the count is 3/,
    ));
});

describe('Amira and Avizo', () => {
  const POINTS = [
    [1.5, 2, 3],
    [4, 5, 6],
  ];

  it('gives the coordinates, not the other fields', async () => {
    expect((await readText(amira)).specimens).toMatchObject([{ unit: 'mm', landmarks: POINTS }]);
  });

  it('gives a specimen for each set', async () => {
    const two = amira
      .replace('byte Type', 'float[3] Coordinates2')
      .replace('0\n0\n', '7 8 9\n1 0 2');
    expect((await readText(two)).landmarks).toEqual([
      POINTS,
      [
        [7, 8, 9],
        [1, 0, 2],
      ],
    ]);
  });

  it.each([
    ['BINARY', 'writeFloatBE'],
    ['BINARY-LITTLE-ENDIAN', 'writeFloatLE'],
  ])('may be %s', async (kind, write) => {
    const header = amira.slice(0, amira.indexOf('1.5e')).replace('3D ASCII', kind);
    const data = Buffer.alloc(24);
    POINTS.flat().forEach((value, i) => data[write](value, 4 * i));
    const bytes = Buffer.concat([Buffer.from(header), data]);
    expect((await readText(bytes)).landmarks).toEqual([POINTS]);
    await expect(readText(bytes.subarray(0, -2))).rejects.toThrow(/2 markers, but the file has 1/);
  });
});

describe('dlib', () => {
  it('gives a specimen for each box, with parts in the order of their numbers', async () => {
    expect(await readText(dlib)).toMatchObject({
      ids: ['a_1', 'a_2', 'b'],
      landmarks: [
        [
          [1, 2],
          [3, 4],
          [5, 6],
        ],
        [[7, 8], 'missing', [9, 1]],
        [],
      ],
      specimens: [{ image: 'train/a.jpg' }, {}, {}],
      yDown: true,
    });
  });
});

describe('DeepLabCut', () => {
  it('gives labelled frames with their images', async () => {
    expect(await readText(deeplabcut)).toMatchObject({
      ids: ['img0', 'img1'],
      specimens: [{ image: 'labeled-data/day 1/img0.png' }, {}],
      landmarks: [
        [
          [1, 2],
          [3, 4],
        ],
        [[5, 6], 'missing'],
      ],
      landmarkNames: ['tip', 'base'],
      yDown: true,
    });
  });

  it('parts the animals of a prediction, and tells of unlikely points', async () => {
    const text = [
      `scorer${',net'.repeat(9)}`,
      'individuals,a,a,a,b,b,b,single,single,single',
      'bodyparts,tip,tip,tip,tip,tip,tip,wall,wall,wall',
      `coords${',x,y,likelihood'.repeat(3)}`,
      '0,1,2,0.9,3,4,0.1,9,9,1',
      '1,5,6,0.9,,,,9,9,1',
    ].join('\n');
    expect(await readText(text)).toMatchObject({
      ids: ['0_a', '0_b', '1_a'],
      landmarks: [[[1, 2]], [[3, 4]], [[5, 6]]],
      warnings: [
        expect.stringContaining('"wall" left out'),
        expect.stringContaining('1 point has'),
      ],
    });
  });
});

describe('a table of 3D Slicer', () => {
  it('is one list, with its undefined points unplaced and its labels as they come', async () => {
    const text =
      'label\tl\tp\ts\tdefined\tdescription\nF\t1\t2\t3\t1\t\nF\t0\t0\t0\t0\t\n\t4\t5\t6\t1\t';
    expect(await readText(text)).toMatchObject({
      specimens: [{ unit: 'mm', landmarks: [[1, 2, 3], null, [4, 5, 6]] }],
      landmarkNames: ['F', 'F', ''],
    });
  });
});

describe('numbers in fixed columns', () => {
  it.each([
    ['1 1 4 0 DIM=2\n-0.679 0.101-0.191-0.198', [-0.679, 0.101, -0.191, -0.198]],
    ['1 1L 4 0 DIM=2\na\n 998.251002.501003.75  12.00', [998.25, 1002.5, 1003.75, 12]],
    ['1 1 4 0 DIM=2\n 0.15E+01-0.25E-01 0.10E+00-0.30E+01', [1.5, -0.025, 0.1, -3]],
    ['0.50-0.25\n-0.75 0.10', [0.5, -0.25, -0.75, 0.1]],
  ])('are parted in %j', async (text, values) => {
    expect((await readText(text)).landmarks.flat(2)).toEqual(values);
  });

  it('are not looked for in labels', async () => {
    expect((await readText('1 1L 4 0 DIM=2\n1.5-2.5\n1 2 3 4')).ids).toEqual(['1.5-2.5']);
  });
});

describe('a file that we know but cannot read', () => {
  const binary = (text) => Buffer.from(text, 'latin1');
  const ods = zipSync(
    { mimetype: strToU8('application/vnd.oasis.opendocument.spreadsheet') },
    { level: 0 },
  );

  it.each([
    [
      'a.xml',
      '<?xml version="1.0"?>\n\n<morphojroot version="1.07a">',
      /MorphoJ project.*Export Dataset/,
    ],
    ['a.xls', binary('\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1\0\0'), /\(\.xls\).*\.xlsx or CSV/],
    ['a.ods', ods, /OpenDocument/],
    ['a.heic', binary('\0\0\0\x18ftypheic\0\0'), /HEIC.*JPEG/],
    ['a.RData', gzipSync(strToU8('RDX3\n')), /R data.*writeland\.tps/],
    ['a.h5', binary('\x89HDF\r\n\x1a\n\0'), /HDF5.*CSV/],
    ['a.tps', '{\\rtf1\\ansi LM=3', /rich text/],
    ['a.csv', '\n<!DOCTYPE html>\n<html>', /web page/],
    ['a.am', '# AmiraMesh 3D ASCII 2.0\ndefine Lattice 2 2 2', /not a landmark set/],
  ])('is named: %s', (name, content, message) =>
    expect(readText(content, {}, name)).rejects.toThrow(message),
  );
});
