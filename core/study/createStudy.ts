import type { LandmarkDefinition, Scheme, Specimen, Study } from './schema';
import { settingsSchema } from './settings/settings';

/** A specimen that belongs to no study yet. */
export type NewSpecimen = Pick<Specimen, 'id' | 'landmarks'> & Partial<Omit<Specimen, 'key'>>;

export interface CreateStudyOptions {
  name?: string;
  notes?: string;
  /** What is not given is worked out from the specimens. */
  scheme?: Partial<Scheme>;
}

export function defineLandmark(name = ''): LandmarkDefinition {
  return { name, description: '', included: true, onSurface: false };
}

/** Completes specimens with defaults, and with keys that none of `existing` has. */
export function createSpecimens(
  specimens: readonly NewSpecimen[],
  existing: readonly Specimen[] = [],
): Specimen[] {
  const taken = new Set(existing.map(({ key }) => key));
  let serial = existing.length;
  return specimens.map((specimen) => {
    do serial += 1;
    while (taken.has(`s${serial}`));
    return {
      key: `s${serial}`,
      id: specimen.id,
      image: specimen.image ?? null,
      mesh: specimen.mesh ?? null,
      scale: specimen.scale ?? null,
      unit: specimen.unit ?? null,
      landmarks: specimen.landmarks,
      curves: specimen.curves ?? [],
      outlines: specimen.outlines ?? [],
      foundOutline: specimen.foundOutline ?? null,
      classifiers: specimen.classifiers ?? {},
      included: specimen.included ?? true,
      mirrored: specimen.mirrored ?? false,
      acceptedSuggestions: specimen.acceptedSuggestions ?? false,
      accepted: specimen.accepted ?? [],
      acceptedCurves: specimen.acceptedCurves ?? false,
      comment: specimen.comment ?? '',
      extras: specimen.extras ?? [],
    };
  });
}

/** The commonest count above zero; the larger wins a tie. */
function usualCount(counts: number[]): number {
  const tally = new Map<number, number>();
  for (const count of counts) if (count > 0) tally.set(count, (tally.get(count) ?? 0) + 1);
  return [...tally].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

function dimensionsOf(specimens: readonly Specimen[]): 2 | 3 {
  for (const { landmarks, curves } of specimens) {
    const point = landmarks.find(Array.isArray) ?? curves.flat().find(Array.isArray);
    if (point) return point.length === 3 ? 3 : 2;
  }
  return 2;
}

/** A study of these specimens, with default settings. */
export function createStudy(
  newSpecimens: readonly NewSpecimen[],
  options: CreateStudyOptions = {},
): Study {
  const specimens = createSpecimens(newSpecimens);
  const { scheme = {} } = options;
  const landmarkCount = usualCount(specimens.map(({ landmarks }) => landmarks.length));
  const curveCount = specimens.reduce((most, { curves }) => Math.max(most, curves.length), 0);
  return {
    name: options.name ?? 'Untitled study',
    notes: options.notes ?? '',
    scheme: {
      dimensions: scheme.dimensions ?? dimensionsOf(specimens),
      landmarks: scheme.landmarks ?? Array.from({ length: landmarkCount }, () => defineLandmark()),
      curves:
        scheme.curves ??
        Array.from({ length: curveCount }, () => ({
          name: '',
          start: null,
          end: null,
          semilandmarks: 0,
        })),
      links: scheme.links ?? [],
      pairs: scheme.pairs ?? [],
      sliders: scheme.sliders ?? [],
    },
    classifiers: [...new Set(specimens.flatMap(({ classifiers }) => Object.keys(classifiers)))],
    settings: settingsSchema.parse({}),
    subsets: [],
    analyses: [],
    specimens,
  };
}
