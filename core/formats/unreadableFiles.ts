import type { Reading } from './Reading';

/** A kind of file that people bring but that we cannot read. */
interface Unreadable {
  /** Matches the start of the file, read as a character for each byte. */
  sign: RegExp;
  /** Matches its name, where several kinds start alike. */
  name?: RegExp;
  what: string;
  remedy: string;
}

const START_BYTES = 2048;

const SAVE_TABLE = 'Save or export the table as .xlsx or CSV.';
const FROM_R = 'In R, export the landmarks with geomorph’s writeland.tps, or with write.csv.';
const TO_JPEG = 'Export it as JPEG, PNG or TIFF, and start a study from those photographs.';
const FROM_SLICER = 'In Slicer, export the point list as .mrk.json or .fcsv.';
const FROM_SCAN =
  'Export its surface as PLY, OBJ or STL, or landmarks placed on it, from 3D Slicer.';

/* eslint-disable no-control-regex -- These are the signatures of binary files. */
const ZIP = /^PK\x03\x04/;
const COMPOUND_FILE = /^\xd0\xcf\x11\xe0/;
const COMPRESSED = /^(?:\x1f\x8b|BZh\d1AY|\xfd7zXZ|7z\xbc\xaf|Rar!\x1a)/;
const BINARY = /[\x00-\x08]/;

const MORPHOJ = {
  what: 'a MorphoJ project',
  remedy:
    'In MorphoJ, select the dataset, choose File › Export Dataset with the raw data, and open the text file that it writes.',
};

/** The first that matches counts. */
const UNREADABLE: Unreadable[] = [
  { sign: /^[\s\xef\xbb\xbf]*(?:<[?!][^>]*>\s*)*<morphoj/i, ...MORPHOJ },
  { sign: /[\x00-\x08<]/, name: /\.morphoj$/i, ...MORPHOJ },
  {
    sign: COMPOUND_FILE,
    name: /\.xls[xm]$/i,
    what: 'a workbook with a password, or an old .xls one renamed',
    remedy: 'Save it as .xlsx without a password, or as CSV.',
  },
  {
    sign: /^(?:\xd0\xcf\x11\xe0|PK\x03\x04)/,
    name: /\.(?:docx?|odt|pages)$/i,
    what: 'a word processor’s document',
    remedy: 'Save it as plain text, or copy its table into a spreadsheet.',
  },
  {
    sign: COMPOUND_FILE,
    what: 'an Excel 97–2003 workbook (.xls) or another old Office file',
    remedy: SAVE_TABLE,
  },
  {
    sign: /^PK\x03\x04[^]{26}mimetype.*opendocument/,
    what: 'an OpenDocument file (.ods)',
    remedy: SAVE_TABLE,
  },
  { sign: ZIP, name: /\.xlsb$/i, what: 'a binary Excel workbook (.xlsb)', remedy: SAVE_TABLE },
  { sign: ZIP, name: /\.numbers$/i, what: 'a Numbers spreadsheet', remedy: SAVE_TABLE },
  {
    sign: /^[\s\xef\xbb\xbf]*<\?xml[^]*urn:schemas-microsoft-com:office:spreadsheet/,
    what: 'an Excel 2003 XML spreadsheet',
    remedy: SAVE_TABLE,
  },
  { sign: ZIP, name: /\.mrb$/i, what: 'a 3D Slicer scene bundle', remedy: FROM_SLICER },
  {
    sign: /^[\s\xef\xbb\xbf]*(?:<[?!][^>]*>\s*)*<MRML\b/,
    what: 'a 3D Slicer scene',
    remedy: FROM_SLICER,
  },
  {
    sign: /^(?:Iout\x00|PK\x03\x04[^]{26}[\w .-]{1,99}\.roi)/,
    what: 'a selection saved by ImageJ',
    remedy: 'In ImageJ, open it, choose Analyze › Measure, and save the results as CSV.',
  },
  { sign: /^(?:RD[XAB][23]\n|X\n\x00\x00\x00[\x02\x03])/, what: 'R data', remedy: FROM_R },
  { sign: COMPRESSED, name: /\.(?:rdata|rda|rds)$/i, what: 'R data', remedy: FROM_R },
  {
    sign: /^(?:NRRD000|[^]{127}\x00DICM|[^]{344}n[+i]1\x00)/,
    what: 'a scan (NRRD, DICOM or NIfTI)',
    remedy: FROM_SCAN,
  },
  {
    sign: COMPRESSED,
    what: 'a compressed archive',
    remedy: 'Unpack it, and open the file or folder inside.',
  },
  {
    sign: ZIP,
    name: /\.zip$/i,
    what: 'a zip archive',
    remedy: 'Unpack it, and open the file or folder inside.',
  },
  {
    sign: /^MATLAB \d\.\d MAT-file/,
    what: 'MATLAB data',
    remedy: 'In MATLAB, export the coordinates as CSV with writematrix.',
  },
  {
    sign: /^\x89HDF/,
    what: 'an HDF5 file, such as DeepLabCut and SLEAP write',
    remedy: 'Open the CSV file beside it, or export one from that program.',
  },
  {
    sign: /^\x93NUMPY/,
    what: 'a NumPy array',
    remedy: 'Export it as CSV with numpy.savetxt, a row for each specimen.',
  },
  { sign: /^(?:\$FL[23]@|<stata_dta>)/, what: 'an SPSS or Stata data set', remedy: SAVE_TABLE },
  { sign: BINARY, name: /\.(?:jmp|sas7bdat)$/i, what: 'a JMP or SAS data set', remedy: SAVE_TABLE },
  {
    sign: BINARY,
    name: /\.land$/i,
    what: 'an IDAV Landmark project',
    remedy: 'In Landmark, export the points as .pts or .dta.',
  },
  {
    sign: /^\x00[^]{3}ftyp(?:hei[cxms]|hev[cx]|m[is]f1|avif)/,
    what: 'a HEIC or AVIF photograph',
    remedy: TO_JPEG,
  },
  {
    sign: BINARY,
    name: /\.(?:cr[23w]|nef|arw|dng|orf|raf|rw2|pef)$/i,
    what: 'a camera’s raw photograph',
    remedy: TO_JPEG,
  },
  {
    sign: BINARY,
    name: /\.(?:psd|czi|lif|nd2|gif)$/i,
    what: 'an image in a Photoshop, GIF or microscope format',
    remedy: TO_JPEG,
  },
  {
    sign: /^%PDF-/,
    what: 'a PDF document',
    remedy: 'Copy its table into a spreadsheet, and save that as .xlsx or CSV.',
  },
  { sign: /^\{\\rtf/, what: 'rich text (RTF)', remedy: 'Save it as plain text.' },
  {
    sign: /^version https:\/\/git-lfs/,
    what: 'a Git LFS pointer that stands in for the file',
    remedy: 'Download the file itself.',
  },
  {
    sign: /^[\s\xef\xbb\xbf]*<(?:!doctype html|html[\s>])/i,
    what: 'a web page',
    remedy: 'Download the file itself, not the page that shows it.',
  },
];
/* eslint-enable no-control-regex */

/** Refuses a file that we know but cannot read, saying what it is and how to get at its content. */
export function refuseUnreadable(bytes: Uint8Array, reading: Reading): void {
  const start = String.fromCharCode(...bytes.subarray(0, START_BYTES));
  const kind = UNREADABLE.find(
    ({ sign, name }) => (name?.test(reading.fileName) ?? true) && sign.test(start),
  );
  if (!kind) return;
  throw reading.error(null, `this is ${kind.what}, which Morphoplate cannot read. ${kind.remedy}`);
}
