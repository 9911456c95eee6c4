// What the Check view would show, as warnings for whoever sees only the results.
import { median } from '../../common/quantile';
import { counted, formatNumber, listed } from '../../common/words';
import type { Scheme, Specimen } from '../../study/schema';
import { includedLandmarks } from '../pointLayout';
import type { Superimposition } from '../Superimposition';
import { alignmentWarnings, type Warning } from '../warnings/alignmentWarnings';
import { findDoubtful, unevenAcceptance } from './acceptedPoints';
import { findCoincident } from './findCoincident';
import { duplicatesAmong } from './findDuplicates';
import { oddSizeRatios } from './findScaleFaults';
import { FEWEST_TO_COMPARE, findShapeFaults, outlierFence } from './findShapeFaults';
import { screenShapes } from './screenShapes';
import type { FaultKind, SuspectedFault } from './SuspectedFault';

/** A warning about all the faults of one kind. */
export interface CheckWarning extends Warning {
  kind: FaultKind | 'replicate' | 'coincident' | 'uneven-acceptance';
}

const MOST_NAMED = 4;
/** Sound studies have mild strays, outliers and odd sizes. Those are left for Check to show. */
const GROSS = { strayRadii: 0.35, medianDistances: 4, sizeRatio: 3, sizeDeviations: 14 };

/** "fish7", or "fish7 (3 and 4)". */
const named = ({ id }: Specimen, detail?: string): string => (detail ? `${id} (${detail})` : id);

function warning(
  kind: CheckWarning['kind'],
  about: Specimen[],
  text: () => string,
): CheckWarning[] {
  return about.length > 0
    ? [{ kind, text: text(), remedy: { kind: 'check', key: about[0].key } }]
    : [];
}

const them = ({ length }: unknown[]): string => (length === 1 ? 'it' : 'them');

function shapeWarnings({ specimens }: Superimposition, faults: SuspectedFault[]): CheckWarning[] {
  const byKey = new Map(specimens.map((specimen) => [specimen.key, specimen]));
  const ofKind = (kind: FaultKind): [Specimen[], string] => {
    const landmarks = new Map<Specimen, number[]>();
    for (const fault of faults) {
      const specimen = fault.kind === kind && byKey.get(fault.key);
      if (specimen)
        landmarks.set(specimen, [...(landmarks.get(specimen) ?? []), ...fault.landmarks]);
    }
    const names = [...landmarks].map(([specimen, own]) =>
      named(specimen, listed(own.map((i) => i + 1))),
    );
    return [[...landmarks.keys()], listed(names, MOST_NAMED)];
  };
  const [mirrored, mirroredNames] = ofKind('mirrored');
  const [swapped, swappedNames] = ofKind('swap');
  const [stray, strayNames] = ofKind('stray');
  return [
    ...warning(
      'mirrored',
      mirrored,
      () =>
        `${mirrored.length} of the ${specimens.length} specimens ${mirrored.length === 1 ? 'is a mirror image' : 'are mirror images'} ` +
        `of the others (${mirroredNames}), which passes for a large difference in shape. ` +
        `Mirror ${them(mirrored)} in Check.`,
    ),
    ...warning(
      'swap',
      swapped,
      () =>
        `Two landmarks seem to be swapped in ${counted(swapped.length, 'specimen')}: ${swappedNames}. ` +
        `Swap them back in Check.`,
    ),
    ...warning(
      'stray',
      stray,
      () =>
        `A stray landmark lies far from where the others put it in ${counted(stray.length, 'specimen')}: ` +
        `${strayNames}. Correct ${stray.length === 1 ? 'it' : 'each'} in Check, mark it as missing, or exclude the specimen.`,
    ),
  ];
}

function duplicateWarnings({ specimens }: Superimposition, scheme: Scheme): CheckWarning[] {
  const duplicates = duplicatesAmong(specimens, scheme);
  const copies = duplicates.filter(({ copied }) => copied);
  const copyNames = copies.map(({ specimen, original }) =>
    named(specimen, original.id === specimen.id ? '' : `of ${original.id}`),
  );
  const namesakes = duplicates.flatMap(({ specimen, copied }) => (copied ? [] : specimen));
  const ids = [...new Set(namesakes.map(({ id }) => id))];
  return [
    ...warning(
      'duplicate',
      copies.map(({ specimen }) => specimen),
      () =>
        `${copies.length} of the ${specimens.length} specimens ${copies.length === 1 ? 'is a duplicate' : 'are duplicates'}, ` +
        `with the same landmarks as an earlier one: ${listed(copyNames, MOST_NAMED)}. Counting a specimen twice ` +
        `makes every p too small. Exclude ${them(copies)} in Check.`,
    ),
    ...warning(
      'replicate',
      namesakes,
      () =>
        `${counted(namesakes.length, 'specimen repeats', 'specimens repeat')} the id, image and classifiers of an ` +
        `earlier one: ${listed(ids, MOST_NAMED)}. Replicates are not independent, so average the specimens ` +
        'of each individual before comparing groups.',
    ),
  ];
}

