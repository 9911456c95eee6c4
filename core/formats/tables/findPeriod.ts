import type { Landmark } from '../../study/schema';
import {
  ALIKE,
  areInSeries,
  areThin,
  distance,
  handedness,
  isClosed,
  isTrace,
  isUsable,
  misfit,
  overlap,
  quantile,
  radius,
  spreadOver,
} from '../coordinates/agreement';
import { type LongRows, shapesIn } from './longRows';

const LONGEST_BLOCK = 2000;

/** A number of rows after which the same shape starts again, and whether those are surely specimens. */
interface Period {
  size: number;
  isSure: boolean;
}

/** Two blocks may also be the left and right of one specimen, or the halves of an outline. */
function asTwoSpecimens([a, b]: Landmark[][], fit: number): Period | undefined {
  if (handedness(a) !== handedness(b)) return undefined;
  const apart = a.flatMap((point, i) =>
    isUsable(point) && isUsable(b[i]) ? distance(point, b[i]) : [],
  );
  const isSure = quantile(apart) < 0.7 * radius(a.filter(isUsable));
  return isSure || (a.length > 4 && fit < ALIKE / 4 && !isTrace(a))
    ? { size: a.length, isSure }
    : undefined;
}

/** Looks for specimens that follow each other with nothing between them. */
export function findPeriod(groups: number[][], rows: LongRows): Period | undefined {
  const longest = groups.reduce((a, b) => (b.length > a.length ? b : a), []);
  const blocks = (size: number): Landmark[][] => {
    const starts = Array.from({ length: Math.floor(longest.length / size) }, (_, i) => i * size);
    return shapesIn(
      spreadOver(starts, 24).map((at) => longest.slice(at, at + size)),
      rows,
    );
  };
  const fit = (size: number): number => misfit(blocks(size))?.relative ?? 1;
  const counts = [...new Set(groups.map(({ length }) => length))];
  const most = Math.min(LONGEST_BLOCK, longest.length / (groups.length > 1 ? 2 : 3));
  for (let size = 4; size <= most; size++) {
    if (counts.some((count) => count % size !== 0)) continue;
    const own = fit(size);
    const shapes = blocks(size);
    // Short stretches of any curve look alike, so nearly straight pieces are not taken for
    // specimens.
    if (own > 0.6 * ALIKE || (areThin(shapes) && (size < 10 || !overlap(shapes)))) continue;
    if (shapes.length === 2) return asTwoSpecimens(shapes, own);
    const standsOut = 3 * own < Math.min(fit(size - 1), fit(size + 1));
    if (!standsOut && !(overlap(shapes) && shapes.every(isClosed))) continue;
    const isSerial = areInSeries(shapes);
    if (overlap(shapes) && !isSerial) return { size, isSure: true };
    if (shapes.length >= 5 && groups.length === 1) return { size, isSure: !isSerial };
  }
  return undefined;
}
