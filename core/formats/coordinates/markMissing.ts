import { counted } from '../../common/words';
import type { NewSpecimen } from '../../study/createStudy';
import type { Point } from '../../study/schema';
import type { LandmarkFile } from '../LandmarkFile';
import type { Reading } from '../Reading';
import { mapPoints, placedPoints } from './mapPoints';

/** What people and programs write for a missing point where the format has no code of its own. */
const CUSTOMARY_CODES = [9999, -9999, -999];

const SUSPECT_CODES = [...CUSTOMARY_CODES, 999, -99, 99999, -99999, -1];

const isLevel = (point: Point): boolean => point[0] === point[1] && point[0] === point.at(-1);

/** Turns coded points into missing ones, and tells of any code that the format does not declare. */
export function markMissing(file: LandmarkFile, reading: Reading): NewSpecimen[] {
  const chosen = reading.options.missingCode;
  const declared = file.missingCodes ?? CUSTOMARY_CODES;
  const codes = chosen === undefined ? declared : chosen === 'none' ? [] : [chosen];
  const tally = new Map<number, number>();
  const specimens = file.specimens.map((specimen) => {
    const level = placedPoints(specimen).filter(isLevel);
    for (const [value] of level) tally.set(value, (tally.get(value) ?? 0) + 1);
    if (!level.some(([value]) => codes.includes(value))) return specimen;
    return mapPoints(specimen, (p) => (isLevel(p) && codes.includes(p[0]) ? null : p));
  });
  reading.understood.missingCodes = file.missingCodes ?? codes.filter((code) => tally.has(code));
  for (const code of chosen === undefined ? SUSPECT_CODES : []) {
    const count = tally.get(code);
    if (!count || file.missingCodes?.includes(code)) continue;
    const verdict = codes.includes(code)
      ? 'taken as missing. If that is wrong, choose another missing code, or none.'
      : 'taken as real. If that means missing, give it as the missing code.';
    const points = `${counted(count, 'point')} with every coordinate ${code}`;
    reading.warn(null, `${points} ${count === 1 ? 'was' : 'were'} ${verdict} (--missing-code)`);
  }
  return specimens;
}
