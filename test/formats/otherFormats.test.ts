import { describe, expect, it } from 'vitest';

import { readText } from '../support/readText';
import { SAMPLE_FILES as FILES } from '../support/sampleFiles';

describe('NTS', () => {
  const SHAPES = [
    [
      [1, 2],
      [3, 4.5],
    ],
    [[5, 6], 'missing'],
  ];

  it.each([
    ['labels first', FILES.nts],
    ['a label before each row', '1 2B 4 1 -999 dim = 2\n007 1 2 3 4.5\nb 5 6 -999.0 -999.0'],
    ['a label after each row', "'IDAV\n1 2e 4 1 9.999e3\n1 2 3 4,5 007\n5 6 9999 9999 b"],
    ['column labels', '1 2L 4L 1 -9\n007 b\nx1 y1 x2 y2\n1 2 3 4.5\n5 6 -9 8'],
  ])('reads %s', async (_, text) => {
    expect(await readText(text)).toMatchObject({
      ids: ['007', 'b'],
      landmarks: SHAPES,
      warnings: [],
    });
  });

  it('reads labels with blanks, a line each', async () => {
    expect((await readText('1 2L 4 0\nRana 1\nRana 2\n1 2 3 4\n5 6 7 8')).ids).toEqual([
      'Rana 1',
      'Rana 2',
    ]);
  });

  it('reads labels that the header does not announce', async () => {
    expect((await readText('1 1 6 1 9999 Dim=3\nskull\n1 2 3\n4 5 6')).ids).toEqual(['skull']);
  });

  it('takes rows for landmarks when the columns equal DIM', async () => {
    expect((await readText('1 2 3 0 dim=3\n1 2 3\n4 5 6')).landmarks).toEqual([
      [
        [1, 2, 3],
        [4, 5, 6],
      ],
    ]);
  });

  it('asks when there is no DIM and both fit', async () => {
    expect((await readText('1 1 6 0\n1 2 3 4 5 7')).questions[0].option).toBe('dimensions');
  });

  it.each([
    ['1 2L 1 0\na b\n14.7\n14.8', /1 column/],
    ['1 2 4 0 DIM=2\n1 2 3 4\n5 6', /line 1: .*2 items fewer/],
    ['1 1 4 0 DIM=2\n1 2 3 4\n5', /line 1: .*1 item more/],
    ['1 1 4 0 DIM=2\n1 2\n3 4O', /line 3: "4O"/],
    ['1 900000 4 0 DIM=2\n1 2', /line 1: .*limit/],
  ])('refuses %j', (text, message) => expect(readText(text)).rejects.toThrow(message));
});

describe('Morphologika', () => {
  it('reads names, labels, groups and the wireframe', async () => {
    const file = await readText(FILES.morphologika);
    expect(file).toMatchObject({ ids: ['Skull 1', "O'Neil"], links: [[0, 1]], warnings: [] });
    expect(file.specimens[1]).toMatchObject({
      landmarks: [
        [7, 8, 9],
        [1.5, 0, 2],
      ],
      classifiers: { Group: 'Dry land', Sex: 'm', Age: '4' },
    });
  });

  it('does not let a short specimen borrow points from the next', async () => {
    const { landmarks } = await readText(FILES.morphologika.replace('4 5 6\n', ''));
    expect(landmarks.map(({ length }) => length)).toEqual([1, 2]);
  });

  it('refuses a file cut short', async () => {
    await expect(readText(FILES.morphologika.split('1.5')[0])).rejects.toThrow(
      /line 17: .*3 points, not the 4/,
    );
  });
});

describe('3D Slicer', () => {
  it.each(['fcsv', 'json'])('turns RAS to LPS and honours the status in %s', async (format) => {
    expect(await readText(FILES[format])).toMatchObject({
      landmarks: [[[-1, -2, 3], 'missing']],
      landmarkNames: ['tip', 'base'],
    });
  });

  it.each([
    ['LPS', 1],
    ['1', 1],
    ['0', -1],
  ])('reads CoordinateSystem = %s', async (system, x) => {
    expect((await readText(FILES.fcsv.replace('RAS', system))).landmarks[0][0][0]).toBe(x);
  });

  it('reads JSON’s numbers as they are, whatever the decimal mark of other files', async () => {
    const text = FILES.json.replace('[1, 2, 3]', '[1, 2, 3.125]');
    expect((await readText(text, { decimal: 'comma' })).landmarks[0][0][2]).toBe(3.125);
  });

  it('reads the fiducial lists of Slicer 3', async () => {
    const text = '# Fiducial List file a.fcsv\n# columns = label,x,y,z,sel,vis\ntip,1,2,3,1,1';
    expect((await readText(text)).landmarks).toEqual([[[-1, -2, 3]]]);
  });

  it('takes a curve saved by itself for landmarks', async () => {
    expect((await readText(FILES.json.replace('Fiducial', 'Curve'))).landmarks[0]).toHaveLength(2);
  });
});

describe('StereoMorph, IDAV and MeshLab', () => {
  it('reads StereoMorph’s pixels and scale', async () => {
    expect(await readText(FILES.stereomorph)).toMatchObject({
      yDown: true,
      landmarkNames: ['snout tip', 'eye'],
      curveNames: ['jaw'],
      specimens: [
        {
          landmarks: [[186, 32], 'missing'],
          curves: [
            [
              [1, 2],
              [3, 4],
            ],
          ],
          scale: 0.25,
          unit: 'cm',
        },
      ],
    });
  });

  it.each(['pts', 'pp'])('keeps the slot of a missing point in %s', async (format) => {
    expect((await readText(FILES[format])).landmarks).toEqual([[[1, 2, 3], 'missing']]);
  });

  it.each(['stereomorph', 'pts', 'pp', 'json'])('refuses %s cut short', async (format) => {
    const cut = FILES[format].trimEnd().split('\n').slice(0, -1).join('\n');
    await expect(readText(cut)).rejects.toThrow(/cut short|count is 2/);
  });
});

describe.each(Object.entries(FILES))('any %s file', (_, text) => {
  const lines = text.replaceAll('\r', '');
  it.each([
    ['CRLF', lines.replaceAll('\n', '\r\n')],
    ['CR', lines.replaceAll('\n', '\r')],
    ['empty lines and trailing blanks', `\n${lines.replaceAll('\n', ' \n\n')}`],
    ['UTF-16', Buffer.from(`\ufeff${lines}`, 'utf16le')],
  ])('gives the same specimens with %s', async (_, variant) => {
    expect((await readText(variant)).specimens).toEqual((await readText(text)).specimens);
  });
});
