import { listed } from '../../common/words';
import type { NewSpecimen } from '../../study/createStudy';
import type { Landmark } from '../../study/schema';
import { areSerial, hasImageExtension, inSerialOrder, stemOf } from '../fileNames';
import type { LandmarkFile } from '../LandmarkFile';
import { quoted, type Reading } from '../Reading';
import { isValue } from '../text/NumberReader';
import { ColumnSample, withoutSelection } from './columns/ColumnSample';
import { columnsOf, describer, distinctNames, type Layout } from './columns/Layout';
import { slicerFrame } from './columns/plainHeadings';
import { idColumns } from './columns/plainRole';
import { type LongRows, readLongRows } from './longRows';
import { checkLongShapes } from './noLandmarks';
import {
  partAsChosen,
  partByLabels,
  partByShapes,
  type Parts,
  variesWithin,
} from './partSpecimens';
import { commonest } from './sheets/Sheet';
import { unguardText } from './sheets/spreadsheetText';

/** Headings of columns that tell apart the records of one specimen. */
const REPLICATE = /side|rep|session|trial|view|photo|image|observer|digiti|measure|take|date|day/i;

const isWhole = (label: string): boolean => /^\d+$/.test(label);

/** The labels in the order of their numbers, or else as the fullest specimen has them. */
function inOrder({ labels, labelOf }: LongRows, groups: number[][]): string[] {
  const fullest = groups.reduce((a, b) => (b.length > a.length ? b : a), []);
  return inSerialOrder([...new Set([...fullest.map((row) => labels[labelOf[row]]), ...labels])]);
}

function ranksIn(sorted: string[], { labels }: LongRows): number[] {
  const rank = new Map(sorted.map((label, i) => [label, i]));
  return labels.map((label) => rank.get(label) ?? 0);
}

/** Puts each specimen's points in the order of the labels. */
function place(rows: LongRows, groups: number[][], reading: Reading): [Landmark[][], string[]] {
  const { labels, labelOf, points } = rows;
  const most = groups.reduce((count, { length }) => Math.max(count, length), 0);
  reading.checkCount(most, null, 'points');
  // Labels that run on from one specimen to the next only number the rows.
  const runOn = labels.length > 2 * most || (groups.length > 1 && labels.length === points.length);
  if (labels.length === 0 || runOn)
    return [groups.map((group) => group.map((row) => points[row])), []];
  const sorted = inOrder(rows, groups);
  const places = ranksIn(sorted, rows);
  const areNumbers = labels.every(isWhole);
  reading.reserve(groups.length * labels.length - points.length, null);
  const placed = groups.map((group) => {
    // A short specimen is not padded: its numbering may have closed a gap, so the user must check.
    const length = areNumbers
      ? group.reduce((end, row) => Math.max(end, places[labelOf[row]] + 1), 0)
      : labels.length;
    const landmarks = new Array<Landmark>(length).fill('missing');
    for (const row of group) landmarks[places[labelOf[row]]] = points[row];
    if (group.length < length) reading.warn(null, `landmarks without a row count as missing.`);
    return landmarks;
  });
  const counts = areNumbers && Number(sorted.at(-1)) - Number(sorted[0]) === sorted.length - 1;
  return [placed, counts ? [] : sorted.map(unguardText)];
}

/** Finds the rows of each specimen, and their points. */
function gather(layout: Layout, rows: LongRows, reading: Reading): [Parts, Landmark[][], string[]] {
  const { labels, labelOf, points, lineOf } = rows;
  const chosen = reading.options.rowsPerSpecimen;
  const inRowOrder = ({ groups }: Parts): Landmark[][] =>
    place({ ...rows, labels: [] }, groups, reading)[0];
  // Slicer's table is one list of points, whose labels may be blank or come twice.
  if (
    slicerFrame(layout.row?.cells ?? []) &&
    !layout.roles.includes('id') &&
    chosen === undefined
  ) {
    const whole = { groups: rows.groups, keys: [] };
    return [whole, inRowOrder(whole), labelOf.map((label) => unguardText(labels[label]))];
  }
  const unlabelled = labels.includes('') ? labelOf.indexOf(labels.indexOf('')) : -1;
  if (unlabelled >= 0)
    throw reading.error(lineOf(unlabelled), 'this row does not say which landmark it is.');
  const numberRows = labels.length === points.length && isWhole(labels[0] ?? '');
  let parts: Parts;
  if (chosen !== undefined) {
    parts = partAsChosen(rows, chosen, reading);
    const repeats = parts.groups.some(
      (group) => new Set(group.map((row) => labelOf[row])).size < group.length,
    );
    if (repeats) return [parts, inRowOrder(parts), []];
  } else if (labels.length === 0 || numberRows) parts = partByShapes(layout, rows, reading);
  else parts = partByLabels(layout, rows, ranksIn(inOrder(rows, rows.groups), rows));
  if (parts.groups.length > rows.groups.length) parts.groups.sort((a, b) => a[0] - b[0]);
  return [parts, ...place(rows, parts.groups, reading)];
}

/** ImageJ measures from the top. Its tables have no column that names specimens or landmarks. */
function isImageJ({ names, roles }: Layout): boolean {
  const isTelling = (name: string): boolean => /^(?:slice|area|xm|ch|counter|mean)$/i.test(name);
  const labels = names.filter((_, i) => roles[i] === 'id' || roles[i] === 'landmark');
  if (names.every((name) => name === '')) return !roles.includes('id');
  return names.some(isTelling) || labels.every((name) => /^(?:|label|x|\d|n)$/i.test(name));
}

