import { InputError } from '../../common/InputError';
import { counted, listed } from '../../common/words';
import { withUniqueIds } from '../../study/edits/mendImport';
import type { Study } from '../../study/schema';
import { mapPoints, placedPoints } from '../coordinates/mapPoints';
import { summaryRows } from '../tables/sheets/summaryRows';

/** The study without the specimens and landmarks that its owner left out. Says so in `notes`. */
export function withoutExcluded(study: Study, notes: string[]): Study {
  const { scheme } = study;
  const excluded = study.specimens.filter(({ included }) => !included).map(({ id }) => id);
  if (excluded.length > 0) {
    notes.push(
      `Left out, as in the analyses: ${counted(excluded.length, 'specimen')} (${listed(excluded)}).`,
    );
  }
  const specimens = study.specimens.filter(({ included }) => included);
  const dropped = scheme.landmarks.flatMap(({ included }, i) => (included ? [] : i + 1));
  if (dropped.length === 0) return { ...study, specimens };
  notes.push(
    `Left out, as in the analyses: landmark ${listed(dropped)}. Later ones are renumbered.`,
  );
  const isKept = (_: unknown, i: number): boolean => scheme.landmarks[i]?.included ?? true;
  const places = new Map([...scheme.landmarks.keys()].filter(isKept).map((old, i) => [old, i]));
  const links = scheme.links.flatMap(([a, b]): [number, number][] => {
    const [from, to] = [places.get(a), places.get(b)];
    return from === undefined || to === undefined ? [] : [[from, to]];
  });
  return {
    ...study,
    scheme: { ...scheme, landmarks: scheme.landmarks.filter(isKept), links },
    specimens: specimens.map((specimen) => ({
      ...specimen,
      landmarks: specimen.landmarks.filter(isKept),
    })),
  };
}

/** Why the specimens cannot all be put in one unit, if they cannot. */
export function scaleProblem({ specimens }: Study): string | undefined {
  const digitised = specimens.filter((specimen) => placedPoints(specimen).length > 0);
  const lacking = digitised.filter(({ scale }) => scale === null).map(({ id }) => id);
  if (lacking.length > 0)
    return `there is no scale for ${counted(lacking.length, 'specimen')} (${listed(lacking, 3)})`;
  const units = new Set(digitised.flatMap(({ unit }) => unit ?? []));
  return units.size > 1 ? `the scales are in different units (${listed([...units])})` : undefined;
}

/** The study with coordinates multiplied by their scales, after which they fit no photograph. */
export function withScaleApplied(study: Study): Study {
  const problem = scaleProblem(study);
  if (problem)
    throw new InputError(`Coordinates cannot be scaled: ${problem}. Write them as digitised.`);
  const specimens = study.specimens.map((specimen) => ({
    ...mapPoints(specimen, (point) => point.map((value) => value * (specimen.scale ?? 1))),
    scale: null,
  }));
  return { ...study, specimens };
}

const LONGEST_FILE_NAME = 80;

export interface FitIdsOptions {
  unfitForId?: RegExp;
  /** Whether the ids become the names of files, which must be short and differ by more than case. */
  perSpecimen?: boolean;
  /** Whether a row per specimen is written, where a true mean called "mean" is read as a summary. */
  isWide?: boolean;
}

/** The study with ids that are unique and that a format can hold. Says so in `notes`. */
export function withFitIds(study: Study, notes: string[], options: FitIdsOptions): Study {
  const { unfitForId, perSpecimen = false, isWide = false } = options;
  const cleaned = study.specimens.map((specimen, i) => {
    const line = specimen.id
      .replace(/\p{Cc}+/gu, ' ')
      .slice(0, perSpecimen ? LONGEST_FILE_NAME : undefined)
      .trim();
    return {
      ...specimen,
      id: (unfitForId ? line.replace(unfitForId, '_') : line) || `specimen_${i + 1}`,
    };
  });
  for (const row of isWide ? summaryRows(cleaned) : []) cleaned[row].id += '_shape';
  const specimens = withUniqueIds(cleaned, { ignoreCase: perSpecimen });
  const changed = specimens.flatMap(({ id }, i) => (id === study.specimens[i].id ? [] : i));
  if (changed.length > 0) {
    const example = `"${study.specimens[changed[0]].id}" is written as "${specimens[changed[0]].id}"`;
    notes.push(
      `${counted(changed.length, 'id')} had to change, to be unique and fit the format: ${example}.`,
    );
  }
  return { ...study, specimens };
}
