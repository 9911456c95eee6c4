import { isAbsolute } from 'node:path';

import { InputError } from '../../common/InputError';
import type { OnProgress } from '../../common/progress';
import type { Study } from '../../study/schema';
import { sniffImage } from './imageType';
import { readTiffPages, type TiffPages, type TiffTags } from './readTiffPages';

/** The size of a pixel, as a file states it. */
export interface Calibration {
  /** Units per pixel. */
  scale: number;
  unit: string;
  /** Who wrote it, worded to follow "from". */
  source: string;
  /** The height of a pixel over its width, if they differ. One scale cannot describe such pixels. */
  aspect?: number;
}

const TAG = {
  width: 256,
  description: 270,
  xResolution: 282,
  yResolution: 283,
  resolutionUnit: 296,
  zeissSem: 34118,
  zeissLsm: 34412,
  exif: 34665,
  feiSfeg: 34680,
  feiHelios: 34682,
  tescan: 50431,
};
const PER_CENTIMETRE = 3;

const METRES = new Map(
  Object.entries({ pm: 1e-12, nm: 1e-9, µm: 1e-6, mm: 1e-3, cm: 1e-2, m: 1, in: 0.0254 }),
);
const SPELLINGS: [RegExp, string][] = [
  [/^(?:(?:[uµμ]|\\u00b5|\\u03bc|&#181;|&#xb5;)m|microns?|micromet(?:er|re)s?)$/i, 'µm'],
  [/^nanomet(?:er|re)s?$/i, 'nm'],
  [/^millimet(?:er|re)s?$/i, 'mm'],
  [/^centimet(?:er|re)s?$/i, 'cm'],
  [/^met(?:er|re)s?$/i, 'm'],
  [/^inch(?:es)?$/i, 'in'],
];

/** What cameras, screens and editors write whatever the picture shows. */
const NOMINAL_DPI = [
  1, 25.4, 72, 96, 100, 120, 144, 150, 180, 200, 240, 254, 300, 314, 350, 400, 600,
];
/** A bare resolution is believed only where it is finer than any setting for print. */
const FINEST_PRINT_DPI = 1250;
const SQUARE_WITHIN = 0.001;

const isNominal = (dpi: number): boolean =>
  NOMINAL_DPI.some((nominal) => Math.abs(dpi / nominal - 1) < 0.002);

function unitNamed(name: string): string {
  const text = name.trim();
  return SPELLINGS.find(([spelling]) => spelling.test(text))?.[1] ?? text.toLowerCase();
}

function converted(length: number, from: string, to: string): number {
  const factor = (METRES.get(from) ?? NaN) / (METRES.get(to) ?? NaN);
  return Number((length * factor).toPrecision(12));
}

function stated(
  source: string,
  unitName: string,
  width: number,
  height = width,
): Calibration | undefined {
  const unit = unitNamed(unitName);
  if (!METRES.has(unit) || !(width > 0 && Number.isFinite(width))) return undefined;
  const aspect = height / width;
  return { scale: width, unit, source, ...(Math.abs(aspect - 1) > SQUARE_WITHIN && { aspect }) };
}

/** Microscopes state metres, which nobody measures a specimen in. */
const statedInMetres = (source: string, width: number, height = width): Calibration | undefined =>
  stated(source, 'µm', converted(width, 'm', 'µm'), converted(height, 'm', 'µm'));

async function textOf(tags: TiffTags, tag: number): Promise<string> {
  const bytes = (await tags.bytes(tag)) ?? Buffer.alloc(0);
  const text = bytes.toString('utf8');
  return (text.includes('\ufffd') ? bytes.toString('latin1') : text).replaceAll('\0', '\n');
}

const numberAfter = (pattern: RegExp, text: string): number => Number(pattern.exec(text)?.[1]);

async function pixelsPerUnit(tags: TiffTags): Promise<[number, number]> {
  const across = (await tags.number(TAG.xResolution)) ?? NaN;
  return [across, (await tags.number(TAG.yResolution)) ?? across];
}

/** The description may be of several images, or of one that has since been resized. */
function fromOme(description: string, width: number | undefined): Calibration | undefined {
  const pixels =
    description
      .match(/<(?:\w+:)?Pixels\s[^<>]*>/g)
      ?.find((each) => numberAfter(/\sSizeX\s*=\s*["'](\d+)/, each) === width) ?? '';
  const attribute = (name: string): string | undefined =>
    new RegExp(`\\sPhysicalSize${name}\\s*=\\s*["']([^"']*)`).exec(pixels)?.[1];
  const [unit, heightUnit] = ['XUnit', 'YUnit'].map((name) => unitNamed(attribute(name) ?? 'µm'));
  const height = converted(Number(attribute('Y')), heightUnit, unit);
  return stated('OME', unit, Number(attribute('X')), height);
}

async function fromImageJ(description: string, tags: TiffTags): Promise<Calibration | undefined> {
  const unit = unitNamed(/^unit=(.*)$/m.exec(description)?.[1] ?? '');
  const [across, down] = await pixelsPerUnit(tags);
  // ImageJ takes a camera's nominal dpi for a calibration, and saves it as one.
  const mayBeDpi = unit === 'in' || unit === 'cm';
  if (mayBeDpi && isNominal(across * converted(1, 'in', unit))) return undefined;
  return stated('ImageJ', unit, 1 / across, 1 / down);
}

async function fromMicroscope(
  description: string,
  tags: TiffTags,
): Promise<Calibration | undefined> {
  const [zeiss, helios, sfeg, tescan] = await Promise.all(
    [TAG.zeissSem, TAG.feiHelios, TAG.feiSfeg, TAG.tescan].map((tag) => textOf(tags, tag)),
  );
  const [, size, unit = ''] = /^Image Pixel Size = ([\d.]+) (\S+)/m.exec(zeiss) ?? [];
  const fei = `${helios}\n${sfeg}`;
  const lsm = await tags.bytes(TAG.zeissLsm);
  return (
    stated('a Zeiss SEM', unit, Number(size)) ??
    statedInMetres(
      'an FEI or Thermo Fisher SEM',
      numberAfter(/^PixelWidth=(\S+)/m, fei),
      numberAfter(/^PixelHeight=(\S+)/m, fei),
    ) ??
    statedInMetres(
      'a Tescan SEM',
      numberAfter(/PixelSizeX=(\S+)/, tescan),
      numberAfter(/PixelSizeY=(\S+)/, tescan),
    ) ??
    (lsm && lsm.length >= 56
      ? statedInMetres('a Zeiss LSM', lsm.readDoubleLE(40), lsm.readDoubleLE(48))
      : undefined) ??
    stated('an Aperio scanner', 'µm', numberAfter(/^Aperio.*\|MPP = ([\d.]+)/s, description))
  );
}

/** Light microscopes' programs write pixels per centimetre. Cameras write dpi, beside EXIF data. */
async function fromResolution(tags: TiffTags): Promise<Calibration | undefined> {
  if (tags.has(TAG.exif) || (await tags.number(TAG.resolutionUnit)) !== PER_CENTIMETRE) {
    return undefined;
  }
  const [across, down] = await pixelsPerUnit(tags);
  if (!(across * 2.54 > FINEST_PRINT_DPI)) return undefined;
  return stated('its resolution tags', 'µm', 1e4 / across, 1e4 / down);
}

/** The calibration that a TIFF carries. A camera's nominal dpi is none. */
export async function calibrationIn({
  tags,
  firstTags,
}: TiffPages): Promise<Calibration | undefined> {
  const description =
    (await textOf(tags, TAG.description)) || (await textOf(firstTags, TAG.description));
  if (description.startsWith('ImageJ=') && /^unit=/m.test(description)) {
    return fromImageJ(description, tags);
  }
  return (
    fromOme(description, await tags.number(TAG.width)) ??
    (await fromMicroscope(description, tags)) ??
    (await fromResolution(tags))
  );
}

async function calibrationOf(path: string): Promise<Calibration | undefined> {
  try {
    const found = await sniffImage(path);
    const isTiff = 'type' in found && found.type === 'tiff';
    return isTiff ? await readTiffPages(path, calibrationIn) : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export interface CalibratedScale {
  key: string;
  scale: number;
  unit: string;
}

/**
 * The scale that each of these specimens' own photographs states, where it states one. All are in
 * one unit: that of the study's other scales, or else of the first photograph.
 */
export async function calibratedScales(
  { specimens }: Study,
  keys: readonly string[],
  onProgress?: OnProgress,
): Promise<CalibratedScale[]> {
  const wanted = new Set(keys);
  const found: CalibratedScale[] = [];
  for (const [done, { key, image }] of specimens.entries()) {
    onProgress?.(done / specimens.length);
    if (!wanted.has(key) || image === null || !isAbsolute(image)) continue;
    const calibration = await calibrationOf(image);
    if (calibration && !calibration.aspect) found.push({ key, ...calibration });
  }
  const replaced = new Set(found.map(({ key }) => key));
  const shared = specimens.find(
    ({ key, scale, unit }) => !replaced.has(key) && scale && METRES.has(unitNamed(unit ?? '')),
  )?.unit;
  const unit = shared ?? found[0]?.unit;
  return found.map((each) => ({
    key: each.key,
    scale: converted(each.scale, each.unit, unitNamed(unit)),
    unit,
  }));
}
