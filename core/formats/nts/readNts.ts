import { counted } from '../../common/words';
import type { Landmark } from '../../study/schema';
import { chooseDimensions, fits3d, positions } from '../coordinates/arrangement';
import type { LandmarkFile } from '../LandmarkFile';
import type { Reading } from '../Reading';
import { refuseIndexTable } from '../tables/refuseIndexTable';
import { readNtsMatrix } from './readNtsMatrix';

/** Reads NTSYS matrices, and the .dta files of IDAV Landmark. */
export function readNts(text: string, reading: Reading): LandmarkFile {
  const { columns, dimensions: declared, missingCode, labels, rows } = readNtsMatrix(text, reading);
  const hasCode = missingCode !== undefined && !Number.isNaN(missingCode);
  const missingCodes = hasCode ? [missingCode] : undefined;
  // The header's missing-value code may replace just one coordinate of a landmark.
  const code = reading.options.missingCode === undefined ? missingCode : undefined;
  const landmark = (point: number[]): Landmark =>
    point.some((value) => Number.isNaN(value)) ||
    (point.some((v) => v === code) && point.some((v) => v !== code))
      ? 'missing'
      : point;

  if (
    columns < 2 ||
    (declared !== undefined && ((declared !== 2 && declared !== 3) || columns % declared !== 0))
  ) {
    throw reading.error(
      null,
      `the matrix has ${counted(columns, 'column')}${declared ? ` and DIM=${declared}` : ''}, so it ` +
        'does not hold the coordinates of 2D or 3D landmarks. It may hold sizes or scores.',
    );
  }
  if ((columns === 2 || columns === 3) && (declared ?? columns) === columns) {
    if (declared === undefined) refuseIndexTable(rows, [], reading);
    reading.checkCount(rows.length, null, 'points');
    const specimens = [{ id: '', landmarks: rows.map(landmark) }];
    return { dimensions: columns, specimens, landmarkNames: labels, missingCodes };
  }
  const dimensions =
    declared === 2 || declared === 3
      ? declared
      : chooseDimensions(columns, () => fits3d(rows, columns), reading);
  reading.checkCount(columns / dimensions, null, 'points');
  const places = positions(
    columns,
    dimensions,
    (reading.understood.order = reading.options.order ?? 'xyxy'),
  );
  const specimens = rows.map((row, i) => ({
    id: labels[i] ?? '',
    landmarks: places.map(([x, y, z]) =>
      landmark(dimensions === 2 ? [row[x], row[y]] : [row[x], row[y], row[z]]),
    ),
  }));
  return { dimensions, specimens, missingCodes };
}
