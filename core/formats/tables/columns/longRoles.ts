import type { ColumnRole } from '../../ReadOptions';
import type { ColumnSample } from './ColumnSample';
import { idColumns, namesLandmarks, plainRole } from './plainRole';

/** The measurements and bookkeeping that ImageJ, Slicer and trackers put beside a point. */
const BOOKKEEPING =
  /^(?:area|mean|min|max|stddev|[xy]m|b[xy]|ch|slice|frame|counter|count|colou?r|intden|rawintden|defined|selected|visible|locked|likelihood)$/;

const isBookkeeping = (column: ColumnSample): boolean =>
  BOOKKEEPING.test(column.word) && column.isNumeric;

/** `landmark` is the column whose heading says that it names the landmarks. */
function findId(
  candidates: ColumnSample[],
  landmark: ColumnSample | undefined,
): ColumnSample | undefined {
  const hasSeveralSpecimens = landmark !== undefined && !landmark.isDistinct;
  const labels = candidates.filter((column) => column.isWhole || !column.isNumeric);
  const changing = labels.filter((column) => !column.isConstant);
  return (
    idColumns(candidates).find((column) => column.comesInRuns || hasSeveralSpecimens) ??
    changing.find((column) => column.comesInRuns) ??
    changing.find(
      (column) =>
        hasSeveralSpecimens && (landmark.comesInRuns ? !column.isCounter : !column.isDistinct),
    ) ??
    labels.find((column) => column.name === '' && column.isConstant && !column.isNumeric)
  );
}

function findLandmark(candidates: ColumnSample[], hasId: boolean): ColumnSample | undefined {
  const changing = candidates.filter(
    (column) => !column.comesInRuns && plainRole(column) !== 'image',
  );
  return (
    changing.find((column) => column.isCounter && !column.isDistinct) ??
    changing.find(
      (column) => !column.isNumeric && (hasId || column.isDistinct || column.name === ''),
    ) ??
    changing.find((column) => column.isCounter)
  );
}

/** The roles in a table with a row per landmark, whose coordinates are in the columns `axes`. */
export function longRoles(columns: ColumnSample[], axes: (number | undefined)[]): ColumnRole[] {
  const roles = columns.map((column) => (isBookkeeping(column) ? 'ignore' : plainRole(column)));
  const [x, y, z] = axes.map((axis) => (axis === undefined ? undefined : columns[axis]));
  const depth = z?.isEmpty && !x?.isEmpty ? undefined : z;
  const rest = columns.filter((column) => !axes.includes(column.index) && !column.isEmpty);
  const open = rest.filter((column) => !isBookkeeping(column) && roles[column.index] !== 'scale');
  const named = open.find(namesLandmarks);
  // ImageJ holds a specimen on each slice of a stack.
  const slice = rest.find(
    (column) =>
      /^(?:slice|frame)$/.test(column.word) && !depth && !column.isConstant && column.comesInRuns,
  );
  const id =
    findId(
      open.filter((column) => column !== named),
      named,
    ) ?? slice;
  const landmark =
    named ??
    findLandmark(
      open.filter((column) => column !== id),
      id !== undefined,
    );
  // An id that differs in every row is the point's own.
  for (const { index, isDistinct } of idColumns(open)) if (isDistinct) roles[index] = 'ignore';
  for (const [role, column] of [
    ['x', x],
    ['y', y],
    ['z', depth],
    ['id', id],
    ['landmark', landmark],
  ] as const) {
    if (column) roles[column.index] = role;
  }
  return roles;
}
