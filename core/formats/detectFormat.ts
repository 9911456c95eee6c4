import { isNts } from './nts/readNtsMatrix';
import type { ReadFormat } from './ReadOptions';

const SAMPLE = 2 ** 16;

const SIGNS: [ReadFormat, RegExp][] = [
  ['mrk-json', /^\s*\{/],
  ['pp', /<PickedPoints/i],
  ['dlib', /^\s*(?:<[?!][^>]*>\s*)*<dataset[\s>]/i],
  ['checkpoint', /^Stratovan Checkpoint \(TM\)\s*$/im],
  ['amira', /^\s*# *(?:AmiraMesh|Avizo|HyperMesh)\b/i],
  ['stereomorph', /^[ \t]*<(?:shapes|landmarks[.\w]*|curves[.\w]*) +type=/im],
  [
    'fcsv',
    /^[ "]*# *(?:Markups fiducial|Fiducial List|CoordinateSystem *=|columns *= *(?:id|label).x)/im,
  ],
  ['morphologika', /^[ \t]*\[ *(?:individuals|rawpoints) *\]/im],
  ['tps', /^[ \t"]*LM[23]?[ \t]*=/im],
  ['pts', /^\s*Version +\d[.,]\d\s+(?:\d+\s+)?\S+[ \t]+[-+.\dN]/i],
];

/** The format of a text, by its content; the name only settles a doubt. */
export function detectFormat(text: string, fileName: string): ReadFormat {
  const start = text.slice(0, SAMPLE);
  // The earliest signature wins: an id or a comment further down may look like another format's.
  const signed = SIGNS.map(([format, sign]) => ({ format, at: start.search(sign) }))
    .filter(({ at }) => at >= 0)
    .sort((a, b) => a.at - b.at)
    .at(0);
  const before = start.slice(0, signed?.at);
  if (isNts(before, fileName)) return 'nts';
  return !signed || /^.{0,9}id[,;\t]/i.test(before) ? 'table' : signed.format;
}
