import { listed } from '../../common/words';
import type { Landmark, Point } from '../../study/schema';
import {
  distance,
  isClosed,
  isTrace,
  isUsable,
  misfit,
  quantile,
  spreadOver,
} from '../coordinates/agreement';
import { pointsOf, transposed } from '../coordinates/arrangement';
import { quoted, type Reading } from '../Reading';
import { axisColumns } from './columns/axisColumns';
import { ColumnSample } from './columns/ColumnSample';
import { isHeadless } from './columns/guessRoles';
import { columnsOf, type Layout } from './columns/Layout';
import { slicerFrame } from './columns/plainHeadings';
import { idColumns, namesLandmarks, namesSpecimens } from './columns/plainRole';
import { columnLabel, commonest } from './sheets/Sheet';

/** Above this relative misfit, shapes are no more alike than random points. */
const UNLIKE = 0.3;
/** The coordinates of one shape share a unit, so none varies this many times more than most. */
const OTHER_UNIT = 25;
const LEAST_ROWS = 8;
const MOST_POINTS = 5000;

const RANDOM = 'its shapes are no more alike than random points';

/** Headings of things that specimens have and landmarks do not. */
const OF_SPECIMENS =
  /^(?:species|taxon|genus|family|sex|population|pop|site|locality|location|habitat|country|treatment|(?:decimal)?lat(?:itude)?|(?:decimal)?long?(?:itude)?|elevation|altitude|age|mass|weight|year|date|svl|cs|c?size|centroidsize|(?:pc|rw)\d+)$/;

function refuse(cause: string, reading: Reading): never {
  Object.assign(reading.understood, {
    holds: 'classifiers',
    isDoubted: true,
    description: undefined,
  });
  // The table holds no landmarks, so questions about its layout are dropped.
  reading.questions.length = 0;
  throw reading.error(
    null,
    `this table does not seem to hold landmarks: ${cause}. If it holds classifiers, open the ` +
      'landmark file first, then add this to it. If its numbers are coordinates after all, say so. (--format table)',
  );
}

/** Whether the user has stated the layout, which confirms that the table holds landmarks. */
function isVouchedFor({ options }: Reading): boolean {
  const { format, columns, rows, rowsPerSpecimen } = options;
  return [format, columns, rows, rowsPerSpecimen].some((option) => option !== undefined);
}

const known = (values: number[]): number[] => values.filter((value) => isUsable([value]));
const spread = (values: number[]): number => quantile(values, 0.9) - quantile(values, 0.1);

/** Groups, scores and counts take a few small whole values. */
function holdsCodes(values: number[]): boolean {
  const levels = new Set(values);
  return (
    levels.size > 1 &&
    levels.size <= Math.min(10, values.length / 4) &&
    values.every((value) => Number.isInteger(value) && value >= 0 && value <= 12)
  );
}

/** Why columns of numbers cannot all be coordinates, if they cannot. */
function faultOfColumns(numbers: number[][], label: (at: number) => string): string | undefined {
  const columns = numbers.map(known);
  const coded = columns.findIndex(holdsCodes);
  if (coded >= 0) return `${label(coded)} holds a few codes or counts`;
  const spreads = columns.map((values) => (values.length < LEAST_ROWS ? 0 : spread(values)));
  const widest = spreads.reduce((a, b) => Math.max(a, b));
  // Superimposition fixes some coordinates, and so does a plane of symmetry.
  const varying = spreads.filter((each) => each > 1e-6 * widest);
  if (varying.length < 2 || widest <= OTHER_UNIT * quantile(varying, 0.49)) return undefined;
  return `${label(spreads.indexOf(widest))} is on another scale than the other numbers`;
}

function areScores(columns: number[][]): boolean {
  const centred = columns
    .map(known)
    .filter((values) => Math.abs(quantile(values)) < spread(values) / 3);
  return centred.length > 0.8 * columns.length;
}

function isSymmetric(rows: number[][]): boolean {
  const count = Math.min(rows.length, rows[0].length);
  return (
    count >= 4 &&
    rows
      .slice(0, count)
      .every((row, i) => row.slice(0, i).every((value, j) => value === rows[j][i]))
  );
}

