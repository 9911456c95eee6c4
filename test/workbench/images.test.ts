import { encode } from 'bmp-ts';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';

import { decodeImage } from '../../core/workbench/images/decodeImage';
import { displayImage } from '../../core/workbench/images/displayImage';
import { encodeImage } from '../../core/workbench/images/encodeImage';
import { imageSize } from '../../core/workbench/images/imageSize';
import { locateImages, lostImages } from '../../core/workbench/images/locateImages';
import { loadStudy } from '../../core/workbench/importing/loadStudy';
import { folderOf } from '../support/folderOf';

const [WIDTH, HEIGHT] = [48, 32];
const RED = [200, 20, 40, 255];
const BLUE = [10, 90, 220, 255];

/** A synthetic picture: red in the top left quarter, blue elsewhere. */
const picture = {
  width: WIDTH,
  height: HEIGHT,
  data: Uint8Array.from(
    Array.from({ length: WIDTH * HEIGHT }, (_, i) =>
      i % WIDTH < 24 && i / WIDTH < 16 ? RED : BLUE,
    ).flat(),
  ),
};
const pipeline = () =>
  sharp(picture.data, { raw: { width: WIDTH, height: HEIGHT, channels: 4 } }).removeAlpha();
const pixel = ({ data, width }, x, y) =>
  data.subarray(4 * (y * width + x), 4 * (y * width + x + 1));

function expectPicture(raster) {
  expect([raster.width, raster.height]).toEqual([WIDTH, HEIGHT]);
  expect(pixel(raster, 4, 4)).toBeNear(RED, 6);
  expect(pixel(raster, 4, 28)).toBeNear(BLUE, 6);
  expect(pixel(raster, 44, 4)).toBeNear(BLUE, 6);
}

function bmp(bitPP) {
  const abgr = Buffer.from(picture.data).swap32();
  return encode({ data: abgr, width: WIDTH, height: HEIGHT, bitPP }).data;
}

const png = await encodeImage(picture, 'png');

describe('decoding', () => {
  it.each([
    ...['png', 'jpeg', 'tiff', 'webp'].map((format) => [
      format,
      () => encodeImage(picture, format),
    ]),
    ['24-bit BMP', () => bmp(24)],
    ['32-bit BMP', () => bmp(32)],
    [
      '16-bit TIFF',
      () => pipeline().toColourspace('rgb16').tiff({ compression: 'lzw' }).toBuffer(),
    ],
    [
      'JPEG turned by EXIF',
      () => pipeline().withMetadata({ orientation: 6 }).jpeg({ quality: 95 }).toBuffer(),
    ],
    [
      'TIFF turned by its tag',
      () => pipeline().withMetadata({ orientation: 3 }).tiff({ compression: 'lzw' }).toBuffer(),
    ],
  ])('gives the stored pixels of %s, whatever the file is called', async (_, make) => {
    const path = folderOf({ 'a.png': await make() })('a.png');
    expect(await imageSize(path)).toMatchObject({ width: WIDTH, height: HEIGHT });
    expectPicture(await decodeImage(path));
    // A browser obeys EXIF, as autoOrient does.
    const { bytes, mediaType } = await displayImage(path);
    const { data, info } = await sharp(bytes)
      .autoOrient()
      .ensureAlpha()
      .raw()
      .toBuffer({ resolveWithObject: true });
    expect(mediaType).toMatch(/^image\/(jpeg|png|webp)$/);
    expectPicture({ ...info, data });
  });

  it('brightens a 12-bit photograph stored in 16', async () => {
    const grey = sharp(Uint16Array.of(0, 2048, 4095), {
      raw: { width: 3, height: 1, channels: 1 },
    });
    const path = folderOf({
      'a.tif': await grey.toColourspace('grey16').tiff({ compression: 'lzw' }).toBuffer(),
    })('a.tif');
    const raster = await decodeImage(path);
    expect([0, 1, 2].map((x) => pixel(raster, x, 0)[0])).toBeNear([0, 128, 255], 1);
  });

  it('scales down, never up', async () => {
    const path = folderOf({ 'a.png': png })('a.png');
    expect((await decodeImage(path, { maxSide: 12 })).height).toBe(8);
    expect((await decodeImage(path, { maxSide: 500 })).height).toBe(HEIGHT);
  });

  it('refuses what is not an image, is damaged or is too large', async () => {
    const huge = bmp(24);
    huge.writeInt32LE(30_000, 18);
    huge.writeInt32LE(30_000, 22);
    const at = folderOf({
      'a.jpg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
      'b.png': png.subarray(0, 40),
      'c.bmp': huge,
    });
    await expect(displayImage(at('a.jpg'))).rejects.toThrow(/a.jpg is not a JPEG/);
    await expect(decodeImage(at('b.png'))).rejects.toThrow(/b.png cannot be decoded/);
    await expect(decodeImage(at('c.bmp'))).rejects.toThrow(
      /30000 × 30000 pixels; the limit is 250 million/,
    );
  });
});

