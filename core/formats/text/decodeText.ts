import iconv from 'iconv-lite';

import { counted } from '../../common/words';
import { checkSize, LIMITS } from '../limits';
import { quoted, type Reading } from '../Reading';
import { refuseUnreadable } from '../unreadableFiles';
import { decodeLegacy } from './decodeLegacy';

const MARKS: [number[], string][] = [
  [[0xef, 0xbb, 0xbf], 'utf-8'],
  [[0xff, 0xfe, 0, 0], 'utf-32le'],
  [[0, 0, 0xfe, 0xff], 'utf-32be'],
  [[0xff, 0xfe], 'utf-16le'],
  [[0xfe, 0xff], 'utf-16be'],
];

const SAMPLE_BYTES = 4096;

function unicodeForm(bytes: Uint8Array): string | undefined {
  const marked = MARKS.find(([mark]) => mark.every((byte, i) => bytes[i] === byte));
  if (marked) return marked[1];
  // Digits in UTF-16 have a zero in every other byte.
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = [0, 0];
  sample.forEach((byte, i) => (zeros[i % 2] += byte === 0 ? 1 : 0));
  if (zeros[1] > sample.length / 4 && zeros[0] < sample.length / 50) return 'utf-16le';
  if (zeros[0] > sample.length / 4 && zeros[1] < sample.length / 50) return 'utf-16be';
  return undefined;
}

function strictUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function decodeBytes(bytes: Uint8Array, reading: Reading): string {
  const form = unicodeForm(bytes);
  if (form) return iconv.decode(bytes, form);
  const chosen = reading.options.encoding;
  if (chosen !== undefined && !iconv.encodingExists(chosen)) {
    throw reading.error(null, `${quoted(chosen)} is not an encoding. Try windows-1252.`);
  }
  const utf8 = strictUtf8(bytes);
  if (utf8 !== undefined) return utf8;
  const { text, encoding } = decodeLegacy(bytes, chosen);
  reading.understood.encoding = encoding;

  const example = /[\w ]{0,12}[^\0-\x7f][^\n\r\t,;"]{0,12}/.exec(text)?.[0].trim();
  if (chosen === undefined && example && !text.includes('\0')) {
    reading.warn(
      null,
      `the text is not Unicode and was read as ${encoding}, which gives ${quoted(example)}. ` +
        'If that is wrong, choose another encoding. (--encoding)',
    );
  }
  return text;
}

function checkLineCount(text: string, reading: Reading): void {
  let lines = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
    if (++lines <= LIMITS.lines) continue;
    throw reading.error(null, `longer than the limit of ${counted(LIMITS.lines, 'line')}.`);
  }
}

function withLineFeeds(text: string): string {
  if (!text.includes('\r')) return text;
  // Slicer leaves a carriage return inside rows, before a comma.
  const rows =
    text.includes('\n') && text.includes('\r,')
      ? text.replace(/\r{1,3},(?=\d,\d\r*$)/gm, ',')
      : text;
  return rows.replace(/\r{1,3}\n|\r/g, '\n');
}

/** The one decoder: any Unicode form or code page and any line ends in, text with "\n" out. */
export function decodeText(bytes: Uint8Array, reading: Reading): string {
  checkSize(reading.fileName, bytes.length, LIMITS.fileBytes);
  refuseUnreadable(bytes, reading);
  const decoded = decodeBytes(bytes, reading);
  let end = decoded.length;
  while (end > 0 && '\0\x1a\r\n'.includes(decoded[end - 1])) end -= 1;
  // Files joined end to end keep their byte-order marks and Ctrl-Zs.

  const text = withLineFeeds(decoded.slice(0, end))
    .replace(/[\ufeff\u200b]/g, '')
    .replaceAll('\x1a', '')
    .replaceAll('\u00a0', ' ');
  if (text.includes('\0')) {
    throw reading.error(
      null,
      'this is neither text nor an .xlsx workbook. Save it as one of those.',
    );
  }
  if (!/\S/.test(text)) throw reading.error(null, 'the file is empty.');
  checkLineCount(text, reading);
  // macOS stores an accent apart from its letter, which would make two groups of one.
  return /[^\0-\xff]/.test(text) ? text.normalize() : text;
}