/** Refuses a wide table whose numbers make no shapes, under any of the `arrangements` still open. */
export function checkWideShapes(
  layout: Layout,
  rows: number[][],
  arrangements: number[][][],
  reading: Reading,
): void {
  if (rows.length < 5 || isVouchedFor(reading)) return;
  const columns = columnsOf(layout, 'coordinate');
  const headings = columns.map((at) => layout.names[at]);
  const fits = arrangements.flatMap(
    (places) => misfit(pointsOf(rows, spreadOver(places, 40)))?.relative ?? [],
  );
  const fit = fits.length > 0 ? Math.min(...fits) : 0;
  const areUnlike = rows.length >= LEAST_ROWS && fit > UNLIKE;
  const isOurs = /^id$/i.test(layout.names[0]) && headings[0] === 'x1';
  if (!isOurs && isSymmetric(rows))
    refuse('it is symmetric, as tables of distances and covariances are', reading);
  if (!isOurs && fit > UNLIKE / 2 && areScores(transposed(rows)))
    refuse('every column lies round zero, as scores and residuals do', reading);
  // Only x and y headings written in the file count as evidence, not those that we filled in.
  const areSpelt =
    headings.every((name) => !/ [xyz]$/.test(name)) || layout.row?.cells.includes(headings[0]);
  const namesAxes = (areSpelt && axisColumns(headings).length > 0) || /coord/i.test(headings[0]);
  if (namesAxes && reading.understood.rows !== 'coordinates') {
    if (areUnlike)
      reading.warn(null, `${RANDOM}. Check that the columns hold landmarks, in one order.`);
    return;
  }
  if (columns.length < 6)
    refuse(`${columns.length} numbers in a row are too few for a shape`, reading);
  const fault = faultOfColumns(transposed(rows), (at) => columnLabel(layout.names, columns[at]));
  if (fault) refuse(fault, reading);
  if (areUnlike) refuse(RANDOM, reading);
}

/** Refuses columns side by side that are loadings or other vectors, rather than specimens. */
export function checkSideBySide(shapes: Landmark[][], reading: Reading): void {
  if (shapes.length < LEAST_ROWS || isVouchedFor(reading)) return;
  if ((misfit(shapes)?.relative ?? 0) > UNLIKE) refuse(RANDOM, reading);
}

/** Why a list of points is not the landmarks or the outline of a specimen, if it is not. */
function faultOfPoints(points: Point[], label: (at: number) => string): string | undefined {
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
  const isUtm = ([x, y, z]: Point): boolean =>
    z === undefined && x > 1e5 && x < 1e6 && y > 1e6 && y < 1e7;
  if (points.length > 0 && points.every(isUtm))
    return 'its numbers are eastings and northings on a map';
  if (points.length < LEAST_ROWS) return undefined;
  const step = xs[1] - xs[0];
  if (step > 0 && xs.every((x, i) => Math.abs(x - xs[0] - i * step) < 1e-3 * step))
    return `${label(0)} only counts up, as time does in a series`;
  // An outline may be long and thin.
  const [narrow, wide] = [spread(xs), spread(ys)].sort((a, b) => a - b);
  if (isTrace(points) && wide < 4 * OTHER_UNIT * narrow && ![xs, ys].some(holdsCodes))
    return undefined;
  return faultOfColumns([xs, ys], label);
}

/** Whether the values are landmark numbers, which fill most of their range, unlike coordinates. */
function listsLandmarks(points: Point[]): boolean {
  const values = points.flat();
  const largest = values.reduce((a, b) => Math.max(a, b), 0);
  const steps = points.slice(1).map((point, i) => distance(point, points[i]));
  const isPixelOutline = steps.length > 20 && quantile(steps, 0.9) < 1.5 && isClosed(points);
  return (
    points.length >= 5 &&
    values.every((value) => Number.isInteger(value) && value >= 0) &&
    new Set(values).size > 0.6 * largest &&
    !isPixelOutline
  );
}

