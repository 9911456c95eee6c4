import { counted } from '../../common/words';
import type { Point } from '../../study/schema';
import { ALIKE, areThin, isTrace, type Misfit, misfit, spreadOver } from '../coordinates/agreement';
import { areCentred, pointsOf, positions, transposed } from '../coordinates/arrangement';
import { areSerial } from '../fileNames';
import { LIMITS } from '../limits';
import type { Reading } from '../Reading';
import type { RowKind } from '../ReadOptions';
import { isNumber, numberIn } from '../text/NumberReader';
import { axisColumns, isComplete, serialColumns } from './columns/axisColumns';
import { ColumnSample } from './columns/ColumnSample';
import { columnsOf, type Layout } from './columns/Layout';
import { idColumns, namesLandmarks, namesSpecimens } from './columns/plainRole';
import { commonest, filledWidth, HEAD_ROWS, type Row, type Sheet } from './sheets/Sheet';

/** Above the first relative misfit the usual reading is open to doubt; above the second it is noise. */
const DOUBTFUL = 0.12;
const HOPELESS = 0.33;
const MOST_NUMBERS = 20_000;

const IN_WORDS: Record<RowKind, string> = {
  specimens: 'a specimen',
  landmarks: 'a landmark',
  coordinates: 'a coordinate',
};

/** How well the specimens agree under one reading of a table. */
interface Trial extends Misfit {
  shapes: Point[][];
}

function trial(shapes: Point[][]): Trial | undefined {
  const fit = misfit(shapes);
  return fit && { ...fit, shapes };
}

const absolute = (each: Trial | undefined): number => each?.absolute ?? Infinity;

/** The places of the points in a row of numbers, for each number of dimensions that fits. */
function possiblePlaces(count: number, { options }: Reading): number[][][] {
  const all = options.dimensions ? [options.dimensions] : [2, 3];
  const fitting = all.filter((d) => count % d === 0);
  return (fitting.length > 0 ? fitting : all).map((d) =>
    positions(count, d, options.order ?? 'xyxy'),
  );
}

/** The shapes that the first rows of a wide table make, for each kind of row. */
function trials(layout: Layout, reading: Reading): Record<RowKind, Trial | undefined> {
  const columns = columnsOf(layout, 'coordinate');
  const groups = axisColumns(columns.map((at) => layout.names[at])).filter(isComplete);
  const headed = groups.map((group) => group.columns.flatMap((at) => at ?? []));
  const places = headed.length > 1 ? [headed] : possiblePlaces(columns.length, reading);
  // A multiple of six rows holds whole points, in 2D and in 3D.
  const rows = layout.sample
    .slice(0, 6 * Math.ceil(Math.max(2, MOST_NUMBERS / columns.length / 6)))
    .map(({ cells }) => columns.map((at) => numberIn(cells[at] ?? '') ?? NaN));
  const grids = places.map((each) => pointsOf(rows, each));
  const usual = grids.map(trial);
  const sideBySide = grids.map((grid) => trial(transposed(grid)));
  // Wrong dimensions mix x with y, which gives a small relative misfit but a large absolute one.
  const best = sideBySide.length > 1 && absolute(sideBySide[1]) < absolute(sideBySide[0]) ? 1 : 0;
  const turned = headed.length > 1 ? [] : spreadOver(transposed(rows), 40);
  const down = possiblePlaces(rows.length, reading).map((each) => trial(pointsOf(turned, each)));
  const specimens = usual[best] ?? usual[0];
  return {
    specimens: specimens && { ...specimens, absolute: Math.min(...usual.map(absolute)) },
    landmarks: sideBySide[best],
    coordinates: down.sort((a, b) => absolute(a) - absolute(b))[0],
  };
}

const areTraces = ({ shapes }: Trial): boolean => spreadOver(shapes, 5).every(isTrace);

/**
 * Whether reading the table the other way round is better. Widely spaced specimens can mimic a
 * shape when transposed, so a smaller relative misfit needs a second piece of evidence.
 */
function compare(other: Trial | undefined, usual: Trial | undefined): 'better' | 'maybe' | 'no' {
  if (!other || !usual || other.relative > ALIKE || areCentred(usual.shapes)) return 'no';
  if (other.shapes.length < 3 || other.shapes[0].length < 4) return 'no';

  if (areCentred(other.shapes)) return 'better';
  if (other.shapes[0].length * other.shapes.length < 25 || other.relative > usual.relative)
    return 'no';
  if (usual.absolute > 1.8 * other.absolute && usual.relative > 0.01) return 'better';
  // A few specimens of many landmarks are more likely than hundreds of three or four landmarks.
  const isTall = usual.shapes[0].length < 5 && other.shapes[0].length > 2 * usual.shapes[0].length;
  if (
    isTall &&
    usual.relative > 2 * other.relative &&
    other.relative < DOUBTFUL &&
    usual.absolute > 0.9 * other.absolute
  )
    return 'better';
  if (usual.relative < DOUBTFUL || usual.relative < 2.5 * other.relative) return 'no';
  if (areTraces(usual) && !areTraces(other)) return 'no';
  const isSure =
    usual.relative > HOPELESS ||
    usual.absolute > 1.15 * other.absolute ||
    (areTraces(other) && !areTraces(usual));
  return isSure ? 'better' : 'maybe';
}

