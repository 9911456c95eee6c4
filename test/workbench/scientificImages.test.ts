import sharp from 'sharp';
import { describe, expect, it } from 'vitest';

import { createStudy } from '../../core/study/createStudy';
import { calibratedScales } from '../../core/workbench/images/calibration';
import { decodeImage } from '../../core/workbench/images/decodeImage';
import { displayImage } from '../../core/workbench/images/displayImage';
import { imageSize } from '../../core/workbench/images/imageSize';
import { folderOf } from '../support/folderOf';
import { tiffOf } from '../support/tiffOf';

const [WIDTH, HEIGHT] = [101, 60];
const saved = (bytes) => folderOf({ 'a.tif': bytes })('a.tif');
const small = (tags) => tiffOf({ width: 4, height: 4, tags });

/** A ramp from left to right, whose first `spoilt` samples have another value. */
function ramp(Type, low, high, { spoilt = 0, by = 0, channels = 1, tags = {} } = {}) {
  const samples = Type.from({ length: WIDTH * HEIGHT * channels }, (_, i) =>
    i < spoilt ? by : low + ((high - low) * (Math.floor(i / channels) % WIDTH)) / (WIDTH - 1),
  );
  return saved(tiffOf({ width: WIDTH, height: HEIGHT, samples, tags }));
}

const greysAt = ({ data, width, height }, shares) =>
  shares.map((share) => data[4 * ((height - 1) * width + Math.round(share * (width - 1)))]);

describe('deep images', () => {
  it.each([
    ['12 bits with a hot pixel', Uint16Array, 0, 4000, { spoilt: 1, by: 65_535 }],
    ['12 bits with a white bar', Uint16Array, 100, 4000, { spoilt: 5 * WIDTH, by: 65_535 }],
    ['12 bits in colour', Uint16Array, 0, 4000, { channels: 3, spoilt: 1, by: 65_535 }],
    ['12 bits with a fourth channel', Uint16Array, 0, 4000, { channels: 4, tags: { 338: 2 } }],
    ['a narrow band of 16 bits', Uint16Array, 32_000, 34_000, { spoilt: WIDTH, by: 0 }],
    ['signed 16 bits', Int16Array, -1000, 3000, { spoilt: WIDTH, by: -32_768 }],
    ['signed 16 bits in colour', Int16Array, -3000, -1000, { channels: 3 }],
    ['32 bits', Uint32Array, 0, 1e7, {}],
    ['small floats with gaps', Float32Array, 0, 0.01, { spoilt: WIDTH, by: NaN }],
    ['large floats', Float32Array, -5e4, 9e5, { spoilt: 1, by: Infinity }],
    ['floats in colour', Float32Array, 0, 1, { channels: 3 }],
  ])('stretches %s', async (_, Type, low, high, options) => {
    const path = ramp(Type, low, high, options);
    expect(greysAt(await decodeImage(path), [0, 0.2, 0.5, 1])).toBeNear([0, 51, 128, 255], 1);
    const scaled = await decodeImage(path, { maxSide: 51 });
    expect(scaled.width).toBe(51);
    expect(greysAt(scaled, [0.2, 0.5])).toBeNear([51, 128], 3);
  });

  it('leaves a 16-bit photograph as it was exposed', async () => {
    const raster = await decodeImage(ramp(Uint16Array, 50 * 257, 200 * 257, { channels: 3 }));
    expect(greysAt(raster, [0, 1])).toBeNear([50, 200], 1);
  });

  it.each([4000, 65_535])('adjusts data up to %i before reducing them to 8 bits', async (high) => {
    const path = ramp(Uint16Array, 0, high);
    const raster = await decodeImage(path, { brightness: 2, contrast: 3 });
    const shares = [0.2, 0.21, 0.25, 0.3];
    const expected = shares.map((share) => 255 * ((2 * share - 0.5) * 3 + 0.5));
    expect(greysAt(raster, shares)).toBeNear(expected, 1);
  });

  it('brings back what the stretch left white, when dimmed', async () => {
    const path = ramp(Uint16Array, 0, 4000, { spoilt: 1, by: 6000 });
    expect((await decodeImage(path, { brightness: 0.5 })).data[0]).toBeNear(191, 1);
  });

  it('shows a Lab TIFF scaled down', async () => {
    // L* 53.2, a* 80 and b* 67 are sRGB's red.
    const samples = Uint8Array.from({ length: 3 * 64 }, (_, i) => [136, 80, 67][i % 3]);
    const path = saved(tiffOf({ width: 8, height: 8, samples, tags: { 262: 8 } }));
    const { bytes } = await displayImage(path, { maxSide: 4 });
    expect((await sharp(bytes).raw().toBuffer()).subarray(0, 3)).toBeNear([255, 0, 0], 12);
  });

  it('names a depth that it cannot read', async () => {
    await expect(decodeImage(ramp(Float64Array, 0, 1))).rejects.toThrow(/has 64 bits to a sample/);
  });
});