/** Why the columns beside x and y show that each row is a specimen or a place, if they do. */
function faultOfHeadings(
  { names, roles }: Layout,
  others: ColumnSample[],
  count: number,
): string | undefined {
  const changing = others.filter(({ isConstant, index }) => !isConstant && roles[index] !== 'id');
  let telling = changing.filter(
    (column) => (namesSpecimens(column) && column.isDistinct) || OF_SPECIMENS.test(column.word),
  );
  if (count > 1 && telling.every(({ comesInRuns }) => comesInRuns)) return undefined;
  // ImageJ measures many things at each point, and so may a 3D program.
  const isMeasuredPoint =
    roles.includes('z') ||
    names.some((name) => /^(?:area|mean|slice|[xy]m|angle|length)$/i.test(name));
  if (telling.length === 0 && !isMeasuredPoint) {
    const axes = axisColumns(names).flatMap(({ columns }) => columns);
    telling = changing.filter(
      ({ name, index, isNumeric }) =>
        name !== '' && isNumeric && roles[index] === 'classifier' && !axes.includes(index),
    );
    if (telling.length < 3) return undefined;
  }
  const headings = listed(
    telling.map(({ name }) => quoted(name)),
    3,
  );
  return telling.length > 0
    ? `its rows differ in ${headings}, so each seems to be a specimen or a place`
    : undefined;
}

/** Why groups of rows are not specimens, if they are not. */
function faultOfGroups(
  shapes: Landmark[][],
  areAlike: boolean,
  label: (at: number) => string,
): string | undefined {
  const first = shapes[0].filter(isUsable);
  const fixed = [0, 1].find(
    (axis) =>
      first.length > 3 &&
      spread(first.map((point) => point[axis])) > 0 &&
      shapes.every((shape) =>
        shape
          .filter(isUsable)
          .slice(0, first.length)
          .every((point, i) => point[axis] === first[i][axis]),
      ),
  );
  const areCopies = shapes.every((shape) => String(shape) === String(shapes[0]));
  if (shapes.length > 2 && fixed !== undefined && !areCopies)
    return `${label(fixed)} is the same for every group of rows, as times or doses are`;
  if (areAlike || spreadOver(shapes, 5).some(isTrace)) return undefined;
  return 'its groups of rows are alike neither in number nor in shape';
}

/** Refuses a table with columns of x and y whose rows are specimens, places or observations. */
export function checkLongShapes(layout: Layout, all: Landmark[][], reading: Reading): void {
  if (isVouchedFor(reading) || layout.sample.length < 3 || slicerFrame(layout.row?.cells ?? []))
    return;
  const axes = (['x', 'y', 'z'] as const).flatMap((axis) => columnsOf(layout, axis));
  const label = (at: number): string => columnLabel(layout.names, axes[at]);
  const others = layout.names.flatMap((_, at) =>
    axes.includes(at) ? [] : new ColumnSample(layout, at),
  );
  if (others.some(namesLandmarks)) return;
  const shapes = spreadOver(all, 40);
  const usual = commonest(shapes.map(({ length }) => length));
  if (shapes.length > 2 && usual === 1) refuse('it has only one point for each id', reading);
  const id = others.find(({ index }) => layout.roles[index] === 'id');
  if (id && (idColumns([id]).length > 0 || /^(?:slice|frame)$/.test(id.word))) return;
  const areEven = shapes.filter(({ length }) => length === usual).length > shapes.length / 2;
  const fit = misfit(shapes)?.relative ?? 0;
  const points = shapes.flat().slice(0, MOST_POINTS).filter(isUsable);
  const isGrouped = shapes.length > 1 && id !== undefined && layout.sample.length >= LEAST_ROWS;
  const isProven = shapes.length > 1 && areEven && usual > 3 && fit < UNLIKE / 2;
  const fault =
    (isGrouped ? faultOfGroups(shapes, areEven && fit < UNLIKE, label) : undefined) ??
    (isProven
      ? undefined
      : (faultOfHeadings(layout, others, shapes.length) ?? faultOfPoints(points, label)));
  if (fault) refuse(fault, reading);
  if (!isProven && isHeadless(layout) && listsLandmarks(points))
    refuse('it holds small whole numbers, such as those of landmarks', reading);
}
