import { join, resolve } from 'node:path';

import { describe, expect, it, onTestFinished } from 'vitest';

import { InputError } from '../../core/common/InputError';
import { decodeImage } from '../../core/workbench/images/decodeImage';
import { encodeImage } from '../../core/workbench/images/encodeImage';
import { forkImageWorker, ImageProcess } from '../../core/workbench/images/ImageProcess';
import { sendImageTasksTo } from '../../core/workbench/images/imageTasks';
import { installedParts } from '../../core/workbench/installation';
import { folderOf } from '../support/folderOf';

const { imageWorkerFile } = installedParts(resolve(import.meta.dirname, '../../out'));

/** Stands in for a decoder that one file crashes and another hangs. */
const FRAGILE = `
  process.on('message', ({ id, args: [path] }) => {
    if (path.endsWith('crash.tif')) process.kill(process.pid, 'SIGKILL');
    if (path.endsWith('hang.tif')) return;
    setTimeout(() => process.send({ id, outcome: { value: path } }), 20);
  });
`;

function start(file, patienceMs?) {
  const children = [];
  const images = new ImageProcess(() => {
    children.push(forkImageWorker(file));
    return children.at(-1);
  }, patienceMs);
  onTestFinished(() => images.stop());
  const decode = (path) => images.run({ task: 'decodeImage', args: [path] });
  return { images, children, decode };
}

describe('the image process', () => {
  it('encodes, decodes and explains refusals, and is replaced when killed', async () => {
    const { images, children } = start(imageWorkerFile);
    sendImageTasksTo(images.run);
    onTestFinished(() => sendImageTasksTo(undefined));
    const raster = { width: 2, height: 1, data: Uint8Array.of(1, 2, 3, 255, 9, 8, 7, 128) };
    const at = folderOf({ 'a.png': await encodeImage(raster, 'png'), 'b.png': 'text' });
    await expect(decodeImage(at('b.png'))).rejects.toBeInstanceOf(InputError);
    children[0].kill();
    expect(await decodeImage(at('a.png'))).toEqual(raster);
    expect(children).toHaveLength(2);
  });

  it('blames only the file that crashes it', async () => {
    const { decode } = start(folderOf({ 'fragile.cjs': FRAGILE })('fragile.cjs'));
    const paths = ['a.jpg', join('wings', 'crash.tif'), 'b.jpg'];
    const outcomes = await Promise.all(paths.map((path) => decode(path).catch(String)));
    expect(outcomes).toEqual([
      'a.jpg',
      expect.stringMatching(/ crash.tif stopped the image decoder/),
      'b.jpg',
    ]);
    expect(await decode('c.jpg')).toBe('c.jpg');
  });

  it('gives up on a file that hangs it', async () => {
    const { decode } = start(folderOf({ 'fragile.cjs': FRAGILE })('fragile.cjs'), 200);
    await expect(decode('hang.tif')).rejects.toThrow(/hang.tif stopped the image decoder/);
  });
});
