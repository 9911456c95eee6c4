import { naturalOrder } from '../../common/words';
import type { NewSpecimen } from '../../study/createStudy';
import { misfit } from '../coordinates/agreement';
import {
  chooseDimensions,
  fits3d,
  fitsBetter,
  type Order,
  pointsOf,
  positions,
  transposed,
} from '../coordinates/arrangement';
import { CENTROID_SIZE } from '../coordinates/restoreSizes';
import { areSerial, inSerialOrder } from '../fileNames';
import type { LandmarkFile } from '../LandmarkFile';
import { quoted, type Reading } from '../Reading';
import { isValue, numberIn } from '../text/NumberReader';
import { axisColumns } from './columns/axisColumns';
import { wordOf } from './columns/ColumnSample';
import { isHeadless } from './columns/guessRoles';
import { impDimensions } from './columns/impDimensions';
import { columnsOf, describer, forEachRecord, type Layout } from './columns/Layout';
import { namesLandmarks } from './columns/plainRole';
import { checkSideBySide, checkWideShapes } from './noLandmarks';
import { startsSummary, summaryRows } from './sheets/summaryRows';

/** Where each landmark's coordinates lie among the coordinate columns. */
interface Arrangement {
  dimensions: 2 | 3;
  places: number[][];
  names: string[];
}

const IN_WORDS: Record<Order, string> = { xyxy: 'x1, y1, x2, y2…', xxyy: 'x1, x2… y1, y2…' };

/** "RawCoord1" to "RawCoord18" are taken by their numbers, wherever they stand. */
function coordinateColumns(layout: Layout): number[] {
  const columns = columnsOf(layout, 'coordinate');
  const { names } = layout;
  return areSerial(columns.map((at) => names[at]))
    ? columns.sort((a, b) => naturalOrder(names[a], names[b]))
    : columns;
}

function sampleNumbers(layout: Layout): number[][] {
  const columns = coordinateColumns(layout);
  return layout.sample
    .slice(0, 60)
    .map(({ cells }) => columns.map((at) => numberIn(cells[at] ?? '') ?? NaN));
}

function fromHeadings(layout: Layout, reading: Reading): Arrangement | undefined {
  const columns = coordinateColumns(layout);
  const groups = axisColumns(columns.map((column) => layout.names[column]));
  const named = groups.flatMap((group) => group.columns.filter((at) => at !== undefined));
  if (named.length < columns.length) return undefined;
  const dimensions = groups.some((group) => group.columns.length === 3) ? 3 : 2;
  const places = groups.map((group) => group.columns.flatMap((at) => at ?? []));
  const short = places.find((place) => place.length < dimensions);
  if (short) {
    const heading = quoted(layout.names[columns[short[0]]]);
    throw reading.error(
      layout.row?.line ?? null,
      `the landmark of column ${heading} lacks a column for one of its ${dimensions} coordinates. ` +
        'Correct the headings.',
    );
  }
  const above = places.map(([x]) => layout.above?.cells[columns[x]] ?? '');
  // Names above "x1, y1" say more, if every landmark has one of its own.
  const areNamedAbove =
    !above.includes('') &&
    new Set(above).size === above.length &&
    tellingNames(groups.map(({ name }) => name)).length === 0;
  const names = groups.map(({ name }, i) => (areNamedAbove ? above[i] : name || above[i]));
  return { dimensions, places, names };
}

/** Names such as "LM1" say nothing that the order does not. */
function tellingNames(names: string[]): string[] {
  return areSerial(names) || names.every((name) => /^\d*$/.test(name)) ? [] : names;
}

function arrange(layout: Layout, known: 2 | 3 | undefined, reading: Reading): Arrangement {
  const rows = sampleNumbers(layout);
  const count = coordinateColumns(layout).length;
  const headed = fromHeadings(layout, reading);
  const dimensions =
    headed?.dimensions ?? known ?? chooseDimensions(count, () => fits3d(rows, count), reading);
  const { places = positions(count, dimensions, 'xyxy'), names = [] } = headed ?? {};
  const stated: Order = places.every(([x, y]) => y === x + 1) ? 'xyxy' : 'xxyy';
  const other: Order = stated === 'xyxy' ? 'xxyy' : 'xyxy';
  const rearranged = { dimensions, places: positions(count, dimensions, other), names: [] };
  const chosen = reading.options.order;
  const isDoubtful = chosen === undefined && fitsBetter(rows, places, rearranged.places);
  if (isDoubtful) {
    reading.ask(
      'order',
      `the ${headed ? 'headings say' : 'usual order is'} ${IN_WORDS[stated]} but the shapes agree ` +
        `far better when read as ${IN_WORDS[other]} Choose the order.`,
    );
  }
  reading.understood.order = isDoubtful ? other : (chosen ?? stated);
  const arrangement =
    reading.understood.order === other ? rearranged : { dimensions, places, names };
  const isOpen = !headed && !known && !reading.options.dimensions && count % 6 === 0;
  const others = isOpen ? [positions(count, dimensions === 2 ? 3 : 2, 'xyxy')] : [];
  checkWideShapes(layout, rows, [arrangement.places, ...others], reading);
  return arrangement;
}

