import { fileNameOf } from '../common/fileNames';
import { counted, listed } from '../common/words';
import { isPlaced } from './landmarks';
import type { Specimen, Study } from './schema';

/** A problem in data that was imported successfully, which the user should look at. */
export interface ThingToFix {
  kind: 'count' | 'undigitised' | 'repeated-id' | 'scale' | 'unit' | 'image' | 'missing' | 'curves';
  /** What is wrong, and the same with examples. */
  headline: string;
  message: string;
  /** The specimens concerned. */
  keys: string[];
}

const has = (specimens: Specimen[]): string =>
  `${counted(specimens.length, 'specimen')} ${specimens.length === 1 ? 'has' : 'have'}`;

const ids = (specimens: Specimen[]): string =>
  listed(
    specimens.map(({ id }) => id),
    4,
  );

const isDigitised = ({ landmarks, curves, outlines }: Specimen): boolean =>
  landmarks.some(isPlaced) || [...curves, ...outlines].some(({ length }) => length > 0);

function repeatedIds(specimens: Specimen[]): Specimen[] {
  const tally = new Map<string, number>();
  for (const { id } of specimens) tally.set(id, (tally.get(id) ?? 0) + 1);
  return specimens.filter(({ id }) => tally.get(id) !== 1);
}

export interface ThingsToFixOptions {
  /** The keys of specimens whose photographs are not where the study says. */
  lostImages?: readonly string[];
}

/** Unequal counts, undigitised records, repeated ids and partial scales, among included specimens. */
export function thingsToFix(
  study: Pick<Study, 'specimens' | 'scheme'>,
  { lostImages = [] }: ThingsToFixOptions = {},
): ThingToFix[] {
  const included = study.specimens.filter((specimen) => specimen.included);
  const digitised = included.filter(isDigitised);
  const count = study.scheme.landmarks.length;
  const uneven = digitised.filter(({ landmarks }) => landmarks.length !== count);
  const blank = included.filter((specimen) => !isDigitised(specimen));
  const repeated = repeatedIds(included);
  const unscaled = digitised.some(({ scale }) => scale)
    ? digitised.filter(({ scale }) => !scale)
    : [];
  const units = [...new Set(digitised.flatMap(({ unit }) => unit ?? []))];
  const lost = new Set(lostImages);
  const unseen = study.specimens.filter(({ key }) => lost.has(key));
  const counts = listed(
    uneven.map(({ id, landmarks }) => `${id} has ${landmarks.length}`),
    4,
  );
  const repeats = listed([...new Set(repeated.map(({ id }) => id))], 4);
  const foreign = digitised.filter(({ unit }) => unit !== null && unit !== units[0]);
  const things: [ThingToFix['kind'], Specimen[], string, string][] = [
    ['count', uneven, `${has(uneven)} other than the usual ${counted(count, 'landmark')}`, counts],
    ['undigitised', blank, `${has(blank)} not been digitised`, ids(blank)],
    ['repeated-id', repeated, `${has(repeated)} ids that repeat`, repeats],
    ['scale', unscaled, `${has(unscaled)} no scale, so sizes cannot be compared`, ids(unscaled)],
    [
      'unit',
      foreign,
      `${has(foreign)} another unit than ${units[0]}, so sizes cannot be compared`,
      ids(foreign),
    ],
    [
      'image',
      unseen,
      `${counted(unseen.length, 'photograph')} could not be found`,
      listed(
        unseen.map(({ image }) => fileNameOf(image ?? '')),
        2,
      ),
    ],
  ];
  return things
    .filter(([, specimens]) => specimens.length > 0)
    .map(([kind, specimens, headline, examples]) => ({
      kind,
      headline,
      message: `${headline}: ${examples}.`,
      keys: specimens.map(({ key }) => key),
    }));
}
