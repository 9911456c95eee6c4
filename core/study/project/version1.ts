// Format 1 held one analysis of each kind, on all specimens, in `settings.statistics`.
import * as z from 'zod';

import type { Analysis, Study } from '../schema';

const classifier = z.string().nullable().default(null);
const names = z.array(z.string()).default([]);
const axes = z.tuple([z.int().nonnegative(), z.int().nonnegative()]).default([0, 1]);

const version1Analyses = z.object({
  model: z.string().default(''),
  regression: z.object({ predictor: z.string().default(''), groups: classifier }).prefault({}),
  groups: z.object({ by: names, covariates: names }).prefault({}),
  changes: z
    .object({ across: classifier, within: classifier, from: classifier, to: classifier })
    .prefault({}),
  cva: z
    .object({ by: names, components: z.int().positive().nullable().default(null), axes })
    .prefault({}),
  pls: z
    .object({
      first: z.string().default(''),
      second: z.string().default(''),
      covariates: names,
      jointFit: z.boolean().default(false),
    })
    .prefault({}),
  symmetry: z
    .object({ enabled: z.boolean().default(false), individual: classifier, side: classifier })
    .prefault({}),
  repeatability: z.object({ by: names }).prefault({}),
  relativeWarps: z
    .object({
      enabled: z.boolean().default(false),
      alpha: z.number().min(-3).max(3).default(0),
      uniform: z.boolean().default(true),
      axes,
    })
    .prefault({}),
});

type Version1Analyses = z.output<typeof version1Analyses>;

/** Each kind's settings as they are today, or `null` where it was switched off. */
function currentSettings(old: Version1Analyses): Record<string, Analysis['settings'] | null> {
  const { from, to, ...changes } = old.changes;
  const { enabled: hasSymmetry, ...symmetry } = old.symmetry;
  const { enabled: hasWarps, ...relativeWarps } = old.relativeWarps;
  return {
    ...old,
    model: { formula: old.model },
    changes: { ...changes, between: [from, to] },
    symmetry: hasSymmetry ? { ...symmetry, paired: symmetry.side === null } : null,
    relativeWarps: hasWarps ? relativeWarps : null,
  };
}

/** An analysis's id is its kind, which is what the report's omitted sections name. */
function analysesOf(old: Version1Analyses): Analysis[] {
  const untouched = currentSettings(version1Analyses.parse({}));
  return Object.entries(currentSettings(old)).flatMap(([kind, settings]) =>
    settings === null || JSON.stringify(settings) === JSON.stringify(untouched[kind])
      ? []
      : { id: kind, kind, name: '', subset: null, settings },
  );
}

/** Reads the analyses of a project, or of a recovery file's patch, if it has settings for them. */
export const analysesInVersion1 = z
  .object({ settings: z.object({ statistics: version1Analyses.optional() }).optional() })
  .transform(({ settings }) => settings?.statistics && analysesOf(settings.statistics));

/** A study as the library gives it out: scripts may read its analyses where format 1 had them. */
export type LibraryStudy = Study & { settings: { statistics: Version1Analyses } };

/** Adds a copy of the first analysis of each kind, in the form of format 1. */
export function withVersion1Fields(study: Study): LibraryStudy {
  const first = (kind: string): Analysis['settings'] | undefined =>
    study.analyses.find((each) => each.kind === kind)?.settings;
  const switched = (kind: string): object => ({ ...first(kind), enabled: !!first(kind) });
  const between = first('changes')?.between;
  const [from, to]: unknown[] = Array.isArray(between) ? between : [];
  const old = version1Analyses.parse({
    ...Object.fromEntries(Object.keys(version1Analyses.shape).map((kind) => [kind, first(kind)])),
    model: first('model')?.formula,
    changes: { ...first('changes'), from, to },
    symmetry: switched('symmetry'),
    relativeWarps: switched('relativeWarps'),
  });
  const statistics = { ...study.settings.statistics, ...old };
  return { ...study, settings: { ...study.settings, statistics } };
}
