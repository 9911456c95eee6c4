// What can be said of a study's analyses without running them. The page uses this too.
import * as z from 'zod';

import { InputError } from '../common/InputError';
import type { Renaming } from '../study/references';
import type { Analysis, Study } from '../study/schema';
import type { AnyField, Definition, Fields, SettingsOf } from './Definition';
import type { Field } from './fields/Field';
import { isKind, KINDS } from './kinds';

export type Settings = SettingsOf<Definition>;

/** Stands in for a kind from a later release, whose settings are kept as they are. */
const UNKNOWN_KIND: Definition = {
  title: 'Analysis from a newer Morphoplate',
  shortTitle: 'Unknown',
  question: 'This analysis needs a newer Morphoplate',
  prompt: 'It stays in the project, and is left out of reports and exports until you update.',
  fields: {},
  ready: () => false,
  needs: () => ({ shapes: 'final', permutations: false }),
};

export function definitionOf({ kind }: Pick<Analysis, 'kind'>): Definition {
  return isKind(kind) ? KINDS[kind] : UNKNOWN_KIND;
}

/** The settings, with defaults for those that were never chosen. */
export function settingsOf(analysis: Analysis): Settings;
export function settingsOf<Own extends Fields>(
  analysis: Analysis,
  definition: Definition<Own>,
): SettingsOf<Definition<Own>>;
export function settingsOf(analysis: Analysis, definition = definitionOf(analysis)): Settings {
  return Object.fromEntries(
    Object.entries(definition.fields).map(([name, { schema }]) => [
      name,
      schema.parse(analysis.settings[name]),
    ]),
  );
}

/** The first setting that its field cannot hold, as in a damaged file; `null` if there is none. */
export function invalidSetting(analysis: Analysis): string | null {
  for (const [name, { schema }] of Object.entries(definitionOf(analysis).fields)) {
    const { error } = z.safeParse(schema, analysis.settings[name]);
    if (error) return `in the analysis "${analysis.id}", at ${name}: ${error.issues[0].message}`;
  }
  return null;
}

/** The fields that count under the present settings. */
export function fieldsInUse(analysis: Analysis): [string, AnyField][] {
  const definition = definitionOf(analysis);
  const unused = definition.unused?.(settingsOf(analysis)) ?? [];
  return Object.entries(definition.fields).filter(([name]) => !unused.includes(name));
}

export function isReady(analysis: Analysis): boolean {
  return definitionOf(analysis).ready(settingsOf(analysis));
}

/** The analyses that go into reports and exports. */
export function readyAnalyses({ analyses }: Study): Analysis[] {
  return analyses.filter(isReady);
}

/** Her name for it, or else its kind's. Several of one kind on one subset are numbered. */
export function nameOf(study: Study, analysis: Analysis, form: 'title' | 'shortTitle'): string {
  if (analysis.name !== '') return analysis.name;
  const alike = study.analyses.filter(
    ({ kind, name, subset }) => kind === analysis.kind && name === '' && subset === analysis.subset,
  );
  const number = alike.findIndex(({ id }) => id === analysis.id) + 1;
  return `${definitionOf(analysis)[form]}${alike.length > 1 ? ` ${number}` : ''}`;
}

/** Refuses an analysis that names something which the study does not have. */
export function checkReferences(study: Study, analysis: Analysis): void {
  const settings = settingsOf(analysis);
  const fields: [string, Field][] = fieldsInUse(analysis);
  for (const [name, field] of fields) {
    const lost = field.lost?.(settings[name], study);
    if (lost) throw new InputError(`“${nameOf(study, analysis, 'title')}” ${lost}`);
  }
}

/** The analysis after a classifier, a value or the landmarks have been renamed. */
export function followInAnalysis(analysis: Analysis, renaming: Renaming): Analysis {
  const before = settingsOf(analysis);
  const fields: [string, Field][] = Object.entries(definitionOf(analysis).fields);
  const followed = fields.flatMap(([name, field]) =>
    field.follow ? [[name, field.follow(before[name], renaming, before)]] : [],
  );
  return { ...analysis, settings: { ...analysis.settings, ...Object.fromEntries(followed) } };
}
