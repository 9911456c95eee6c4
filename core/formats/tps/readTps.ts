import { counted } from '../../common/words';
import type { NewSpecimen } from '../../study/createStudy';
import type { LandmarkFile } from '../LandmarkFile';
import { quoted, type Reading } from '../Reading';
import { Lines } from '../text/Lines';
import { isValue } from '../text/NumberReader';
import { splitFields, unquoted } from '../text/splitFields';
import { applyKeyword, type Keyword } from './applyKeyword';
import { PointBlock } from './PointBlock';

const KEYWORD = /^([a-z]\w*)\s*=(.*)$/is;

type Part = 'landmarks' | 'curves' | 'outlines';

/** Takes a TPS file a line at a time. */
class TpsParser {
  readonly specimens: NewSpecimen[] = [];
  dimensions: 2 | 3 | undefined;
  #block: PointBlock | undefined;
  #part: Part = 'landmarks';
  /** The CURVES or OUTLINES line whose blocks are being read. */
  #group: Keyword | undefined;
  #inComment = false;
  /** Some scripts put ID or IMAGE before LM; such keywords wait for their record. */
  readonly #leading = new Set<string>();
  #waiting: Keyword[] = [];

  constructor(readonly reading: Reading) {}

  keyword(keyword: Keyword): void {
    const { name } = keyword;
    const specimen = this.specimens.at(-1);
    this.#inComment = name.startsWith('COMMENT');
    if (/^LM[23]?$/.test(name)) this.#startRecord(keyword);
    else if (!specimen || this.#leading.has(name)) {
      if (/^(?:ID|IMAGE|SCALE)$/.test(name)) this.#leading.add(name);
      this.#waiting.push(keyword);
    } else if (/^(?:CURVES|OUTLINES)3?$/.test(name)) {
      this.finishGroup();
      this.#part = name.startsWith('CURVES') ? 'curves' : 'outlines';
      this.#group = keyword;
    } else if (/^(?:POINTS3?|CHAIN)$/.test(name)) {
      this.#finishBlock();
      if (this.#part === 'landmarks') this.#part = name === 'CHAIN' ? 'outlines' : 'curves';
      this.#block = new PointBlock(
        { ...keyword, value: keyword.value.split(/[,;\s]/, 1)[0] },
        this.reading,
      );
    } else applyKeyword(specimen, keyword, this.reading);
  }

  row(text: string, line: number): void {
    const block = this.#block;
    if (block?.wantsDigits) return block.addDigits(text, line);
    const fields = splitFields(
      text.includes("'") || text.includes('#') ? text.split(/\s['#]/)[0] : text,
    );
    if (fields.length === 0) return;
    if (block && (block.wantsMore || (fields.length > 1 && fields.every(isValue)))) {
      return block.addRow(fields, this.#dimensionsOf(fields, text, line), line);
    }
    const specimen = this.specimens.at(-1);
    if (specimen && this.#inComment) specimen.comment += `\n${text}`;
    else if (fields.length > 1 && fields.every(isValue)) {
      throw this.reading.error(line, 'these coordinates have no LM= or POINTS= line above them.');
    } else if (specimen) this.reading.warn(line, `${quoted(text)} is not TPS and was skipped.`);
  }

  #dimensionsOf(fields: string[], text: string, line: number): 2 | 3 {
    const dimensions = (this.dimensions ??= fields.length === 3 ? 3 : 2);
    if (fields.length % dimensions === 0) return dimensions;
    throw this.reading.error(
      line,
      `expected the ${dimensions} coordinates of a point of specimen ${this.specimens.length} ` +
        `but found ${quoted(text)}. Correct the line; write a missing point as -1 -1.`,
    );
  }

  #startRecord(keyword: Keyword): void {
    this.finishGroup();
    this.reading.checkCount(this.specimens.length + 1, keyword.line, 'specimens');
    const [, count = '', label = ''] = /^([^\s,;]*)[\s,;]*(.*)$/s.exec(keyword.value) ?? [];
    const specimen = { id: label, landmarks: [] };
    this.specimens.push(specimen);
    if (keyword.name === 'LM3') this.dimensions ??= 3;
    this.#part = 'landmarks';
    this.#block = new PointBlock({ ...keyword, value: count }, this.reading);
    for (const waiting of this.#waiting) applyKeyword(specimen, waiting, this.reading);
    this.#waiting = [];
  }

  #finishBlock(): void {
    const specimen = this.specimens.at(-1);
    if (!this.#block || !specimen) return;
    const id = specimen.id ? ` (${specimen.id})` : '';
    const points = this.#block.finish(`specimen ${this.specimens.length}${id}`);
    this.#block = undefined;
    if (this.#part === 'landmarks') specimen.landmarks = points;
    else (specimen[this.#part] ??= []).push(points.map((p) => (p === 'missing' ? null : p)));
  }

  finishGroup(): void {
    this.#finishBlock();
    const group = this.#group;
    this.#group = undefined;
    const found = this.specimens.at(-1)?.[this.#part]?.length ?? 0;
    if (!group || parseInt(group.value, 10) === found) return;
    const blocks = counted(found, 'block');
    this.reading.warn(
      group.line,
      `${group.name}=${group.value} is followed by ${blocks} of points.`,
    );
  }

  /** Ends the file. Keywords still waiting for a next record belong to the last one. */
  finish(): void {
    this.finishGroup();
    const stray = this.#waiting.find(({ name }) => this.#leading.has(name));
    if (!stray) return;
    throw this.reading.error(
      stray.line,
      `${stray.name}= stands both before the first LM= and after the last, so it is not clear ` +
        'which specimen each belongs to. Delete the one too many.',
    );
  }
}

/** geomorph fills the records that it has not reached with zeros. */
function blankIfAllZero(specimen: NewSpecimen): void {
  const { landmarks } = specimen;
  if (landmarks.length > 1 && landmarks.every((p) => Array.isArray(p) && p.every((v) => v === 0))) {
    specimen.landmarks = landmarks.map(() => null);
  }
}

/** Reads Rohlf's TPS format, with curves, outlines, chain codes and variables. */
export function readTps(text: string, reading: Reading): LandmarkFile {
  const parser = new TpsParser(reading);
  const lines = new Lines(text);
  for (let raw = lines.next(); raw !== undefined; raw = lines.next()) {
    const line = unquoted(raw);
    if (line.startsWith('#')) continue;
    const match = line.charCodeAt(0) > 64 ? KEYWORD.exec(line) : null;
    if (!match) parser.row(line, lines.number);
    else
      parser.keyword({ name: match[1].toUpperCase(), value: match[2].trim(), line: lines.number });
  }
  parser.finish();
  const { specimens, dimensions = reading.options.dimensions ?? 2 } = parser;
  specimens.forEach(blankIfAllZero);
  return { dimensions, specimens, missingCodes: [-1] };
}
