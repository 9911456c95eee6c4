import { createSpecimens, createStudy } from '../createStudy';
import type { Specimen, Study } from '../schema';
import type { Settings } from '../settings/settings';

export type SpecimenChange = Pick<Specimen, 'key'> & Partial<Specimen>;

/**
 * What differs between two studies. The page, the worker threads and the recovery file all follow
 * the open study by patches, and what a patch leaves out keeps its identity.
 */
export interface Patch extends Partial<Omit<Study, 'settings' | 'specimens' | 'within'>> {
  settings?: Partial<Settings>;
  /** Changed fields; an unknown key adds a specimen at the end. */
  specimens?: SpecimenChange[];
  /** Every key that remains, when specimens were removed or reordered. */
  order?: string[];
}

/** Where a follower starts. */
export const EMPTY_STUDY: Study = createStudy([], { name: '' });

const [BLANK_SPECIMEN] = createSpecimens([{ id: '', landmarks: [] }]);

/** Keeps the copying of one page well under a tenth of a second. */
const POINTS_PER_PAGE = 20_000;

function changedFields<T extends object>(before: T, after: T): Partial<T> {
  const changed: Partial<T> = {};
  for (const field in after) if (after[field] !== before[field]) changed[field] = after[field];
  return changed;
}

/** Compares by identity, so it costs one step per specimen however many landmarks there are. */
export function diffStudies(before: Study, after: Study): Patch {
  const { settings, specimens, ...head } = changedFields(before, after);
  const patch: Patch = head;
  if (settings) patch.settings = changedFields(before.settings, settings);
  if (!specimens) return patch;

  const reordered = before.specimens.some(({ key }, i) => specimens.at(i)?.key !== key);
  const byKey = reordered && new Map(before.specimens.map((specimen) => [specimen.key, specimen]));
  const changes: SpecimenChange[] = [];
  specimens.forEach((specimen, i) => {
    const old = byKey ? byKey.get(specimen.key) : before.specimens.at(i);
    if (old === specimen) return;
    changes.push(old ? { key: specimen.key, ...changedFields(old, specimen) } : specimen);
  });
  patch.specimens = changes;
  if (reordered) patch.order = specimens.map(({ key }) => key);
  return patch;
}

export function applyPatch(study: Study, patch: Patch): Study {
  const { settings, specimens, order, ...head } = patch;
  const result = { ...study, ...head };
  if (settings) result.settings = { ...study.settings, ...settings };
  if (!specimens?.length && !order) return result;

  const changes = new Map(specimens?.map((change) => [change.key, change]));
  result.specimens = study.specimens.map((specimen) => {
    const change = changes.get(specimen.key);
    return change && changes.delete(specimen.key) ? { ...specimen, ...change } : specimen;
  });
  for (const added of changes.values()) result.specimens.push({ ...BLANK_SPECIMEN, ...added });
  if (order) {
    const byKey = new Map(result.specimens.map((specimen) => [specimen.key, specimen]));
    result.specimens = order.flatMap((key) => byKey.get(key) ?? []);
  }
  return result;
}

function pointCount({ landmarks = [], curves = [], outlines = [] }: SpecimenChange): number {
  return [...curves, ...outlines].reduce((sum, trace) => sum + trace.length, landmarks.length);
}

/** Cuts a patch into pages that, applied in order, do the same. There is always at least one. */
export function paginate({ specimens = [], ...rest }: Patch): Patch[] {
  const pages: Patch[] = [];
  let start = 0;
  let size = 0;
  specimens.forEach((change, i) => {
    size += 10 + pointCount(change);
    if (size < POINTS_PER_PAGE) return;
    pages.push({ specimens: specimens.slice(start, i + 1) });
    start = i + 1;
    size = 0;
  });
  return [...pages, { ...rest, specimens: specimens.slice(start) }];
}
