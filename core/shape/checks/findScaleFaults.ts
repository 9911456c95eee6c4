import { formatNumber } from '../../common/words';
import type { Remedy } from '../../study/edits/applyRemedy';
import type { Scheme, Specimen } from '../../study/schema';
import { centroidSize } from '../configuration';
import { includedLandmarks } from '../pointLayout';
import type { SuspectedFault } from './SuspectedFault';
import { FEWEST_TO_COMPARE } from './findShapeFaults';
import { placedShape } from '../placedShape';
import { median } from '../../common/quantile';

/** A size is odd beyond this many median deviations of log size, and beyond this ratio. */
const DEVIATIONS = 7;
const LEAST_RATIO = 1.7;

/** The magnification is shared when this many scales, and this share of all, agree this closely. */
const FEWEST_SHARING = 5;
const LEAST_SHARE = 0.9;
const AGREEMENT = 0.01;
/** A size is ordinary within this many median deviations of log size, or within this ratio. */
const ORDINARY_DEVIATIONS = 4;
const ORDINARY_RATIO = 1.1;

function commonest<Value>(values: Value[]): { value: Value; count: number } {
  const tally = new Map<Value, number>();
  for (const value of values) tally.set(value, (tally.get(value) ?? 0) + 1);
  const [value, count] = [...tally].reduce((a, b) => (b[1] > a[1] ? b : a));
  return { value, count };
}

/** For each size that is odd, by its place in the list, its ratio to the median. */
export function oddSizeRatios(sizes: number[], deviations = DEVIATIONS): Map<number, number> {
  if (sizes.length < FEWEST_TO_COMPARE) return new Map();
  const middle = median(sizes.map(Math.log));
  const logRatios = sizes.map((size) => Math.log(size) - middle);
  const limit = Math.max(deviations * median(logRatios.map(Math.abs)), Math.log(LEAST_RATIO));
  return new Map(
    logRatios.flatMap((log, i) => (Math.abs(log) > limit ? [[i, Math.exp(log)]] : [])),
  );
}

/** Centroid sizes before scaling, of the specimens that have every included landmark. */
function unscaledSizes(specimens: readonly Specimen[], scheme: Scheme): Map<string, number> {
  const used = includedLandmarks(scheme);
  return new Map(
    specimens.flatMap((specimen) => {
      const { shape } = placedShape(specimen, used, scheme);
      const size = shape.rows === used.length ? centroidSize(shape) : 0;
      return size > 0 ? [[specimen.key, size]] : [];
    }),
  );
}

function scaledSizes(
  specimens: Specimen[],
  unscaled: Map<string, number>,
): { key: string; size: number }[] {
  return specimens.flatMap(({ key, scale }) => {
    const size = unscaled.get(key);
    return size === undefined ? [] : [{ key, size: size * (scale ?? 1) }];
  });
}

function oddSizes(specimens: Specimen[], unscaled: Map<string, number>): Map<string, number> {
  const sized = scaledSizes(specimens, unscaled);
  const odd = oddSizeRatios(sized.map(({ size }) => size));
  return new Map([...odd].map(([i, ratio]) => [sized[i].key, ratio]));
}

/**
 * The scale of a fixed camera, if the study shows that it had one. It suits a specimen that has
 * another scale or none, and that it would give an ordinary size.
 */
function sharedScale(
  scaled: Specimen[],
  unit: string | null,
  unscaled: Map<string, number>,
): { scale: number; suits: (specimen: Specimen) => boolean } | null {
  const comparable = scaled.filter((each) => each.unit === unit);
  if (comparable.length === 0) return null;
  const scale = median(comparable.map((each) => each.scale ?? 1));
  const agrees = (each: Specimen): boolean =>
    each.scale !== null && Math.abs(each.scale / scale - 1) <= AGREEMENT;
  const sharing = comparable.filter(agrees);
  const logSizes = scaledSizes(sharing, unscaled).map(({ size }) => Math.log(size));
  if (logSizes.length < FEWEST_SHARING) return null;
  const middle = median(logSizes);
  const spread = median(logSizes.map((log) => Math.abs(log - middle)));
  const limit = Math.max(ORDINARY_DEVIATIONS * spread, Math.log(ORDINARY_RATIO));
  const suits = (specimen: Specimen): boolean => {
    const others = scaled.length - (specimen.scale === null ? 0 : 1);
    const size = unscaled.get(specimen.key);
    if (size === undefined || agrees(specimen)) return false;
    return (
      sharing.length >= LEAST_SHARE * others && Math.abs(Math.log(size * scale) - middle) <= limit
    );
  };
  return { scale, suits };
}

/** Specimens without a scale where others have one, in another unit, or of an unlikely size. */
export function findScaleFaults(specimens: readonly Specimen[], scheme: Scheme): SuspectedFault[] {
  const scaled = specimens.filter(({ scale }) => scale !== null);
  const unit = scaled.length > 0 ? commonest(scaled.map((each) => each.unit)).value : null;
  const comparable =
    scaled.length > 0 ? scaled.filter((each) => each.unit === unit) : [...specimens];
  const unscaled = unscaledSizes(specimens, scheme);
  const ratios = oddSizes(comparable, unscaled);
  const shared = sharedScale(scaled, unit, unscaled);

  return specimens.flatMap((specimen): SuspectedFault[] => {
    const remedies: Remedy[] = [{ kind: 'exclude-specimen' }];
    if (shared?.suits(specimen)) remedies.unshift({ kind: 'set-scale', scale: shared.scale, unit });
    const finding = (kind: SuspectedFault['kind'], message: string): SuspectedFault[] => [
      { kind, key: specimen.key, message, landmarks: [], remedies },
    ];
    if (scaled.length > 0 && specimen.scale === null) {
      return finding(
        'missing-scale',
        'It has no scale while others have one, so sizes cannot be compared.',
      );
    }
    if (specimen.scale !== null && specimen.unit !== unit) {
      const [own, usual] = [specimen.unit, unit].map((each) => each ?? 'an unnamed unit');
      return finding('odd-scale', `Its scale is in ${own}, while most are in ${usual}.`);
    }
    const ratio = ratios.get(specimen.key);
    if (ratio === undefined) return [];
    const comparison = `${formatNumber(Math.max(ratio, 1 / ratio), 2)} times ${ratio > 1 ? 'larger' : 'smaller'}`;
    const cause =
      specimen.scale === null
        ? 'It may have been taken at another magnification.'
        : 'Its scale may be wrong.';
    return finding('odd-scale', `It is ${comparison} than the median specimen. ${cause}`);
  });
}
