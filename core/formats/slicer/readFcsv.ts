import type { Landmark } from '../../study/schema';
import type { LandmarkFile } from '../LandmarkFile';
import type { Reading } from '../Reading';
import { textSheet } from '../tables/sheets/textSheet';
import { toLps } from './toLps';

const COLUMNS = 'id,x,y,z,ow,ox,oy,oz,vis,sel,lock,label,desc,associatedNodeID';

/** Slicer 5 adds a status after the declared columns: 0 unplaced, 1 preview, 2 placed, 3 skipped. */
const ABSENT: Record<string, Landmark | undefined> = { 0: null, 1: null, 3: 'missing' };

/** Reads a 3D Slicer fiducial list as one specimen, in LPS. */
export function readFcsv(text: string, reading: Reading): LandmarkFile {
  const setting = (name: string): string | undefined =>
    new RegExp(`^[ "]*# *${name} *= *([^\\n"]*)`, 'im').exec(text)?.[1];
  const system = setting('CoordinateSystem')?.split(/[\s,;]/)[0];
  if (!system)
    reading.warn(null, 'no coordinate system is declared, so RAS was assumed, as Slicer does.');
  const convert = toLps(system || 'RAS', null, reading);
  const columns = (setting('columns') ?? COLUMNS)
    .toLowerCase()
    .split(/[\s,;]+/)
    .filter(Boolean);
  const axes = ['x', 'y', 'z'].map((axis) => columns.indexOf(axis));
  if (axes.includes(-1))
    throw reading.error(null, 'the "# columns" line does not name x, y and z.');
  const hasStatus = /^(?:4\.13|[5-9]|\d\d)/.test(setting('Markups fiducial file version') ?? '');
  const label = columns.indexOf('label');

  const landmarks: Landmark[] = [];
  const landmarkNames: string[] = [];
  textSheet(text.replace(/^[ "]*#.*$/gm, ''), reading).forEach(({ cells, line }) => {
    // A stray line end can leave a row's status on a line of its own.
    if (cells[axes[0]] === 'x' || (cells[0] === '' && cells.length === 3)) return;
    if (cells.length <= Math.max(...axes))
      throw reading.error(line, 'the row ends before its x, y and z.');
    const point = reading.point(
      axes.map((at) => cells[at]),
      0,
      3,
      line,
    );
    const status =
      hasStatus && cells.length >= columns.length + 2 && /^\d$/.test(cells.at(-2) ?? '')
        ? ABSENT[cells[cells.length - 2]]
        : undefined;
    landmarks.push(status !== undefined ? status : point === 'missing' ? point : convert(point));
    reading.checkCount(landmarkNames.push(cells[label] ?? ''), line, 'points');
  });
  return { dimensions: 3, specimens: [{ id: '', landmarks, unit: 'mm' }], landmarkNames };
}
