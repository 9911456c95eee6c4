import { median } from '../../common/quantile';
import { counted, formatNumber, listed } from '../../common/words';
import { rowOf } from '../../linalg/matrix';
import { distanceBetween } from '../../study/polyline';
import type { Specimen } from '../../study/schema';
import { isByEllipse } from '../../study/settings/settings';
import type { CheckWarning } from '../checks/checkWarnings';
import { oddSizeRatios } from '../checks/findScaleFaults';
import { FEWEST_TO_COMPARE, outlierFence } from '../checks/findShapeFaults';
import type { Superimposition } from '../Superimposition';

/** A first ellipse rounder than this has no stable long axis. */
const ROUND = 0.9;
/** A mirror image must come this much nearer to the usual shape. */
const MIRRORED = 0.6;

/** A probable fault in one specimen's outline. */
export interface OutlineFault {
  kind: 'doubtful' | 'mirrored' | 'duplicate' | 'outlier' | 'round' | 'odd-size';
  specimen: Specimen;
  message: string;
}

/** The median of each coefficient, which a minority of odd outlines does not move. */
function usualOutline({ aligned }: Superimposition): Float64Array {
  return Float64Array.from({ length: aligned.columns }, (_, j) =>
    median(Array.from({ length: aligned.rows }, (_, i) => aligned.data[i * aligned.columns + j])),
  );
}

/** Reflecting an outline in its long axis negates every b and c; in its short axis, the even harmonics too. */
function mirrorsBetter(row: Float64Array, usual: Float64Array): boolean {
  const mirror = row.map((value, j) => (j % 4 === 1 || j % 4 === 2 ? -value : value));
  const fromOtherEnd = mirror.map((value, j) => ((j >> 2) % 2 === 1 ? -value : value));
  const nearest = Math.min(distanceBetween(mirror, usual), distanceBetween(fromOtherEnd, usual));
  return nearest < MIRRORED * distanceBetween(row, usual);
}

/** What looks wrong among the aligned outlines of single specimens, the gravest kind first. */
export function outlineFaults(single: Superimposition): OutlineFault[] {
  const { specimens, aligned, distances, centroidSizes, sizeProblem } = single;
  const byEllipse = isByEllipse(single.fourier?.alignment);
  const usual = usualOutline(single);
  const fromUsual = specimens.map((_, i) => distanceBetween(rowOf(aligned, i), usual));
  const fence = outlierFence([...distances]) ?? Infinity;
  const oddSizes = sizeProblem ? null : oddSizeRatios([...centroidSizes]);
  const typical = median(fromUsual);
  const seen = new Map<string, Specimen>();
  const tests: Record<OutlineFault['kind'], (row: number) => string | false | null | undefined> = {
    doubtful: (i) => single.fourier?.source === 'outline' && specimens[i].foundOutline?.doubt,
    // Nearly symmetric outlines fit either way by chance, so only those far out count.
    mirrored: (i) =>
      byEllipse &&
      specimens.length >= FEWEST_TO_COMPARE &&
      fromUsual[i] > 2 * typical &&
      mirrorsBetter(rowOf(aligned, i), usual) &&
      'Its mirror image is much nearer to the usual shape. It may be from the other side, or upside down.',
    duplicate: (i) => {
      const print = Array.from(rowOf(aligned, i), (value) => Math.round(1e7 * value)).join();
      const original = seen.get(print);
      if (!original) seen.set(print, specimens[i]);
      return original && 'Its outline is an exact copy of that of an earlier specimen.';
    },
    outlier: (i) =>
      distances[i] > fence &&
      `Its shape is unusually far from the mean (${formatNumber(distances[i], 3)}). See whether the outline follows the object.`,
    round: (i) =>
      byEllipse &&
      rowOf(aligned, i)[3] > ROUND &&
      'It is so round that its long axis is unstable. Align the outlines by landmarks instead.',
    'odd-size': (i) =>
      oddSizes?.has(i) &&
      `It is ${formatNumber(oddSizes.get(i) ?? 1, 2)} times the median size. Its scale may be wrong.`,
  };
  return (Object.keys(tests) as OutlineFault['kind'][]).flatMap((kind) =>
    specimens.flatMap((specimen, i) => {
      const message = tests[kind](i);
      return message ? { kind, specimen, message } : [];
    }),
  );
}

const WARNINGS: Partial<Record<OutlineFault['kind'], [CheckWarning['kind'], string, string]>> = {
  doubtful: ['stray', 'The outline was found in doubt', 'Confirm or correct each in Check.'],
  mirrored: ['mirrored', 'The outline seems to be a mirror image', 'Mirror each in Check.'],
  duplicate: [
    'duplicate',
    'The outline copies an earlier one',
    'Counting a specimen twice makes every p too small.',
  ],
  round: [
    'outlier',
    'The first ellipse is nearly a circle (d1 > 0.9)',
    'Its axis is unstable, which passes for variation in shape. Align by landmarks instead.',
  ],
};

/** One warning for each kind of fault that would distort the results. */
export function outlineWarnings(single: Superimposition): CheckWarning[] {
  const faults = outlineFaults(single);
  return Object.entries(WARNINGS).flatMap(([own, [kind, seen, advice]]) => {
    const about = faults.flatMap((fault) => (fault.kind === own ? fault.specimen : []));
    if (about.length === 0) return [];
    const names = listed(about.map(({ id }) => id));
    const text = `${seen} in ${counted(about.length, 'specimen')}: ${names}. ${advice}`;
    return { kind, text, remedy: { kind: 'check', key: about[0].key } };
  });
}
