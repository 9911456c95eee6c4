import { InputError } from '../../common/InputError';
import { counted, listed } from '../../common/words';
import { classifierValue } from '../../study/classifiers';
import { DATA_FORMATS, type DataFormat } from '../../study/dataFormats';
import { isPlaced, isSuggestion } from '../../study/landmarks';
import type { Specimen, Study } from '../../study/schema';
import { asWord } from '../morphologika/writeMorphologika';
import { distinctLandmarkNames } from '../tables/coordinateTables';
import { guardText } from '../tables/sheets/spreadsheetText';
import { scaleProblem, withFitIds, withoutExcluded, withScaleApplied } from './adjustForExport';
import { partsLost } from './features';
import { type Writer, WRITERS } from './writers';

export interface WriteOptions {
  /** Multiply coordinates by their scales, even if the format can store scales separately. */
  scaled?: boolean;
}

export interface PreparedExport {
  /** Ready for the format's writer. */
  study: Study;
  /** All that the file will lack or have otherwise than the study. */
  notes: string[];
}

const idsOf = (specimens: Specimen[]): string =>
  `${counted(specimens.length, 'specimen')} (${listed(
    specimens.map(({ id }) => id),
    3,
  )})`;

function withFitCounts(study: Study, format: DataFormat, notes: string[]): Study {
  const [{ name }, { holds }] = [DATA_FORMATS[format], WRITERS[format]];
  const count = study.scheme.landmarks.length;
  if (!holds.includes('curves') && count < 2) {
    throw new InputError(
      `${name} needs at least two landmarks. Write TPS, which also holds curves and undigitised specimens.`,
    );
  }
  const uneven = study.specimens.filter(
    ({ landmarks }) => landmarks.length !== count && landmarks.some(isPlaced),
  );
  if (uneven.length > 0 && !holds.includes('unequal counts')) {
    throw new InputError(
      `${name} needs ${counted(count, 'landmark')} in every specimen, but there is another number ` +
        `in ${idsOf(uneven)}. Mend or exclude them, or write TPS.`,
    );
  }
  const blank = study.specimens.filter(({ landmarks }) => !landmarks.some(isPlaced));
  if (blank.length === 0 || holds.includes('undigitised specimens')) return study;
  notes.push(`Left out, having no landmarks yet: ${idsOf(blank)}.`);
  return {
    ...study,
    specimens: study.specimens.filter(({ landmarks }) => landmarks.some(isPlaced)),
  };
}

function withFitScales(
  study: Study,
  { holds }: Writer,
  { scaled }: WriteOptions,
  notes: string[],
): Study {
  if (scaled) return withScaleApplied(study);
  if (holds.includes('scales') || study.specimens.every(({ scale }) => scale === null))
    return study;
  const problem = scaleProblem(study);
  notes.push(
    problem
      ? `Coordinates are in pixels, so sizes cannot be compared: ${problem}.`
      : 'Coordinates are multiplied by their scales, for which the format has no place.',
  );
  return problem ? study : withScaleApplied(study);
}

function formatNotes(study: Study, format: DataFormat): string[] {
  const { specimens, classifiers, scheme } = study;
  const values = (): string[] =>
    specimens.flatMap((s) => classifiers.map((name) => classifierValue(s, name)));
  const hasGaps = specimens.some(
    ({ landmarks }) => landmarks.some(isPlaced) && !landmarks.every(isPlaced),
  );
  const notes = [
    format.startsWith('csv') &&
      (specimens.some(({ id }) => guardText(id, true) !== id) ||
        values().some((text) => guardText(text) !== text)) &&
      "Text that a spreadsheet would convert or run, such as 007, is written as '007. A workbook needs no such mark.",
    format === 'csv-long' &&
      scheme.landmarks.some(({ name }) => name) &&
      !distinctLandmarkNames(study) &&
      'Landmarks are numbered, because their names do not tell them all apart in order.',
    format === 'morphologika' &&
      [...classifiers, ...values()].some((text) => asWord(text) !== text) &&
      'Blanks in classifiers are written as underscores.',
    format === 'mrk-json' &&
      scheme.dimensions === 2 &&
      'Slicer has no 2D points, so each gets z = 0.',
    hasGaps && format === 'tps' && 'Missing landmarks are written as -1.',
    hasGaps &&
      (format === 'morphoj' || format === 'morphologika') &&
      'Missing landmarks are written as 9999.',
    specimens.some(({ landmarks }) => landmarks.some(isSuggestion)) &&
      'Suggestions that you have not accepted are written as absent.',
    specimens.some(({ mirrored }) => mirrored) &&
      `Written as digitised, though mirrored in the analyses: ${idsOf(specimens.filter((s) => s.mirrored))}.`,
  ];
  return notes.filter((note) => note !== false);
}

/** Fits a study to a format, and says what that costs. */
export function prepareExport(
  original: Study,
  format: DataFormat,
  options: WriteOptions = {},
): PreparedExport {
  const writer = WRITERS[format];
  const notes: string[] = [];
  const included = withFitCounts(withoutExcluded(original, notes), format, notes);
  if (included.specimens.length === 0)
    throw new InputError('There is no specimen to write. Digitise or include one.');
  const study = withFitIds(withFitScales(included, writer, options, notes), notes, writer);
  const lost = partsLost(study, writer.holds);
  if (lost.length > 0) notes.unshift(`This format cannot hold the ${listed(lost, lost.length)}.`);
  return { study, notes: [...notes, ...formatNotes(study, format)] };
}
