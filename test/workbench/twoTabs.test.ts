import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

import { describe, expect, it } from 'vitest';

import { setLandmark } from '../../core/study/edits/editLandmarks';
import { SAMPLES, startWorkbench } from '../support/workbench';

const reading = (append) => (path) => ({
  paths: [path],
  options: {},
  append,
  nameAfterImages: false,
});

describe('an edit from another tab, made while a file is read', () => {
  it.each([
    ['attachTable', 'links.csv', (path) => ({ path, kind: 'links', options: {} })],
    ['importLandmarks', 'a.tps', reading(true)],
    ['importLandmarks', 'a.tps', reading(false)],
    ['importPhotographs', 'rats_001.jpg', (path) => ({ paths: [path], append: true })],
    ['importPhotographs', 'rats_001.jpg', (path) => ({ paths: [path], append: false })],
    ['openProject', join(SAMPLES, 'apes/apes.mplate'), (path) => path],
    ['openSample', '', () => 'apes'],
  ])('outlives %s (%#)', async (name, file, argsFor) => {
    const { call, choose, edit, folder, workbench } = startWorkbench();
    const jpegStart = Buffer.of(0xff, 0xd8, 0xff);
    const files = { 'links.csv': '1,2\n2,3', 'a.tps': 'LM=1\n1 2', 'rats_001.jpg': jpegStart };
    const path = file in files ? join(folder, file) : file;
    if (file in files) writeFileSync(path, files[file]);
    await call('openSample', 'rats');
    const args = argsFor(await choose('file', path));

    const slow = call(name, args).catch((error) => error);
    await edit(setLandmark('s1', 0, [1, 2]));
    expect((await slow)?.message).toMatch(/changed meanwhile/);
    expect(workbench.document.study.specimens[0].landmarks[0]).toEqual([1, 2]);
    await expect(call(name, args)).resolves.not.toThrow();
  });
});