/** What the columns beside the coordinates say that a row holds, if anything. */
function kindByLabels(layout: Layout): 'specimens' | 'landmarks' | undefined {
  const labels = layout.roles
    .flatMap((role, at) => (role === 'coordinate' ? [] : new ColumnSample(layout, at)))
    .filter(({ isEmpty }) => !isEmpty);
  if (labels.some(namesSpecimens)) return 'specimens';
  const headings = columnsOf(layout, 'coordinate').map((at) => layout.names[at]);
  const areNumbered = areSerial(axisColumns(headings).map(({ name }) => name));
  if (areNumbered && idColumns(labels).some(({ word }) => word === 'id')) return 'specimens';
  const listsLandmarks = (column: ColumnSample): boolean =>
    column.isDistinct &&
    (namesLandmarks(column) ||
      column.values.every((value) => /^(?:lm|landmark)[\W_]*\d+$/i.test(value)));
  if (layout.sample.length > 2 && labels.some(listsLandmarks)) return 'landmarks';
  // R heads the columns of an array with the axis, then the specimen: "X.wing7, Y.wing7".
  const isArray =
    headings.every((name) => /^[XYZ]\.(?!\d+$)./.test(name)) ||
    (layout.row?.cells.slice(1).every((name) => /^[123]\.(?![XYZ\d]$)./i.test(name)) ?? false);
  if (isArray && labels.length === 1 && labels[0].name === '') return 'landmarks';
  return labels.filter((column) => !column.isCounter).length > 1 ? 'specimens' : undefined;
}

/** What the rows of a wide table hold. Says so when it is not specimens, and asks when unsure. */
export function findRowKind(layout: Layout, kinds: RowKind[], reading: Reading): RowKind {
  const labelled = kindByLabels(layout);
  if (labelled === 'specimens') return labelled;
  if (labelled) return tell(labelled, 'as its labels say', reading);
  const tried = trials(layout, reading);
  // Two x rows misread as x and y form a line, and all lines fit well, so thin shapes rank last.
  const thinness = (kind: RowKind): number => Number(areThin(tried[kind]?.shapes ?? []));
  const [best] = kinds
    .map((kind) => ({ kind, verdict: compare(tried[kind], tried.specimens) }))
    .filter(({ verdict }) => verdict !== 'no')
    .sort(
      (a, b) =>
        thinness(a.kind) - thinness(b.kind) || absolute(tried[a.kind]) - absolute(tried[b.kind]),
    );
  if (!best) return 'specimens';
  if (best.verdict === 'better')
    return tell(best.kind, 'because the shapes agree far better that way', reading);
  reading.ask(
    'rows',
    `a row usually holds a specimen, but these shapes agree better if it holds ${IN_WORDS[best.kind]}. Choose what the rows hold.`,
    [best.kind, 'specimens' as const].map((rows) => ({
      label: `Rows are ${rows}`,
      options: { rows },
    })),
  );
  return best.kind;
}

export function tell(kind: RowKind, reason: string, reading: Reading): RowKind {
  reading.warn(
    null,
    `each row was read as ${IN_WORDS[kind]}, with the specimens side by side, ${reason}. ` +
      'If that is wrong, choose what the rows hold. (--rows)',
  );
  return kind;
}

/** Whether "x1, y1, x2…" runs down one of the first columns, with numbers to its right. */
export function namesCoordinatesDown({ head }: Sheet): boolean {
  return [0, 1, 2, 3].some((at) => {
    const labels = head.map(({ cells }) => cells[at] ?? '');
    const groups = axisColumns(labels).filter(isComplete);
    const rows =
      groups.length > 2
        ? groups.flatMap(({ columns }) => columns)
        : (serialColumns(labels).find(([first]) => /coord/i.test(labels[first])) ?? []);
    const numbers = head[rows[0] ?? -1]?.cells.slice(at + 1).filter(isNumber) ?? [];
    const isEven = groups.length > 2 || rows.length >= 6;
    return isEven && rows.length > head.length / 2 && numbers.length >= 3;
  });
}

/** The table with its columns as rows, whose `line` is the number of the column. */
export function turnedSheet(sheet: Sheet, reading: Reading): Sheet {
  const width = commonest(sheet.head.map(({ cells }) => filledWidth(cells)));
  const turned: Row[] = [];
  let height = 0;
  sheet.forEach(({ cells }) => {
    const filled = filledWidth(cells);
    if (height === 0 && filled < Math.max(2, width - 1)) return;
    // R's write.table gives the column of row names no heading at all.
    const row =
      height === 0 && cells.length === width - 1 ? ['', ...cells] : cells.slice(0, filled);
    if (++height * Math.max(row.length, turned.length) > LIMITS.cells) {
      throw reading.error(null, `it has more than the limit of ${counted(LIMITS.cells, 'cell')}.`);
    }
    while (turned.length < row.length)
      turned.push({ cells: new Array<string>(height - 1).fill(''), line: turned.length + 1 });
    turned.forEach((column, at) => column.cells.push(row[at] ?? ''));
  });
  const rows = turned.filter(({ cells }) => filledWidth(cells) > 0);
  return { head: rows.slice(0, HEAD_ROWS), forEach: (visit) => rows.forEach((row) => visit(row)) };
}
