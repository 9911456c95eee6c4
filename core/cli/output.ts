import { Option } from 'commander';

import type { OnProgress } from '../common/progress';
import { cellFormats, type Table } from '../common/Table';
import type { Point, Specimen } from '../study/schema';
import { withRemedyFlags } from './flags/remedyFlags';

export interface OutputFlags {
  json?: boolean;
}

export function jsonOption(): Option {
  return new Option('--json', 'print one JSON object instead of a summary');
}

/** Prints the result as JSON, or else its summary. Both must hold only plain values. */
export function printResult({ json }: OutputFlags, result: object, summary: () => string): void {
  process.stdout.write(`${json ? JSON.stringify(result) : summary()}\n`);
}

export function printWarnings(warnings: readonly string[]): void {
  for (const warning of warnings) console.error(`warning: ${withRemedyFlags(warning)}`);
}

/** Shows progress on a terminal, and nothing in a pipe or a log. */
export function terminalProgress(label: string): OnProgress {
  let shown = -1;
  return (share) => {
    const percent = Math.floor(100 * share);
    if (!process.stderr.isTTY || percent === shown) return;
    shown = percent;
    // The cursor returns to the start of the line, so that later output overwrites it.
    process.stderr.write(percent < 100 ? `\x1b[K${label} ${percent}%\r` : '\x1b[K');
  };
}

/** A table in aligned columns, numbers to the right. */
export function tableText(table: Table): string {
  const formats = cellFormats(table);
  const lines = [
    table.columns,
    ...table.rows.map((row) => row.map((cell, j) => formats[j].show(cell))),
  ];
  const widths = formats.map((_, j) =>
    lines.reduce((most, line) => Math.max(most, line[j].length), 0),
  );
  const aligned = lines.map((line) =>
    line.map((cell, j) => (formats[j].numeric ? cell.padStart(widths[j]) : cell.padEnd(widths[j]))),
  );
  return [table.title, ...aligned.map((line) => `  ${line.join('  ')}`.trimEnd())].join('\n');
}

/** A specimen as `inspect` prints it. */
export interface SpecimenJson extends Pick<
  Specimen,
  'id' | 'image' | 'scale' | 'unit' | 'curves' | 'outlines' | 'classifiers'
> {
  landmarks: (Point | null)[];
}

/** Every landmark that is not placed is `null`. */
export function specimenJson(specimen: Specimen): SpecimenJson {
  const { id, image, scale, unit, curves, outlines, classifiers } = specimen;
  const landmarks = specimen.landmarks.map((point) => (Array.isArray(point) ? point : null));
  return { id, image, scale, unit, landmarks, curves, outlines, classifiers };
}
