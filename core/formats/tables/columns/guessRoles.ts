import type { Point } from '../../../study/schema';
import {
  centroid,
  distance,
  isUsable,
  quantile,
  radius,
  spreadOver,
} from '../../coordinates/agreement';
import type { ColumnRole } from '../../ReadOptions';
import { numberIn } from '../../text/NumberReader';
import { axisColumns, type AxisGroup, isComplete, serialColumns } from './axisColumns';
import { ColumnSample, wordOf } from './ColumnSample';
import type { Header } from './findHeader';
import { longRoles } from './longRoles';
import { hasDefaultHeading, idColumns, plainRole } from './plainRole';

export interface Roles {
  roles: ColumnRole[];
  /** Whether headings that we do not know stand over the coordinates. */
  unsure: boolean;
  /** Columns headed like a landmark that seem to be a position on a map. */
  setAside?: number[];
}

/** Whether the headings are absent, or only those that a program hands out. */
export function isHeadless(header: Header): boolean {
  return header.names.every((name) => hasDefaultHeading({ word: wordOf(name) }));
}

function wideRoles(columns: ColumnSample[], coordinates: number[]): ColumnRole[] {
  const taken = new Set(coordinates);
  const roles = columns.map((column) =>
    taken.has(column.index) ? 'coordinate' : plainRole(column),
  );
  const free = columns.filter(({ index, isEmpty }) => roles[index] === 'classifier' && !isEmpty);
  const id =
    idColumns(free).at(0) ??
    free.find((column) => column.isDistinct && (!column.isNumeric || column.name === '')) ??
    free.find(
      (column) =>
        column.index === 0 &&
        (column.isWhole ? column.isDistinct : !column.isNumeric) &&
        !column.comesInRuns,
    );
  if (id) roles[id.index] = 'id';
  return roles;
}

function longestNumericRun(columns: ColumnSample[]): ColumnSample[] {
  const runs: ColumnSample[][] = [[]];
  for (const column of columns.filter(({ isEmpty }) => !isEmpty)) {
    if (column.isNumeric) runs[runs.length - 1].push(column);
    else runs.push([]);
  }
  return runs.reduce((best, run) => (run.length > best.length ? run : best));
}

function headlessRoles(columns: ColumnSample[]): ColumnRole[] {
  const run = longestNumericRun(columns);
  const numbers = (): number[] => run.map(({ index }) => index);
  if (run.length <= 5) {
    const isLabel = (c: ColumnSample): boolean =>
      c.values.length > 2 && (c.isCounter || (c.isWhole && c.comesInRuns));
    while (run.length > 2 && isLabel(run[0])) run.shift();
    if (run.length === 2 || run.length === 3) return longRoles(columns, numbers());
  }
  const [first, second] = run;
  const standsOut =
    first?.isWhole && first.isDistinct && !run.slice(1).some((c) => c.isWhole && !c.isConstant);
  const isId =
    first?.index === 0 && second && first.values.length > 1 && (first.isCounter || standsOut);
  if (isId || (first?.name === '' && second?.name)) run.shift();
  return wideRoles(columns, run.length < 4 ? [] : numbers());
}

/** Other measures of the same point, as ImageJ's XM and YM or x_scaled and y_scaled are. */
const SAME_POINT =
  /^(?:.{0,2}|feret|start|norm\w*|scaled?|raw|aligned|px|pix\w*|proc\w*|mean|cent\w*|orig\w*)$/i;

function soleLandmark(groups: AxisGroup[]): AxisGroup | undefined {
  if (groups.length === 1) return groups[0];
  const bare = groups.filter(({ name }) => name === '');
  const others = groups.filter(({ name }) => !SAME_POINT.test(name));
  const isSole =
    bare.length === 1 && others.length < 3 && !groups.some(({ name }) => /\d/.test(name));
  return isSole ? bare[0] : undefined;
}

/** How many times the size of a shape a point must lie from it, to be no part of it. */
const FAR = 20;

/** The pair of columns that says where a specimen was found, among those of its landmarks. */
function mapPosition(groups: AxisGroup[], columns: ColumnSample[]): AxisGroup | undefined {
  const samples = ({ columns: own }: AxisGroup): ColumnSample[] =>
    own.flatMap((at) => columns[at ?? -1] ?? []);
  if (groups.length === 2) {
    // In a table with a row per landmark, it stays the same for all the rows of a specimen.
    const steady = groups.filter((group) => samples(group).every(({ comesInRuns }) => comesInRuns));
    return steady.length === 1 && columns[0].values.length > 5 ? steady[0] : undefined;
  }
  const odd = groups.filter(({ name }) => !/\d/.test(name));
  const bare = odd.filter(({ name }) => name === '');
  if (bare.length === 1 && groups.length > 3) {
    // R and pandas make "x, y, x.1, y.1" of repeated headings.
    const [x] = samples(bare[0]);
    const next = columns[x.index + bare[0].columns.length]?.name ?? '';
    const isRenamed = next.startsWith(x.name) && /^(?:\.|_+)[12]$/.test(next.slice(x.name.length));
    if (!isRenamed) return bare[0];
  }
  if (odd.length !== 1 || groups.length < 4) return undefined;
  const pointOf = (group: AxisGroup): Point =>
    samples(group)
      .slice(0, 2)
      .map(({ values }) => quantile(values.flatMap((value) => numberIn(value) ?? [])));
  const shape = spreadOver(
    groups.filter((group) => group !== odd[0]),
    40,
  )
    .map(pointOf)
    .filter(isUsable);
  const isFar =
    shape.length > 2 && distance(pointOf(odd[0]), centroid(shape)) > FAR * radius(shape);
  return isFar ? odd[0] : undefined;
}

/** What each column holds, from its heading and its first values. */
export function guessRoles(header: Header): Roles {
  const columns = header.names.map((_, index) => new ColumnSample(header, index));
  const all = axisColumns(header.names);
  const place = soleLandmark(all) ? undefined : mapPosition(all, columns);
  const groups = all.filter((group) => group !== place);
  const setAside = place?.columns.flatMap((at) => at ?? []);
  const sole = soleLandmark(groups);
  const [first, ...others] = serialColumns(header.names);
  // One x and y beside "RawCoord1" to "RawCoord18" are a position on a map.
  const isBeside = first?.length >= 6 && /coord/i.test(header.names[first[0]]);
  if (sole && isComplete(sole) && !isBeside)
    return { roles: longRoles(columns, sole.columns), unsure: false };
  if (groups.length > 1) {
    const coordinates = groups.flatMap((group) => group.columns.flatMap((column) => column ?? []));
    return { roles: wideRoles(columns, coordinates), unsure: false, setAside };
  }
  if (isHeadless(header)) return { roles: headlessRoles(columns), unsure: false };
  if (first) {
    const roles = wideRoles(columns, [first, ...others].flat());
    for (const column of others.flat()) roles[column] = 'ignore';
    return { roles, unsure: false };
  }
  const run = longestNumericRun(columns).filter((column) => idColumns([column]).length === 0);
  const numbered = run.filter(({ word }) => /^\d+$/.test(word));
  const isNumbered = numbered.length >= 6;
  const coordinates = (isNumbered ? numbered : run).map(({ index }) => index);
  return {
    roles: wideRoles(columns, coordinates.length >= 6 ? coordinates : []),
    unsure: !isNumbered,
  };
}