/** Where each specimen's columns lie, in a table with a row per landmark. */
function arrangeSideBySide(layout: Layout, reading: Reading): Arrangement {
  const headed = fromHeadings(layout, reading);
  if (headed) return headed;
  const count = coordinateColumns(layout).length;
  const order = (reading.understood.order = reading.options.order ?? 'xyxy');
  const rows = sampleNumbers(layout);
  const fit = (dimensions: number): number =>
    misfit(transposed(pointsOf(rows, positions(count, dimensions, order))))?.relative ?? 1;
  const dimensions = chooseDimensions(count, () => fit(3) < fit(2), reading);
  const places = positions(count, dimensions, order);
  const columns = coordinateColumns(layout);
  return {
    dimensions,
    places,
    names: places
      .map(([x]) => layout.names[columns[x]])
      .map((name) => (isHeadless(layout) ? '' : name)),
  };
}

/** IMP's last column is centroid size. */
function withoutImpSize(layout: Layout, reading: Reading): [Layout, 2 | 3 | undefined] {
  const mayBeImp = isHeadless(layout) || reading.options.format === 'imp';
  const dimensions = mayBeImp ? impDimensions(sampleNumbers(layout), reading) : undefined;
  if (!dimensions) return [layout, undefined];
  const last = layout.roles.lastIndexOf('coordinate');
  Object.assign(reading.understood, { format: 'imp', description: 'IMP', dimensions });
  const roles = layout.roles.map((role, i) => (i === last ? 'classifier' : role));
  const names = layout.names.map((name, i) => (i === last ? CENTROID_SIZE : name));
  return [{ ...layout, roles, names }, dimensions];
}

/** A record for each row: what it says of itself, and its points. */
function readRows(
  layout: Layout,
  { dimensions, places }: Arrangement,
  reading: Reading,
): NewSpecimen[] {
  const columns = coordinateColumns(layout);
  const order = places.flat().map((at) => columns[at]);
  const describe = describer(layout, reading);
  const id = layout.roles.indexOf('id');
  const records: NewSpecimen[] = [];
  const lines: number[] = [];
  forEachRecord(layout, reading, {
    lastColumn: layout.roles.lastIndexOf('coordinate'),
    mayBeData: (cells) =>
      startsSummary(cells[id] ?? '') &&
      order.every((at) => at < cells.length && isValue(cells[at])) &&
      (cells[order[0]] === 'NA' || order.filter((at) => cells[at] !== '').length > 1),
    visit(row) {
      reading.checkCount(lines.push(row.line), row.line, 'specimens');
      const fields = order.map((column) => row.cells[column]);
      const points = places.map((_, i) =>
        reading.point(fields, i * dimensions, dimensions, row.line),
      );
      const isBlank = fields.every((field, i) => field === '' || (i === 0 && field === 'NA'));
      records.push({ ...describe(row), landmarks: isBlank ? points.map(() => null) : points });
    },
  });
  const summaries = summaryRows(records);
  records.forEach(({ id: label }, i) => {
    if (summaries.has(i))
      reading.warn(lines[i], `the row ${quoted(label)} was taken for a summary and skipped.`);
    else if (i > 0 && startsSummary(label))
      reading.warn(
        lines[i],
        `the row ${quoted(label)} does not sum up those above it, so it was kept.`,
      );
  });
  return summaries.size > 0 ? records.filter((_, i) => !summaries.has(i)) : records;
}

/** A table with a row per specimen. */
export function readWide(table: Layout, reading: Reading): LandmarkFile {
  const isMorphoJ = table.names.some((name) => /^(?:raw|proc|symm)coord1$/i.test(name));
  reading.understood.description = isMorphoJ ? 'MorphoJ text' : 'Table with a row per specimen';
  // Too many for 3D is refused before anything is worked out from so many columns.
  reading.checkCount(Math.floor(columnsOf(table, 'coordinate').length / 3), null, 'points');
  const [layout, known] = withoutImpSize(table, reading);
  const arrangement = arrange(layout, known, reading);
  const { dimensions, places, names } = arrangement;
  reading.checkCount(places.length, null, 'points');
  const specimens = readRows(layout, arrangement, reading);
  return { dimensions, specimens, landmarkNames: tellingNames(names) };
}

/** A table with a row per landmark, and two or three columns for each specimen. */
export function readSideBySide(table: Layout, reading: Reading): LandmarkFile {
  reading.understood.description = 'Table with specimens side by side';
  const labels = table.roles.flatMap((role, at) =>
    role === 'coordinate' || role === 'ignore' ? [] : at,
  );
  const label =
    labels.find((at) => table.roles[at] === 'landmark') ??
    labels.find((at) => namesLandmarks({ word: wordOf(table.names[at]) })) ??
    labels.find((at) => table.roles[at] === 'id');
  const roles = table.roles.map((role, at) =>
    role === 'coordinate' ? role : at === label ? 'id' : 'ignore',
  );
  reading.understood.columns?.forEach(
    (column, at) => (column.role = at === label ? 'landmark' : roles[at]),
  );
  const layout = { ...table, roles };
  const arrangement = arrangeSideBySide(layout, reading);
  const { dimensions, places, names } = arrangement;
  reading.checkCount(places.length, null, 'specimens');
  const records = readRows(layout, arrangement, reading);
  reading.checkCount(records.length, null, 'points');
  const byName = new Map(records.map((record) => [record.id, record]));
  const rows =
    byName.size < records.length
      ? records
      : inSerialOrder([...byName.keys()]).flatMap((name) => byName.get(name) ?? []);
  const specimens = names.map((id, i) => ({
    id,
    landmarks: rows.map(({ landmarks }) => landmarks[i]),
  }));
  checkSideBySide(
    specimens.map(({ landmarks }) => landmarks),
    reading,
  );
  return { dimensions, specimens, landmarkNames: tellingNames(rows.map(({ id }) => id)) };
}
