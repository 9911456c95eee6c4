import { type Command, InvalidArgumentError, Option } from 'commander';

import {
  COLUMN_ROLES,
  type ColumnRole,
  READ_FORMATS,
  type ReadOptions,
  ROW_KINDS,
} from '../../formats/ReadOptions';

/** The flags of `addImportFlags`, as Commander parses them. */
export interface ImportFlags extends Omit<ReadOptions, 'columns'> {
  column?: [string, ColumnRole][];
}

function dimensions(text: string): number {
  if (text === '2' || text === '3') return Number(text);
  throw new InvalidArgumentError('Expected 2 or 3.');
}

function missingCode(text: string): number | 'none' {
  if (text === 'none') return text;
  if (text.trim() !== '' && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError('Expected a number, or none.');
}

function rowCount(text: string): number | 'all' {
  if (text === 'all') return text;
  if (/^[1-9]\d{0,8}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Expected a whole number from 1, or all.');
}

function column(text: string, earlier: [string, ColumnRole][] = []): [string, ColumnRole][] {
  const cut = text.lastIndexOf('=');
  const role = COLUMN_ROLES.find((each) => each === text.slice(cut + 1));
  if (cut > 0 && role) return [...earlier, [text.slice(0, cut), role]];
  throw new InvalidArgumentError(`Expected COLUMN=ROLE, where ROLE is ${COLUMN_ROLES.join(', ')}.`);
}

/** Adds the flags that settle what a landmark file leaves open. */
export function addImportFlags(command: Command): Command {
  const options = [
    new Option('--dimensions <n>', '2 or 3, where the file does not say').argParser(dimensions),
    new Option('--format <name>', 'read the file as this format').choices(
      Object.keys(READ_FORMATS),
    ),
    new Option('--sheet <name>', 'the sheet of a workbook'),
    new Option(
      '--column <column=role>',
      'what a column holds, as in 4-21=coordinate; may be repeated',
    ).argParser(column),
    new Option('--rows <kind>', 'what the rows of a table hold').choices(ROW_KINDS),
    new Option(
      '--rows-per-specimen <n>',
      'cut a table with a row per landmark into blocks of n rows, or all for no cuts',
    ).argParser(rowCount),
    new Option('--order <order>', 'how coordinates run along a row').choices(['xyxy', 'xxyy']),
    new Option('--y-direction <way>', 'which way y runs in the file').choices(['up', 'down']),
    new Option(
      '--missing-code <code>',
      'the number that stands for a missing point, or none',
    ).argParser(missingCode),
    new Option('--decimal <mark>', 'the decimal mark, where 1,234 could be either').choices([
      'point',
      'comma',
    ]),
    new Option('--encoding <name>', 'the code page of a file that is not Unicode'),
  ];
  for (const option of options) command.addOption(option);
  return command;
}

export function importOptionsOf(flags: ImportFlags): ReadOptions {
  const { dimensions, format, sheet, column, order, yDirection, missingCode, decimal, encoding } =
    flags;
  return {
    dimensions,
    format,
    sheet,
    columns: column,
    rows: flags.rows,
    rowsPerSpecimen: flags.rowsPerSpecimen,
    order,
    yDirection,
    missingCode,
    decimal,
    encoding,
  };
}
