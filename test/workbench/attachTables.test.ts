import { describe, expect, it } from 'vitest';

import { createStudy } from '../../core/study/createStudy';
import {
  attachClassifiers,
  attachLinks,
  attachPairs,
  attachSliders,
} from '../../core/workbench/importing/attachTables';
import { folderOf } from '../support/folderOf';
import { specimen, SQUARE } from '../support/squareSpecimen';

describe('classifier tables', () => {
  const join = async (specimens, text, options) => {
    const { study, warnings } = await attachClassifiers(
      createStudy(specimens),
      folderOf({ 't.csv': text })('t.csv'),
      options,
    );
    return { values: study.specimens.map(({ classifiers }) => classifiers), warnings };
  };

  it('find their key, whatever its case, blanks, zeros or extension', async () => {
    const text = 'Wings\n\nsex;photo;age\n;;(days)\nm;7;2\nf;WING A.JPG;1,5';
    expect(await join([specimen('wing_a'), specimen('007')], text)).toEqual({
      values: [
        { sex: 'f', age: '1.5' },
        { sex: 'm', age: '2' },
      ],
      warnings: [],
    });
  });

  it('prefer image names to serial numbers that happen to match', async () => {
    const specimens = [
      specimen('1', { image: 'IMG_9.jpg' }),
      specimen('2', { image: 'IMG_8.jpg' }),
    ];
    expect(
      (await join(specimens, 'no,photo,sex\n1,IMG_8,f\n2,IMG_9,m')).values.map(({ sex }) => sex),
    ).toEqual(['m', 'f']);
  });

  it('keep apart ids that differ only in case', async () => {
    expect((await join([specimen('a'), specimen('A')], 'id,sex\nA,m\na,f')).values).toEqual([
      { sex: 'f' },
      { sex: 'm' },
    ]);
  });

  it('keep apart ids whose numbers are parted differently', async () => {
    const { values } = await join([specimen('P1_12'), specimen('P2 3')], 'id,sex\nP11_2,m\np2_3,f');
    expect(values).toEqual([{}, { sex: 'f' }]);
  });

  it('do not give records counted from 0 the rows of their neighbours, counted from 1', async () => {
    const [specimens, text] = [['0', '1', '2'].map((id) => specimen(id)), 'no,sex\n1,f\n2,m\n3,f'];
    await expect(join(specimens, text)).rejects.toThrow(/from 0.*"no" from 1/);
    expect((await join(specimens, text, { key: 'no' })).values[1]).toEqual({ sex: 'f' });
  });

  it.each([
    [['none', '10', '20'], ['none', '10', '20'], /^$/],
    [['?', '10', '1,5'], [undefined, '10', '1.5'], /"\?" was taken to mean no value in "v"/],
    [['1,200', '85', '2,300'], ['1,200', '85', '2,300'], /"1,200" in "v" may be a decimal or/],
    [['1,200', '85', '2,35'], ['1.2', '85', '2.35'], /^$/],
  ])('take the values %j as %j', async (cells, expected, warning) => {
    const rows = cells.map((cell, i) => `s${i};${cell}`);
    const { values, warnings } = await join(
      cells.map((_, i) => specimen(`s${i}`)),
      ['id;v', ...rows].join('\n'),
    );
    expect(values.map(({ v }) => v)).toEqual(expected);
    expect(warnings.join()).toMatch(warning);
  });

  it('list what did not match, and take no disputed value', async () => {
    const { values, warnings } = await join(
      [specimen('a'), specimen('b')],
      'id,sex,site\na,f,x\na,m,x\nc,m,y',
    );
    expect(values).toEqual([{ site: 'x' }, {}]);
    expect(warnings.join()).toMatch(
      /no row for 1 specimen: b.*no specimen for 1 row: c.*several rows name a/,
    );
  });

  it('join by order only when told to', async () => {
    const [specimens, text] = [[specimen('a'), specimen('b')], 'sex,site\nf,x\nm,y'];
    await expect(join(specimens, text)).rejects.toThrow(/no column holds the ids/);
    expect((await join(specimens, text, { byOrder: true })).values[1]).toEqual({
      sex: 'm',
      site: 'y',
    });
  });
});

describe('sliders, links and pairs', () => {
  const attach = (how, text, more) =>
    how(createStudy([specimen('a', more)]), folderOf({ t: text })('t'));

  it.each([
    '1 2 3\n2 3 4',
    '" sliders\n1 2 3 0\n1 2 3\n2 3 4',
    '"","before","slide","after"\n"1",1,2,3\n"2",2,3,4',
    'after;slide;before;note\n3;2;1;a\n4;3;2;b',
  ])('reads %j', async (text) =>
    expect((await attach(attachSliders, text)).study.scheme.sliders).toEqual([
      [0, 1, 2],
      [1, 2, 3],
    ]),
  );

  it('reads links, and pairs by their headings', async () => {
    expect((await attach(attachLinks, '1\t2\n2\t4')).study.scheme.links).toEqual([
      [0, 1],
      [1, 3],
    ]);
    expect((await attach(attachPairs, 'right,left\n1,2')).study.scheme.pairs).toEqual([[1, 0]]);
  });

  it('numbers curve points after the landmarks, if the table reaches the curve’s end', async () => {
    const curves = [
      [
        [1, 1],
        [2, 1],
        [3, 1],
        [4, 1],
      ],
    ];
    const { study } = await attach(attachSliders, '5 6 7\n6 7 8', { curves });
    expect(study.specimens[0].landmarks).toEqual([...SQUARE, ...curves[0]]);
    await expect(attach(attachSliders, '4 5 6', { curves })).rejects.toThrow(
      /highest landmark is 6.*8 in all/,
    );
  });

  it.each([
    ['0 1 2', /counted from 1/],
    ['1 2 3\n3 4 9', /line 2: its highest landmark is 9/],
    ['1 2\n2 3', /needs three/],
    ['1 1 2', /twice/],
  ])('refuses %j', (text, message) => expect(attach(attachSliders, text)).rejects.toThrow(message));
});
