import { listed } from '../../common/words';
import type { LandmarkFile } from '../LandmarkFile';
import { LIMITS } from '../limits';
import { quoted, Reading } from '../Reading';
import type { ColumnRole, RowKind } from '../ReadOptions';
import { isValue, numberIn } from '../text/NumberReader';
import { findHeader, type Header } from './columns/findHeader';
import { guessRoles, isHeadless } from './columns/guessRoles';
import type { Layout } from './columns/Layout';
import { findRowKind, namesCoordinatesDown, tell, turnedSheet } from './orientation';
import { isDeepLabCut, readDeepLabCut } from './readDeepLabCut';
import { readLong } from './readLong';
import { readSideBySide, readWide } from './readWide';
import { refuseIndexTable } from './refuseIndexTable';
import { filledWidth, type Sheet } from './sheets/Sheet';

function columnsMeant(given: string, names: string[], reading: Reading): [number, number] {
  const named = names.findIndex((name) => name.toLowerCase() === given.toLowerCase());
  const [, from, to = from] = /^(\d+)(?:-(\d+))?$/.exec(given) ?? [];
  if (Number(from) >= 1 && Number(to) <= names.length) return [Number(from) - 1, Number(to)];
  if (named >= 0) return [named, named + 1];
  const known = listed(names.map((name, i) => (name === '' ? i + 1 : quoted(name))));
  throw reading.error(null, `there is no column ${quoted(given)}. It has ${known}. (--column)`);
}

/** A role given to one column is taken from the column that was guessed to have it. */
function withChosenRoles(guessed: ColumnRole[], { names }: Header, reading: Reading): ColumnRole[] {
  const chosen = reading.options.columns ?? [];
  const given = new Set(chosen.map(([, role]) => role));
  const roles = guessed.map((role) => {
    const isAxis = role === 'x' || role === 'y' || role === 'z';
    const isReplaced =
      given.has(role) ||
      (isAxis && given.has('coordinate')) ||
      (role === 'coordinate' && given.has('x'));
    if (!isReplaced || role === 'classifier' || role === 'ignore') return role;
    return role === 'id' ? 'classifier' : 'ignore';
  });
  for (const [column, role] of chosen) roles.fill(role, ...columnsMeant(column, names, reading));
  return roles;
}

const isLong = (roles: ColumnRole[]): boolean => roles.includes('x') && roles.includes('y');

export function holdsCoordinates(sheet: Sheet): boolean {
  const { roles, unsure } = guessRoles(findHeader(sheet));
  return isLong(roles) || (roles.includes('coordinate') && !unsure) || namesCoordinatesDown(sheet);
}

/** Reads wide and long tables, MorphoJ text, ImageJ and DeepLabCut tables, and IMP files. */
export function readTable(sheet: Sheet, reading: Reading): LandmarkFile {
  const { rows, columns } = reading.options;
  if (isDeepLabCut(sheet)) return readDeepLabCut(sheet, reading);
  if (rows === undefined && columns === undefined && namesCoordinatesDown(sheet)) {
    tell('coordinates', 'as its labels say', reading);
    return readTurned(sheet, reading);
  }
  return rows === 'coordinates' ? readTurned(sheet, reading) : readColumns(sheet, reading);
}

function readTurned(sheet: Sheet, reading: Reading): LandmarkFile {
  const turned = turnedSheet(sheet, reading);
  reading.understood.rows = 'coordinates';
  const file = readColumns(turned, reading);
  reading.understood.description = 'Table with a row per coordinate';
  return file;
}

/** A wide table, whose rows may hold specimens, landmarks or coordinates. */
function readCoordinates(layout: Layout, unsure: boolean, reading: Reading): LandmarkFile {
  const { options, understood } = reading;
  const { roles } = layout;
  if (understood.rows === 'coordinates') {
    // Rows of x and of y for each specimen have now become columns side by side.
    const aside = new Reading(reading.fileName, options);
    const kind = findRowKind(layout, ['landmarks'], aside);
    return kind === 'landmarks' && aside.questions.length === 0
      ? readSideBySide(layout, reading)
      : readWide(layout, reading);
  }
  const kinds: RowKind[] = options.columns ? ['landmarks'] : ['landmarks', 'coordinates'];
  const kind =
    options.rows ?? (options.format === 'imp' ? 'specimens' : findRowKind(layout, kinds, reading));
  if (kind === 'coordinates') return readTurned(layout.sheet, reading);
  understood.rows = kind;
  if (unsure && !options.columns && options.rows !== 'landmarks') {
    const range = `${roles.indexOf('coordinate') + 1}-${roles.lastIndexOf('coordinate') + 1}`;
    understood.holds = 'classifiers';
    reading.ask(
      'columns',
      `the headings name no coordinates, but columns ${range} hold numbers. If they are ` +
        `coordinates, say so: ${range}=coordinate.`,
    );
  }
  return kind === 'landmarks' ? readSideBySide(layout, reading) : readWide(layout, reading);
}

function readColumns(sheet: Sheet, reading: Reading): LandmarkFile {
  const header = findHeader(sheet);
  // So many columns are refused before each is examined.
  if (header.names.length > 4 * LIMITS.pointsPerSpecimen)
    reading.checkCount(Math.floor(header.names.length / 3), null, 'points');
  const guess = guessRoles(header);
  const roles = withChosenRoles(guess.roles, header, reading);
  const layout = { ...header, sheet, roles };
  reading.understood.columns = header.names.map((name, at) => ({
    name,
    role: roles[at],
    example: header.sample[0]?.cells[at] ?? '',
  }));
  if (!reading.options.columns && (isHeadless(header) || !isLong(roles)) && roles.length <= 4) {
    const from = header.row && header.names[0] === '' ? 1 : 0;
    // A link may have a label beside its two landmarks.
    const rows = header.sample.map(({ cells }) =>
      cells
        .slice(from, filledWidth(cells))
        .filter((cell, _, all) => isValue(cell) || !all.some(isValue)),
    );
    refuseIndexTable(
      rows.map((cells) => cells.map((cell) => numberIn(cell) ?? NaN)),
      header.names,
      reading,
    );
  }
  if (isLong(roles)) return readLong(layout, reading);
  if (!roles.includes('coordinate')) {
    const isTable = header.row !== undefined && roles.length > 1 && header.sample.length > 0;
    if (isTable) reading.understood.holds = 'classifiers';
    throw reading.error(
      null,
      isTable
        ? 'no columns of coordinates were found. If this is a table of classifiers, open the ' +
            'landmark file first, then add this to it. If not, say what the columns hold. (--column)'
        : 'no coordinates were found, in any format that Morphoplate reads.',
    );
  }
  if (guess.setAside && !reading.options.columns) {
    const headings = listed(guess.setAside.map((at) => quoted(header.names[at])));
    reading.warn(
      null,
      `${headings} stand apart from the landmarks, and were kept as classifiers. If they are a landmark, say so. (--column)`,
    );
  }
  return readCoordinates(layout, guess.unsure, reading);
}
