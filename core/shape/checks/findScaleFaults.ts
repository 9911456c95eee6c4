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

function oddSizes(specimens: Specimen[], scheme: Scheme): Map<string, number> {
  const used = includedLandmarks(scheme);
  const sized = specimens.flatMap((specimen) => {
    const { shape } = placedShape(specimen, used, scheme);
    const size = shape.rows === used.length ? centroidSize(shape) * (specimen.scale ?? 1) : 0;
    return size > 0 ? [{ key: specimen.key, size }] : [];
  });
  const odd = oddSizeRatios(sized.map(({ size }) => size));
  return new Map([...odd].map(([i, ratio]) => [sized[i].key, ratio]));
}

/** Specimens without a scale where others have one, in another unit, or of an unlikely size. */
export function findScaleFaults(specimens: readonly Specimen[], scheme: Scheme): SuspectedFault[] {
  const scaled = specimens.filter(({ scale }) => scale !== null);
  const unit = scaled.length > 0 ? commonest(scaled.map((each) => each.unit)).value : null;
  const comparable =
    scaled.length > 0 ? scaled.filter((each) => each.unit === unit) : [...specimens];
  const ratios = oddSizes(comparable, scheme);
  // Only a scale that most specimens share, as on a fixed camera stand, can be offered to another.
  const shared = scaled.length > 0 ? commonest(comparable.map(({ scale }) => scale)) : null;

  return specimens.flatMap((specimen): SuspectedFault[] => {
    const remedies: Remedy[] = [{ kind: 'exclude-specimen' }];
    if (
      shared?.value &&
      shared.count > scaled.length / 2 &&
      (shared.count > 1 || specimen.scale === null) &&
      shared.value !== specimen.scale
    ) {
      remedies.unshift({ kind: 'set-scale', scale: shared.value, unit });
    }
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