/** Absent scales and units that cannot be converted are the superimposition's `sizeProblem`. */
function oddSizeWarnings({
  specimens,
  centroidSizes,
  sizeProblem,
}: Superimposition): CheckWarning[] {
  if (sizeProblem) return [];
  const farOut = oddSizeRatios([...centroidSizes], GROSS.sizeDeviations);
  const odd = [...oddSizeRatios([...centroidSizes])].filter(
    ([row, ratio]) => farOut.has(row) || Math.max(ratio, 1 / ratio) > GROSS.sizeRatio,
  );
  const names = odd.map(([row, ratio]) =>
    named(
      specimens[row],
      `${formatNumber(Math.max(ratio, 1 / ratio), 2)} times ${ratio > 1 ? 'larger' : 'smaller'}`,
    ),
  );
  return warning(
    'odd-scale',
    odd.map(([row]) => specimens[row]),
    () =>
      `Far from the median size: ${listed(names, MOST_NAMED)}. A wrong scale or another magnification ` +
      'leaves shape alone, but spoils every result that uses size: set a scale that is right.',
  );
}

function coincidenceWarnings({ specimens }: Superimposition, scheme: Scheme): CheckWarning[] {
  const groups = findCoincident(specimens, scheme);
  if (groups.length === 0) return [];
  const places = groups.map(({ landmarks }) => listed(landmarks.map((i) => i + 1)));
  const spare = groups.flatMap(({ landmarks, keep }) =>
    landmarks.flatMap((i) => (i === keep ? [] : i + 1)),
  );
  const also =
    groups.length > 1
      ? ` (as do ${places.slice(1, MOST_NAMED).join('; ')}${groups.length > MOST_NAMED ? '; and more' : ''})`
      : '';
  return warning(
    'coincident',
    specimens,
    () =>
      `Landmarks ${places[0]} coincide in most specimens${also}, so one place counts more than once. ` +
      `To count it once, exclude landmark${spare.length > 1 ? 's' : ''} ${listed(spare, 12)} in Check.`,
  );
}

function acceptanceWarnings({ specimens }: Superimposition, scheme: Scheme): CheckWarning[] {
  const keys = new Set(findDoubtful(specimens, scheme).map(({ key }) => key));
  const doubtful = specimens.filter(({ key }) => keys.has(key));
  return [
    ...warning(
      'doubtful',
      doubtful,
      () =>
        `Doubtful suggestions were accepted, and not looked at since, in ${counted(doubtful.length, 'specimen')}: ` +
        `${listed(
          doubtful.map(({ id }) => id),
          MOST_NAMED,
        )}. Correct or confirm them in Check.`,
    ),
    ...unevenAcceptance(specimens, scheme).flatMap((text) =>
      warning('uneven-acceptance', specimens, () => text),
    ),
  ];
}

function outlierWarnings(
  single: Superimposition,
  faults: SuspectedFault[],
  fence: number,
): CheckWarning[] {
  const { specimens, distances } = single;
  // Where they dominate the variation, the superimposition names them itself.
  if (alignmentWarnings(single).some(({ remedy }) => remedy?.kind === 'check')) return [];
  const limit = Math.max(fence, GROSS.medianDistances * median(distances));
  const explained = new Set(faults.map(({ key }) => key));
  const far = [...distances.keys()]
    .filter((row) => distances[row] > limit && !explained.has(specimens[row].key))
    .sort((a, b) => distances[b] - distances[a])
    .map((row) => specimens[row]);
  return warning(
    'outlier',
    far,
    () =>
      `Unusually far from the mean shape: ${listed(
        far.map(({ id }) => id),
        MOST_NAMED,
      )}. Look in Check for ` + `landmarks out of order, then correct or exclude ${them(far)}.`,
  );
}

/** Mirrored specimens, swaps, and the strays that are gross or that make their specimen an outlier. */
function graveShapeFaults(
  single: Superimposition,
  scheme: Scheme,
  fence: number,
): SuspectedFault[] {
  const { specimens, distances } = single;
  const used = includedLandmarks(scheme);
  if (specimens.length < FEWEST_TO_COMPARE || used.length < 3) return [];
  const rows = new Map(
    screenShapes(single, used.length, fence).map((row) => [specimens[row].key, row]),
  );
  if (rows.size === 0) return [];
  const faults = findShapeFaults(specimens, scheme, { only: new Set(rows.keys()) }) ?? [];
  return faults.filter(({ kind, key, radii = 0 }) => {
    return kind !== 'stray' || radii >= GROSS.strayRadii || distances[rows.get(key) ?? 0] > fence;
  });
}

/**
 * One warning for each kind of fault that Check finds in these single specimens. Only those that
 * fail a quick screening are diagnosed, and no photograph is opened.
 */
function checkWarnings(single: Superimposition, scheme: Scheme): CheckWarning[] {
  const fence = outlierFence([...single.distances]) ?? Infinity;
  const faults = graveShapeFaults(single, scheme, fence);
  return [
    ...shapeWarnings(single, faults),
    ...duplicateWarnings(single, scheme),
    ...outlierWarnings(single, faults, fence),
    ...oddSizeWarnings(single),
    ...coincidenceWarnings(single, scheme),
    ...acceptanceWarnings(single, scheme),
  ];
}

/** The superimposition with those warnings ahead of its own. */
export function withCheckWarnings(single: Superimposition, scheme: Scheme): Superimposition {
  const found = checkWarnings(single, scheme);
  return {
    ...single,
    checkWarnings: found,
    warnings: [...found.map(({ text }) => text), ...single.warnings],
  };
}
