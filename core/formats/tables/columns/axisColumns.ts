import { inSerialOrder } from '../../fileNames';

/** The columns of one landmark: x, y and perhaps z. `undefined` where a heading is lacking. */
export interface AxisGroup {
  name: string;
  columns: (number | undefined)[];
}

const UNIT = /\s*[([](?:px|pix|pixels?|[cmuµμ]?m|microns?)[)\]]$/i;

const NOT_LANDMARKS =
  /^(?:(?:utm|gps|geo|wgs|locality|location|site|map)(?:[\W_]*coord\w*)?|ma|min|max)$/i;

/** Each gives the landmark's name and the axis: "LM1x" and "coords.1.X"; "x1"; "coord_x_1". */
const PATTERNS: ((heading: string) => [string, string] | undefined)[] = [
  (heading) => {
    const match = /^(.*)([xyz])[)\]]?$/is.exec(heading);
    return match ? [match[1], match[2]] : undefined;
  },
  (heading) => {
    const match = /^([xyz])(.*)$/is.exec(heading);
    return match ? [match[2], match[1]] : undefined;
  },
  (heading) => {
    const match = /^(\D*)([xyz])([\W_]*\d+)$/is.exec(heading);
    return match ? [match[1] + match[3], match[2]] : undefined;
  },
];

function groupsBy(pattern: (typeof PATTERNS)[number], names: readonly string[]): AxisGroup[] {
  const groups: AxisGroup[] = [];
  const open = new Map<string, AxisGroup>();
  names.forEach((heading, column) => {
    const parts = heading.length > 200 ? undefined : pattern(heading.replace(UNIT, ''));
    if (!parts) return;
    const name = parts[0].replace(/^[\s._,:-]+|[\s._,:([-]+$/g, '');
    if (NOT_LANDMARKS.test(name)) return;
    const axis = 'xyz'.indexOf(parts[1].toLowerCase());
    let group = open.get(name.toLowerCase());
    // A heading that comes again, as in "x, y, x, y", starts another landmark.
    if (!group || group.columns[axis] !== undefined) {
      group = { name, columns: [] };
      groups.push(group);
      open.set(name.toLowerCase(), group);
    }
    group.columns[axis] = column;
  });
  return groups;
}

export function isComplete({ columns: [x, y] }: AxisGroup): boolean {
  return x !== undefined && y !== undefined;
}

function findAxisColumns(names: readonly string[]): AxisGroup[] {
  const complete = (groups: AxisGroup[]): number => groups.filter(isComplete).length;
  const best = PATTERNS.map((pattern) => groupsBy(pattern, names)).reduce((a, b) =>
    complete(b) > complete(a) ? b : a,
  );
  const family = (name: string): string => name.toLowerCase().replace(/\d+/, '#');
  const families = new Set(best.filter(isComplete).map(({ name }) => family(name)));
  const groups = best.filter(
    (group) => isComplete(group) || (group.name !== '' && families.has(family(group.name))),
  );
  const byName = new Map(groups.map((group) => [group.name, group]));
  if (byName.size < groups.length) return groups;
  return inSerialOrder([...byName.keys()]).flatMap((name) => byName.get(name) ?? []);
}

/** Working out a layout asks about the same headings again and again, and they may be 300,000. */
let last: { names: readonly string[]; groups: readonly AxisGroup[] } = { names: [], groups: [] };

/**
 * The landmarks that headings name, by the pattern that finds most. A numbered column that lacks
 * its partner is kept, to be refused; "Sex" and "Year" are not.
 */
export function axisColumns(names: readonly string[]): AxisGroup[] {
  if (names.length !== last.names.length || names.some((name, i) => name !== last.names[i]))
    last = { names: [...names], groups: findAxisColumns(names) };
  return [...last.groups];
}

/** Runs of headings such as "ProcCoord1" to "ProcCoord18", which say nothing of axes. */
export function serialColumns(names: readonly string[]): number[][] {
  const runs = new Map<string, number[]>();
  names.forEach((name, column) => {
    const stem = /^(\D+)\d+$/.exec(name)?.[1].toLowerCase();
    if (!stem || !/coord|proc|align|shape|symm|resid|lm|landmark|^[vx]\.?$/.test(stem)) return;
    if (!runs.has(stem)) runs.set(stem, []);
    runs.get(stem)?.push(column);
  });
  return [...runs.values()].filter((columns) => columns.length >= 4);
}
