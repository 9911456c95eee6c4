import { counted, listed } from '../../common/words';
import type { NewSpecimen } from '../../study/createStudy';
import { LIMITS } from '../limits';
import { quoted, type Reading } from '../Reading';
import { isValue, NumberReader } from '../text/NumberReader';

/** What R and spreadsheets write where a specimen has no value. */
const NO_VALUE = /^(?:NA|NaN|#N\/A)$/;

/** A dose of "none" is a level, though a coordinate of "none" is absent. */
const isMeasurement = (text: string): boolean => isValue(text) && !/^none$/i.test(text);

/** A column of measurements, with decimal points so that models take it for numbers. */
function asMeasurements(name: string, values: string[], reading: Reading): string[] | undefined {
  if (!values.every(isMeasurement) || !values.some((value) => /\d/.test(value))) return undefined;
  const numbers = new NumberReader(reading.options.decimal);
  const tidy = values.map((text) => {
    const value = numbers.read(text) ?? NaN;
    if (Number.isNaN(value)) return '';
    // Codes such as 007 stay as they are.
    return Number(text) === value ? text : String(value);
  });
  // Classifiers such as altitude span small and large values, so any whole number raises the doubt.
  const doubt = numbers.doubt(0);
  if (doubt) {
    const cause = `${quoted(doubt.text)} in ${quoted(name)} may be a decimal or have its thousands marked`;
    reading.warn(
      null,
      `${cause}, so the column stays text. Write its numbers with decimal points only.`,
    );
    return undefined;
  }
  const mark = values.find((text, i) => tidy[i] === '' && text !== '' && !NO_VALUE.test(text));
  if (mark) reading.warn(null, `${quoted(mark)} was taken to mean no value in ${quoted(name)}.`);
  return tidy;
}

/** The values of classifier columns, with "1,5" as "1.5", and '' where a value is absent. */
export function tidyColumns(
  columns: Map<string, string[]>,
  reading: Reading,
): Map<string, string[]> {
  const gapped: string[] = [];
  const tidied = [...columns].map(([name, values]): [string, string[]] => {
    const measurements = asMeasurements(name, values, reading);
    if (!measurements && values.includes('NA')) gapped.push(quoted(name));
    return [name, measurements ?? values.map((value) => (NO_VALUE.test(value) ? '' : value))];
  });
  if (gapped.length > 0) reading.warn(null, `NA was taken to mean no value in ${listed(gapped)}.`);
  return new Map(tidied);
}

/** The same, for the classifiers that came with the coordinates. */
export function tidyClassifiers(specimens: NewSpecimen[], reading: Reading): NewSpecimen[] {
  const own = specimens.map(({ classifiers = {} }) => new Map(Object.entries(classifiers)));
  const names = new Set(own.flatMap((values) => [...values.keys()]));
  if (names.size === 0) return specimens;
  if (names.size * specimens.length > LIMITS.cells) {
    throw reading.error(
      null,
      `its classifiers need more than the limit of ${counted(LIMITS.cells, 'cell')}.`,
    );
  }
  const columns = tidyColumns(
    new Map([...names].map((name) => [name, own.map((values) => values.get(name) ?? '')])),
    reading,
  );
  return specimens.map((specimen, i) => ({
    ...specimen,
    classifiers: Object.fromEntries(
      [...columns].map(([name, values]) => [name, values[i]]).filter(([, value]) => value !== ''),
    ),
  }));
}