describe('finding', () => {
  it.each([
    ['its path', 'IMAGE=photos\\a.png', 'photos/a.png'],
    ['the end of a path on another computer', 'IMAGE=C:\\Users\\me\\photos\\a.png', 'photos/a.png'],
    ['its name', 'IMAGE=C:\\gone\\a.png', 'a.png'],
    ['another case and extension', 'IMAGE=A.TIF', 'a.png'],
    ['the id', 'IMAGE=stale.jpg\nID=WAM-07.286', 'WAM-07.286.png'],
    ['the file’s own stem', 'IMAGE=stale.jpg\nID=x', 'wing.png'],
  ])('finds a photograph by %s', async (_, keywords, name) => {
    const at = folderOf({ 'wing.tps': `LM=0\n${keywords}`, [name]: png, 'other.png': png });
    expect((await loadStudy([at('wing.tps')])).study.specimens[0].image).toBe(at(name));
  });

  it('does not follow a path that starts as a network share does', async () => {
    const at = folderOf({ 'far/a.png': png });
    const file = folderOf({ 'a.tps': `LM=0\nIMAGE=/${at('far/a.png')}` })('a.tps');
    expect((await loadStudy([file])).study.specimens[0].image).toBe('a.png');
  });

  it('does not give record 1 the photograph 1.png when it names another', async () => {
    const at = folderOf({ 'a.tps': 'LM=0\nIMAGE=gone.jpg\nID=1', '1.png': png });
    const { study } = await loadStudy([at('a.tps')]);
    expect(await lostImages(study)).toEqual([study.specimens[0].key]);
  });

  it('relinks from a folder and its subfolders, but not a name that two of them have', async () => {
    const at = folderOf({
      'a.tps': 'LM=0\nIMAGE=a.jpg\nLM=0\nIMAGE=b.jpg',
      'far/x/a.png': png,
      'far/x/b.png': png,
      'far/y/b.png': png,
    });
    const { study, warnings } = await locateImages(
      (await loadStudy([at('a.tps')])).study,
      at('far'),
    );
    expect(study.specimens.map(({ image }) => image)).toEqual([at('far/x/a.png'), 'b.jpg']);
    expect(warnings[0]).toMatch(/1 photograph not found there: b.jpg/);
  });

  it('puts y measured from the top onto the photograph, whenever that is found', async () => {
    const table = 'X,Y\n4,2\n40,30';
    const at = folderOf({ 'a.csv': table, 'a.png': png, 'apart/a.csv': table });
    const expected = [
      [4, 30],
      [40, 2],
    ];
    expect((await loadStudy([at('a.csv')])).study.specimens[0].landmarks).toEqual(expected);
    const { study } = await loadStudy([at('apart/a.csv')]);
    expect(study.specimens[0].landmarks).toEqual([
      [4, -2],
      [40, -30],
    ]);
    expect((await locateImages(study, at())).study.specimens[0].landmarks).toEqual(expected);
  });
});
