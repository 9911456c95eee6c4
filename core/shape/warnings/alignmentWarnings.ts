import { counted, formatPercent, listed } from '../../common/words';
import { EXCLUDED, type LeftOut, leftOutOfSubset, type Superimposition } from '../Superimposition';

/** Beyond this, distances in the tangent space understate Procrustes distances by over 3%. */
const FAR = 0.5;
/** Specimens dominate when each is this many median distances out and together they hold this share. */
const DOMINANT = { ratio: 4, share: 0.25 };
const ROUNDING = 1e-9;

/** A warning, with what the window can offer for it. */
export interface Warning {
  text: string;
  remedy: { kind: 'estimate' } | { kind: 'check'; key: string } | null;
}

/** "a (not digitised) and b (landmark 3 missing)". */
export function withReasons(leftOut: LeftOut[]): string {
  return listed(
    leftOut.map(({ id, reason }) => `${id} (${reason})`),
    4,
  );
}

function outlierWarnings({ specimens, distances, fourier }: Superimposition): Warning[] {
  const rows = [...distances.keys()].sort((a, b) => distances[b] - distances[a]);
  const squares = (some: number[]): number => some.reduce((sum, i) => sum + distances[i] ** 2, 0);
  const names = (some: number[]): string => listed(some.map((i) => specimens[i].id));
  const remedy = { kind: 'check', key: specimens[rows[0]].key } as const;
  const median = distances[rows[rows.length >> 1]];
  const distant = rows.filter((i) => distances[i] > Math.max(ROUNDING, DOMINANT.ratio * median));
  const share = squares(distant) / squares(rows);
  const far = rows.filter((i) => distances[i] > FAR);
  const warnings: Warning[] = [];
  if (share >= DOMINANT.share) {
    const [holds, it] = distant.length === 1 ? ['holds', 'it'] : ['hold', 'them'];
    const text =
      `${names(distant)} alone ${holds} ${formatPercent(share, 0)} of the variation in shape, and ` +
      `may drive every result. Look at ${it} in Check, then correct or exclude ${it}.`;
    warnings.push({ text, remedy });
  }
  if (far.length > (warnings.length > 0 ? distant.length : 0)) {
    const text = `Very far from the mean shape: ${names(far)}. Check for mirror images and for ${fourier ? 'outlines that miss the object' : 'landmarks out of order'}.`;
    warnings.push({ text, remedy });
  }
  return warnings;
}

/** What the user should know about a superimposition of single specimens. */
export function alignmentWarnings(single: Superimposition): Warning[] {
  const { leftOut, specimens, estimated, sizeProblem } = single;
  const warnings: Warning[] = sizeProblem ? [{ text: sizeProblem, remedy: null }] : [];
  const unfinished = leftOutOfSubset(leftOut).filter(({ reason }) => reason !== EXCLUDED);
  if (unfinished.length > 0) {
    // Where estimating was tried and failed, the reason goes on to say why.
    const estimable = unfinished.some(({ reason }) => reason.endsWith(' missing'));
    warnings.push({
      text: `${counted(unfinished.length, 'specimen')} left out: ${withReasons(unfinished)}.`,
      remedy: estimable ? { kind: 'estimate' } : null,
    });
  }
  const mended = specimens.filter((_, i) => estimated[i].length > 0).map(({ id }) => id);
  if (mended.length > 0) {
    const points = counted(estimated.flat().length, 'missing point');
    warnings.push({ text: `${points} estimated, in ${listed(mended)}.`, remedy: null });
  }
  return [...warnings, ...outlierWarnings(single)];
}

/** The superimposition's warnings and any further ones, each once and with its remedy. */
export function withRemedies(single: Superimposition, further: string[] = []): Warning[] {
  const known = [...single.checkWarnings, ...alignmentWarnings(single)];
  return [...new Set([...single.warnings, ...further])].map(
    (text) => known.find((each) => each.text === text) ?? { text, remedy: null },
  );
}
