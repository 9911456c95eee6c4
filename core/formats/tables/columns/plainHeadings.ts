import { isValue } from '../../text/NumberReader';

const AXES = ['x', 'y', 'z'];
const LEAST_LANDMARKS = 3;

/** The frame of a table of 3D Slicer, which names its axes by anatomical direction. */
export function slicerFrame(cells: readonly string[]): 'lps' | 'ras' | undefined {
  const words = cells.slice(0, 20).map((cell) => cell.toLowerCase());
  if (!words.includes('label') && !words.includes('defined')) return undefined;
  return (['lps', 'ras'] as const).find((frame) =>
    [...frame].every((axis) => words.includes(axis)),
  );
}

/** The name that a run of two or three headings gives to one point, if it does. */
type Naming = (run: string[]) => string | undefined;

const NAMINGS: Naming[] = [
  // "1, 1", "tip, tip", the "X1, X1.1" that R makes of those, and a heading over merged cells.
  ([first, ...rest]) =>
    first !== '' && rest.every((cell, i) => ['', first, `${first}.${i + 1}`].includes(cell))
      ? first
      : undefined,
  // R's arrays whose axes have no names: "1.wing, 2.wing".
  (run) => {
    const parts = run.map((cell) => /^X?([123])\.(.+)$/.exec(cell));
    const name = parts[0]?.[2];
    return parts.every((part, i) => Number(part?.[1]) === i + 1 && part?.[2] === name)
      ? name
      : undefined;
  },
  // "LM1.1, LM1.2".
  (run) => {
    const name = /^(.*\d)[._]1$/.exec(run[0])?.[1];
    return run.every((cell, i) => cell.slice(0, -2) === name && cell.endsWith(String(i + 1)))
      ? name
      : undefined;
  },
];

/** Numbers are headings only when they count the landmarks. Otherwise this is a row of data. */
function areHeadings(names: string[]): boolean {
  if (!names.some(isValue)) return new Set(names).size === names.length;
  const first = Number(names[0]);
  return (first === 0 || first === 1) && names.every((name, i) => Number(name) === first + i);
}

/** The headings of the longest stretch of points that `naming` finds, and where it starts. */
function namedStretch(cells: string[], dimensions: number, naming: Naming): [number, string[]] {
  let best: [number, string[]] = [0, []];
  for (let start = 0; start < cells.length; start++) {
    const names: string[] = [];
    for (let at = start; at < cells.length; at += dimensions) {
      const name = naming(AXES.slice(0, dimensions).map((_, i) => cells[at + i] ?? ''));
      if (name === undefined) break;
      names.push(name);
    }
    if (names.length >= LEAST_LANDMARKS && names.length > best[1].length && areHeadings(names))
      best = [start, names];
    start += Math.max(0, dimensions * names.length - 1);
  }
  return [best[0], best[1].flatMap((name) => AXES.slice(0, dimensions).map((a) => `${name} ${a}`))];
}

/** Headings with x, y and z spelt out, where a table names its axes in some other way. */
export function plainHeadings(cells: string[]): string[] {
  const frame = slicerFrame(cells);
  if (frame) {
    const plain = new Map([...frame].map((axis, i) => [axis, AXES[i]])).set('label', 'landmark');
    return cells.map((cell) => plain.get(cell.toLowerCase()) ?? cell);
  }
  const [start, headings] = NAMINGS.flatMap((naming) =>
    [2, 3].map((dimensions) => namedStretch(cells, dimensions, naming)),
  ).reduce((a, b) => (b[1].length > a[1].length ? b : a));
  const others = [...cells.slice(0, start), ...cells.slice(start + headings.length)];
  if (headings.length === 0 || others.some((cell) => cell !== '' && isValue(cell))) return cells;
  return [...cells.slice(0, start), ...headings, ...cells.slice(start + headings.length)];
}
