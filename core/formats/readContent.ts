import { isBinaryAmira, readAmira, readBinaryAmira } from './amira/readAmira';
import { readCheckpoint } from './checkpoint/readCheckpoint';
import { detectFormat } from './detectFormat';
import { readDlib } from './dlib/readDlib';
import { readPts } from './idav/readPts';
import type { LandmarkFile } from './LandmarkFile';
import { readPp } from './meshlab/readPp';
import { readMorphologika } from './morphologika/readMorphologika';
import { readNts } from './nts/readNts';
import type { Reading } from './Reading';
import { READ_FORMATS, type ReadFormat } from './ReadOptions';
import { readFcsv } from './slicer/readFcsv';
import { readMrkJson } from './slicer/readMrkJson';
import { readStereoMorph } from './stereomorph/readStereoMorph';
import { holdsCoordinates, readTable } from './tables/readTable';
import { openSheet } from './tables/sheets/openSheet';
import { isZip } from './tables/sheets/readWorkbook';
import { textSheet } from './tables/sheets/textSheet';
import { decodeText } from './text/decodeText';
import { readTps } from './tps/readTps';

type Reader = (text: string, reading: Reading) => LandmarkFile;

const readTextTable: Reader = (text, reading) => readTable(textSheet(text, reading), reading);

const READERS: Record<ReadFormat, Reader> = {
  tps: readTps,
  nts: readNts,
  morphologika: readMorphologika,
  table: readTextTable,
  imp: readTextTable,
  fcsv: readFcsv,
  'mrk-json': readMrkJson,
  stereomorph: readStereoMorph,
  pts: readPts,
  pp: readPp,
  checkpoint: readCheckpoint,
  amira: readAmira,
  dlib: readDlib,
};

/** Hands the bytes to the reader of their format. */
export async function readContent(bytes: Uint8Array, reading: Reading): Promise<LandmarkFile> {
  const { understood } = reading;
  if (isZip(bytes)) {
    understood.format = 'table';
    return readTable(await openSheet(bytes, reading, holdsCoordinates), reading);
  }
  if (isBinaryAmira(bytes)) {
    const file = readBinaryAmira(bytes, reading);
    Object.assign(understood, { format: 'amira', description: READ_FORMATS.amira });
    return file;
  }
  const text = decodeText(bytes, reading);
  const format = reading.options.format ?? detectFormat(text, reading.fileName);
  understood.format = format;
  // Tables get their description later, when their layout has been detected.
  if (format !== 'table') understood.description = READ_FORMATS[format];
  return READERS[format](text, reading);
}