describe('pages', () => {
  const page = (width, grey, tags = {}) => ({
    width,
    height: 10,
    samples: new Uint8Array(width * 10).fill(grey),
    tags,
  });

  it.each([
    ['a stack', [page(40, 7), page(40, 8), page(40, 9)], 3],
    ['a marked thumbnail first', [page(30, 1, { 254: 1 }), page(40, 7)], 1],
    ['an unmarked thumbnail first', [page(10, 1), page(40, 7), page(40, 8)], 2],
    ['a thumbnail last', [page(40, 7), page(10, 1, { 254: 1 })], 1],
    ['one page, marked as reduced', [page(40, 7, { 254: 1 })], 1],
  ])('counts and chooses among %s', async (_, pages, count) => {
    const path = saved(tiffOf(...pages));
    expect(await imageSize(path)).toMatchObject({ width: 40, pages: count });
    expect((await decodeImage(path)).data[0]).toBe(7);
  });

  it('reads the tags of a BigTIFF', async () => {
    const file = sharp({ create: { width: 8, height: 8, channels: 3, background: 'red' } });
    const bytes = await file
      .tiff({ bigtiff: true, xres: 500, yres: 500, resolutionUnit: 'cm' })
      .toBuffer();
    expect((await imageSize(saved(bytes))).calibration).toMatchObject({ scale: 2, unit: 'µm' });
  });

  it('refuses a TIFF that is cut short', async () => {
    const path = saved(small({}).subarray(0, 40));
    await expect(imageSize(path)).rejects.toThrow(/a.tif cannot be decoded/);
  });
});

describe('calibration', () => {
  const per = (across, down = across) => ({ 282: { ratio: across }, 283: { ratio: down } });
  const imageJ = (unit, ...resolution) => ({
    270: `ImageJ=1.54f\nunit=${unit}\n`,
    ...per(resolution[0], resolution[1]),
  });
  const ome = (attributes, width = 4) => ({
    270: `<OME><Image><Pixels SizeX="${width}" ${attributes}/></Image></OME>`,
  });
  const lsm = Buffer.from(Float64Array.of(0, 0, 0, 0, 0, 4e-7, 4e-7).buffer);

  it.each([
    ['ImageJ', imageJ('micron', 2.5), 0.4, 'µm'],
    ['ImageJ, escaped', imageJ('\\u00B5m', 2.5), 0.4, 'µm'],
    ['ImageJ, in cm', imageJ('cm', 250), 0.004, 'cm'],
    ['OME', ome('PhysicalSizeX="0.65" PhysicalSizeY="0.65"'), 0.65, 'µm'],
    ['OME, in nm', ome('PhysicalSizeXUnit="nm" PhysicalSizeX="80"'), 80, 'nm'],
    [
      'Zeiss SEM',
      { 34118: Buffer.from('0\r\nImage Pixel Size = 1.5 µm\r\n', 'latin1') },
      1.5,
      'µm',
    ],
    ['FEI', { 34682: '[Scan]\r\nPixelWidth=2.5e-007\r\nPixelHeight=2.5e-007\r\n' }, 0.25, 'µm'],
    ['Tescan', { 50431: Buffer.from('PixelSizeX=4.6e-07\nPixelSizeY=4.6e-07\n') }, 0.46, 'µm'],
    ['Zeiss LSM', { 34412: lsm }, 0.4, 'µm'],
    ['Aperio', { 270: 'Aperio Image Library\n4x4|AppMag = 20|MPP = 0.499' }, 0.499, 'µm'],
    ['pixels per centimetre', { ...per(8000), 296: 3 }, 1.25, 'µm'],
  ])('reads %s', async (_, tags, scale, unit) => {
    const { calibration } = await imageSize(saved(small(tags)));
    expect(calibration).toEqual({ scale, unit, source: expect.any(String) });
  });

  it.each([
    ['dpi', { ...per(300), 296: 2 }],
    ['a high dpi', { ...per(4000), 296: 2 }],
    ['dpi written per centimetre', { ...per(118.11), 296: 3 }],
    ['dpi saved again by ImageJ', imageJ('inch', 72)],
    ['ImageJ’s pixels', imageJ('pixel', 1)],
    ['a resolution of zero', imageJ('mm', 0)],
    ['OME without a size', ome('')],
    ['OME of a picture that was resized', ome('PhysicalSizeX="0.65"', 8)],
  ])('does not take %s for one', async (_, tags) => {
    expect((await imageSize(saved(small(tags)))).calibration).toBeUndefined();
  });

  it('gives each specimen its own, in one unit, unless its pixels are oblong', async () => {
    const files = [imageJ('um', 2), imageJ('mm', 100), imageJ('um', 2, 4), {}];
    const specimens = files.map((tags) => ({ id: 'a', image: saved(small(tags)), landmarks: [] }));
    const keys = ['s1', 's2', 's3', 's4'];
    expect(await calibratedScales(createStudy(specimens), keys)).toEqual([
      { key: 's1', scale: 0.5, unit: 'µm' },
      { key: 's2', scale: 10, unit: 'µm' },
    ]);
    const measured = { id: 'b', landmarks: [], scale: 0.1, unit: 'mm' };
    expect(await calibratedScales(createStudy([...specimens, measured]), ['s1'])).toEqual([
      { key: 's1', scale: 0.0005, unit: 'mm' },
    ]);
  });
});
