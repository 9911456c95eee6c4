import { describe, expect, it } from 'vitest';

import { decodeImage } from '../../core/workbench/images/decodeImage';
import { loadStudy } from '../../core/workbench/importing/loadStudy';
import { sortPaths } from '../../core/workbench/importing/sortPaths';
import {
  studyFromPhotographs,
  withPhotographs,
} from '../../core/workbench/importing/studyFromPhotographs';
import { folderOf } from '../support/folderOf';
import { tiffOf } from '../support/tiffOf';

const tiff = tiffOf({ width: 4, height: 4 });
const heic = Buffer.from('\0\0\0\x18ftypheic');
const [composed, decomposed] = ['NFC', 'NFD'].map((form) => 'Léman'.normalize(form));

describe('a folder of photographs', () => {
  it('gives those of its subfolders, with a classifier, and lists all else', async () => {
    const at = folderOf({
      'fish/lake/f/1.tif': tiff,
      'fish/lake/m/1.tif': tiff,
      [`fish/${decomposed}/2.tif`]: tiff,
      'fish/lake/3.HEIC': heic,
      'fish/lake/4.jpg': heic,
      'fish/lake/5.NEF': tiff,
      'fish/lake/6.jpg': '',
      'fish/notes.docx': 'notes',
    });
    expect((await sortPaths([at('fish')])).photographs).toEqual([at('fish')]);
    const { study, passedOver } = await studyFromPhotographs([at('fish')]);
    expect(study.name).toBe('fish');
    expect(study.specimens.map(({ classifiers }) => classifiers.folder)).toEqual([
      'lake/f',
      'lake/m',
      composed,
    ]);
    expect(passedOver.map(({ name, reason }) => `${name}: ${reason}`)).toEqual([
      expect.stringMatching(/^notes.docx: Not a JPEG/),
      expect.stringMatching(/^lake\/3.HEIC: A HEIC photograph. Export it as JPEG/),
      expect.stringMatching(/^lake\/4.jpg: A HEIC photograph/),
      expect.stringMatching(/^lake\/5.NEF: A camera raw file. Export it/),
      expect.stringMatching(/^lake\/6.jpg: Not a JPEG/),
    ]);
  });

  it('has no classifier without subfolders, and adds only what is new', async () => {
    const at = folderOf({ 'a.tif': tiff, 'b.tif': tiff });
    const { study } = await studyFromPhotographs([at('a.tif')]);
    const added = await withPhotographs(study, [at()]);
    expect(added.study.specimens.map(({ id }) => id)).toEqual(['a', 'b']);
    expect(added.study.classifiers).toEqual([]);
    expect(added.passedOver).toEqual([{ name: 'a.tif', reason: 'Already in the study.' }]);
    await expect(withPhotographs(added.study, [at()])).rejects.toThrow(/all of these/);
  });

  it('says how to export when it holds only HEIC or raw files', async () => {
    const at = folderOf({ 'a.heic': heic, 'b.dng': tiff });
    expect((await sortPaths([at(), at('b.dng')])).photographs).toHaveLength(2);
    await expect(studyFromPhotographs([at()])).rejects.toThrow(/a.heic: A HEIC.*Export/);
    await expect(decodeImage(at('b.dng'))).rejects.toThrow(/b.dng is a camera raw file/);
  });

  it('is one of landmarks if its subfolders hold landmark files', async () => {
    const at = folderOf({ 'lake/a.tps': 'LM=1\n1 2', 'lake/a.tif': tiff });
    expect((await sortPaths([at()])).landmarks).toEqual([at()]);
  });

  it.each([
    [composed, decomposed],
    [decomposed, composed],
  ])('is searched for names however their accents are stored (%#)', async (written, stored) => {
    const at = folderOf({
      'a.tps': `LM=0\nIMAGE=${written}.tif\nLM=0\nIMAGE=${written}/${written} 2.tif`,
      [`${stored}.tif`]: tiff,
      [`${stored}/${stored} 2.tif`]: tiff,
    });
    const { specimens } = (await loadStudy([at('a.tps')])).study;
    expect(specimens).toHaveLength(2);
    for (const { image } of specimens) expect((await decodeImage(image)).width).toBe(4);
  });
});
