import { counted } from '../../common/words';
import type { Landmark } from '../../study/schema';
import type { LandmarkFile } from '../LandmarkFile';
import { quoted, type Reading } from '../Reading';
import { Lines } from '../text/Lines';
import { splitFields } from '../text/splitFields';

const HEADER_BYTES = 2 ** 14;
const POINT_BYTES = 12;

interface AmiraHeader {
  count: number;
  unit: string | null;
  /** The marks, such as "@1", of the data sections that hold coordinates: one for each set. */
  sets: string[];
}

function readHeader(text: string, reading: Reading): AmiraHeader {
  const header = text.slice(0, HEADER_BYTES);
  const count = /^\s*(?:define\s+|n)Markers\s+(\S+)/im.exec(header);
  const fields = header.matchAll(/Markers\s*\{\s*\w+\s*\[3\]\s*Coordinates\d*\s*\}[\s=]*(@\d+)/gi);
  const sets = [...new Set([...fields].map(([, mark]) => mark))];
  if (!count || sets.length === 0) {
    throw reading.error(
      null,
      'this Amira or Avizo file is not a landmark set. Export the landmarks as Landmark Ascii, ' +
        'or a surface as PLY.',
    );
  }
  const line = header.slice(0, count.index + count[0].length).split('\n').length;
  const unit = /Coordinates\s+"([cmuµn]?m)"/.exec(header)?.[1] ?? null;
  return { count: reading.count(count[1], line, 'points'), unit, sets };
}

function fileOf({ count, unit }: AmiraHeader, sets: Landmark[][], reading: Reading): LandmarkFile {
  const wrong = sets.find(({ length }) => length !== count);
  if (wrong) {
    throw reading.error(
      null,
      `the header announces ${counted(count, 'marker')}, but the file has ${wrong.length}. Correct it.`,
    );
  }
  if (sets.length > 1) {
    reading.warn(null, `each of its ${sets.length} sets of landmarks was read as a specimen.`);
  }
  return { dimensions: 3, specimens: sets.map((landmarks) => ({ id: '', landmarks, unit })) };
}

/** Reads an Amira or Avizo landmark set saved as text. */
export function readAmira(text: string, reading: Reading): LandmarkFile {
  const header = readHeader(text, reading);
  const sets = new Map(header.sets.map((mark): [string, Landmark[]] => [mark, []]));
  const lines = new Lines(text);
  let points: Landmark[] | undefined;
  for (let line = lines.next(); line !== undefined; line = lines.next()) {
    if (line.startsWith('@')) points = sets.get(splitFields(line)[0]);
    else if (points && !line.startsWith('#')) {
      const fields = splitFields(line);
      if (fields.length !== 3) {
        throw reading.error(lines.number, `expected x, y and z but found ${quoted(line)}.`);
      }
      points.push(reading.point(fields, 0, 3, lines.number));
    }
  }
  return fileOf(header, [...sets.values()], reading);
}

/** A character for each byte, so that places in the text are places in the file. */
const asLatin1 = (bytes: Uint8Array): string => new TextDecoder('latin1').decode(bytes);

export function isBinaryAmira(bytes: Uint8Array): boolean {
  return /^# *(?:AmiraMesh|Avizo|HyperMesh)(?: 3D)? BINARY/i.test(asLatin1(bytes.subarray(0, 40)));
}

/** Reads a landmark set saved as 32-bit floats, which are big-endian unless it says otherwise. */
export function readBinaryAmira(bytes: Uint8Array, reading: Reading): LandmarkFile {
  const header = readHeader(asLatin1(bytes.subarray(0, HEADER_BYTES)), reading);
  reading.reserve(header.count * header.sets.length, null);
  const text = asLatin1(bytes);
  const isLittleEndian = /LITTLE-ENDIAN/i.test(text.slice(0, 60));
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const sets = header.sets.map((mark) => {
    const found = new RegExp(`\\n${mark}\\r?\\n`).exec(text);
    const start = found ? found.index + found[0].length : bytes.length;
    const length = Math.min(header.count, Math.floor((bytes.length - start) / POINT_BYTES));
    return Array.from({ length }, (_, i): Landmark => {
      const at = start + POINT_BYTES * i;
      const point = [0, 4, 8].map((offset) => view.getFloat32(at + offset, isLittleEndian));
      return point.every(Number.isFinite) ? point : 'missing';
    });
  });
  return fileOf(header, sets, reading);
}
