import { readdirSync, readFileSync } from 'node:fs';

import { describe, expect, it } from 'vitest';

import { createStudy } from '../../core/study/createStudy';
import { updateSpecimens } from '../../core/study/edits/edit';
import { writeDataFiles } from '../../core/workbench/export/writeDataFiles';
import { loadStudy } from '../../core/workbench/importing/loadStudy';
import { folderOf } from '../support/folderOf';
import { specimen, SQUARE } from '../support/squareSpecimen';

describe('writeDataFiles', () => {
  const scaled = createStudy([
    specimen('a b', { scale: 0.5, curves: [SQUARE] }),
    specimen('c', {
      scale: 2,
      landmarks: [
        [0, 0],
        [4, 1],
        [4, 4],
        [0, 5],
      ],
    }),
  ]);
  const write = async (study, options, name = 'out') => {
    const at = folderOf({});
    const { notes } = await writeDataFiles(study, at(name), options);
    return { notes: notes.join('\n'), at, text: () => readFileSync(at(name), 'utf8') };
  };

  it('applies scales where the format has no place for them, and says what is lost', async () => {
    const { notes, text } = await write(scaled, { format: 'nts' });
    expect(text()).toContain('1 2L 8 0 DIM=2\r\na_b\r\nc\r\n0 0 2 0 2 2 0 2.5\r\n');
    expect(notes).toMatch(
      /cannot hold the curves[^]*multiplied by their scales[^]*"a b" is written as "a_b"/,
    );
  });

  it('never mixes scaled specimens with unscaled ones', async () => {
    const partial = updateSpecimens(['s2'], () => ({ scale: null }))(scaled);
    const { notes, text } = await write(partial, { format: 'morphoj' });
    expect(text()).toContain('a b\t0\t0\t4\t0');
    expect(notes).toMatch(/in pixels.*no scale for 1 specimen \(c\)/);
    await expect(write(partial, { format: 'csv', coordinates: 'scaled' })).rejects.toThrow(
      /cannot be scaled/,
    );
  });

  it('counts a specimen with only a curve among those that lack a scale', async () => {
    const traced = updateSpecimens(['s1'], () => ({ scale: null, landmarks: [] }))(scaled);
    await expect(write(traced, { format: 'tps', coordinates: 'scaled' })).rejects.toThrow(
      /cannot be scaled/,
    );
  });

  it('refuses unequal counts in a matrix, and leaves out what is excluded', async () => {
    const uneven = createStudy([specimen('a'), specimen('short', { landmarks: SQUARE.slice(1) })]);
    await expect(write(uneven, { format: 'csv' })).rejects.toThrow(/short/);
    const { text } = await write(updateSpecimens(['s2'], () => ({ included: false }))(uneven), {
      format: 'csv',
    });
    expect(text()).toBe('id,x1,y1,x2,y2,x3,y3,x4,y4\na,0,0,4,0,4,4,0,5\n');
  });

  it('keeps a real point at -1, -1 from reading as missing', async () => {
    const { at } = await write(createStudy([{ id: 'a', landmarks: [[-1, -1], 'missing'] }]), {
      format: 'tps',
    });
    const [point, missing] = (await loadStudy([at('out')])).study.specimens[0].landmarks;
    expect(point).toBeNear([-1, -1], 1e-14);
    expect(missing).toBe('missing');
  });

  it('writes aligned shapes whose sizes come back', async () => {
    const { at } = await write(scaled, { format: 'csv', coordinates: 'aligned' });
    const [{ landmarks, scale }] = (await loadStudy([at('out')])).study.specimens;
    expect(landmarks.reduce((sum, [x]) => sum + x, 0)).toBeCloseTo(0, 12);
    expect(scale * Math.hypot(...landmarks.flat())).toBeCloseTo(0.5 * Math.sqrt(16 + 20.75), 12);
  });

  it('can be told to leave an existing folder alone', async () => {
    const at = folderOf({ 'old/c.mrk.json': 'kept' });
    const options = { format: 'mrk-json', newFolderOnly: true };
    await expect(writeDataFiles(scaled, at('old.mrk.json'), options)).rejects.toThrow(
      /exists already/,
    );
    expect(readFileSync(at('old/c.mrk.json'), 'utf8')).toBe('kept');
    expect(
      (await writeDataFiles(scaled, at('old.csv'), { ...options, format: 'csv' })).specimens,
    ).toBe(2);
  });

  it('gives each specimen a Slicer file inside the folder, whatever its id', async () => {
    const { at } = await write(
      createStudy([specimen('../a'), specimen('B'), specimen('b')]),
      { format: 'mrk-json' },
      'out.mrk.json',
    );
    expect(readdirSync(at('out')).sort()).toEqual(['B.mrk.json', '_._a.mrk.json', 'b_2.mrk.json']);
  });
});
