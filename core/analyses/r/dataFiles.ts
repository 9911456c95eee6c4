// The tables that the script reads.
import type { Cell } from '../../common/Table';
import { guardText } from '../../formats/tables/sheets/spreadsheetText';
import { writeCsv } from '../../formats/writing/writeCsv';
import { rowOf } from '../../linalg/matrix';
import { reflect } from '../../shape/configuration';
import { sizeScales } from '../../shape/size/sizeScales';
import type { Superimposition } from '../../shape/Superimposition';
import { classifierLevels, classifierValue, numberIn } from '../../study/classifiers';
import { coordinateNames } from '../presentation/tables';

/**
 * Text that a spreadsheet would convert or run gets an apostrophe, and the script takes one off
 * every cell. So text that starts with its own needs another.
 */
function csvForR(columns: string[], rows: Cell[][]): string {
  const escaped = (cell: Cell, j: number): Cell =>
    typeof cell === 'string' && cell.startsWith("'") && guardText(cell, j === 0) === cell
      ? `'${cell}`
      : cell;
  return writeCsv({ title: '', columns, rows: rows.map((row) => row.map(escaped)) });
}

/** Whether R may read a classifier as numbers. With one code such as GS among them, it may not. */
export function isNumericInR({ specimens }: Superimposition, classifier: string): boolean {
  const levels = classifierLevels(specimens, classifier);
  return levels.length > 0 && levels.every((level) => numberIn(level) !== null);
}

export function pointsCsv(single: Superimposition): string {
  const { specimens, dimensions, digitised } = single;
  const { scales } = sizeScales(specimens, dimensions);
  const rows = specimens.map(({ id, mirrored }, i) => {
    const configuration = rowOf(digitised.configurations, i).map((value) => scales[i] * value);
    if (mirrored) reflect(configuration, dimensions);
    return [id, ...configuration];
  });
  return csvForR(['id', ...coordinateNames(single)], rows);
}

export function coefficientsCsv(single: Superimposition): string {
  const rows = single.specimens.map(({ id }, i) => [id, ...rowOf(single.aligned, i)]);
  return csvForR(['id', ...coordinateNames(single)], rows);
}

export function specimensCsv(fit: Superimposition, names: Map<string, string>): string {
  const columns = [...names.keys()].map((classifier) => {
    const numeric = isNumericInR(fit, classifier);
    return fit.specimens.map((specimen) => {
      const value = classifierValue(specimen, classifier);
      return (numeric ? numberIn(value) : null) ?? value;
    });
  });
  const rows = fit.specimens.map(({ id }, i) => [
    id,
    fit.sizeProblem ? null : fit.centroidSizes[i],
    ...columns.map((column) => column[i]),
  ]);
  return csvForR(['id', 'size', ...names.values()], rows);
}

export function membersCsv({ specimens }: Superimposition, members: string[][]): string {
  const rowOfAverage = new Map(members.flatMap((keys, i) => keys.map((key) => [key, i + 1])));
  const rows = specimens.map(({ id, key }) => [id, rowOfAverage.get(key) ?? null]);
  return csvForR(['id', 'average'], rows);
}