/**
 * The columns that make a specimen's id. Specimen 1 of each species needs both; the two sides or
 * sessions of one specimen keep its id.
 */
function idKeys(layout: Layout, { keys }: Parts): number[] {
  const ids = columnsOf(layout, 'id');
  const id = ids.length > 0 ? new ColumnSample(layout, ids[0]) : undefined;
  const isHeaded = id !== undefined && idColumns([id]).length > 0;
  const isSerial = id?.values.every(isValue) ?? false;
  const needed = keys.filter((at) => !isHeaded || (isSerial && !REPLICATE.test(layout.names[at])));
  return [...ids, ...needed].sort((a, b) => a - b);
}

/** What the table says of each specimen, apart from its points. */
function describeAll(
  layout: Layout,
  rows: LongRows,
  parts: Parts,
  reading: Reading,
): Omit<NewSpecimen, 'landmarks'>[] {
  const varying = [...rows.cells]
    .filter(
      ([at, values]) => layout.roles[at] === 'classifier' && variesWithin(parts.groups, values),
    )
    .map(([at]) => at)
    .concat(rows.ofPoints);
  if (varying.length > 0) {
    const headings = distinctNames(layout.names).filter((_, at) => varying.includes(at));
    reading.warn(
      null,
      `${listed(headings.map(quoted))} left out: the values change within a specimen.`,
    );
  }
  const [ids, keys] = [columnsOf(layout, 'id'), idKeys(layout, parts)];
  const isCompound = keys.length > ids.length;
  const roles = layout.roles.map((role, at) => {
    if (varying.includes(at)) return 'ignore';
    // A column such as "species" names specimens only together with another, and still groups them.
    return role === 'id' && isCompound && idColumns([new ColumnSample(layout, at)]).length === 0
      ? 'classifier'
      : role;
  });
  const describe = describer({ ...layout, roles }, reading);
  const carried = new Set([...keys, ...parts.keys]);
  const above = new Map<number, string>();
  return parts.groups.map(([first]) => {
    const cells: string[] = [];
    for (const [at, values] of rows.cells) {
      // A blank id or key repeats the value above it.
      cells[at] = values.at(first) || (carried.has(at) ? (above.get(at) ?? '') : '');
      above.set(at, cells[at]);
    }
    const specimen = describe({ cells, line: rows.lineOf(first) });
    const own = isCompound ? keys.map((at) => unguardText(cells[at])).join('_') : specimen.id;
    const given = own || (parts.groups.length > 1 && rows.titles.get(first)) || '';
    const id = withoutSelection(given);
    const isImage =
      hasImageExtension(id) && !specimen.image && (layout.names.includes('Label') || own === '');
    return { ...specimen, ...(isImage ? { id: stemOf(id), image: id } : { id: given }) };
  });
}

/** A line of text among the points is a title only if a specimen starts below it. */
function tellOfUnusedTitles(
  { titles, lineOf }: LongRows,
  { groups }: Parts,
  reading: Reading,
): void {
  const firsts = new Set(titles.size > 0 ? groups.map(([first]) => first) : []);
  for (const [row, title] of titles) {
    if (firsts.has(row)) continue;
    const line = row > 0 ? lineOf(row - 1) + 1 : null;
    if (/^\d+$/.test(title))
      throw reading.error(
        line,
        `${quoted(title)} is not a whole point. Write NA for a missing value.`,
      );
    reading.warn(line, `${quoted(title)} was taken for a note and skipped.`);
  }
}

/** A table with a row per landmark, in any order of rows and columns. */
export function readLong(layout: Layout, reading: Reading): LandmarkFile {
  const { understood } = reading;
  const axes = (['x', 'y', 'z'] as const).flatMap((axis) => columnsOf(layout, axis).slice(0, 1));
  const frame = slicerFrame(layout.row?.cells ?? []);
  understood.description = frame ? '3D Slicer table' : 'Table with a row per landmark';
  const rows = readLongRows(layout, axes, reading);
  const [parts, landmarks, names] = gather(layout, rows, reading);
  reading.checkCount(parts.groups.length, null, 'specimens');
  checkLongShapes(layout, landmarks, reading);
  tellOfUnusedTitles(rows, parts, reading);
  if (!frame) {
    const isCut = parts.groups.length > rows.groups.length;
    understood.rowsPerSpecimen = isCut
      ? commonest(parts.groups.map(({ length }) => length))
      : 'all';
  }
  const specimens = describeAll(layout, rows, parts, reading).map((specimen, i): NewSpecimen => ({
    ...specimen,
    ...(frame && { unit: specimen.unit ?? 'mm' }),
    landmarks:
      frame === 'ras'
        ? landmarks[i].map((p) => (Array.isArray(p) ? [0 - p[0], 0 - p[1], p[2]] : p))
        : landmarks[i],
  }));
  const arePixels = (): boolean =>
    !rows.points.some((p) => Array.isArray(p) && p[1] < -1e-3 && p[0] !== p[1]);
  const yDown = axes.length === 2 && isImageJ(layout) && arePixels();
  if (yDown) understood.description = 'ImageJ point table';
  const namesIdentify = names.length > 0 && ((!frame && areSerial(names)) || undefined);
  return {
    dimensions: axes.length === 3 ? 3 : 2,
    specimens,
    landmarkNames: names,
    namesIdentify,
    yDown,
  };
}
