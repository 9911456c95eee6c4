import type { FieldValues } from '../../analyses/fields/Field';
import { definitionOf } from '../../analyses/savedAnalysis';
import type { Analysis, Study } from '../schema';
import { type Edit, updateSettings } from './edit';

/** An id that no analysis has: the kind's name, numbered if need be. */
export function freeAnalysisId({ analyses }: Study, kind: string): string {
  const taken = new Set(analyses.map(({ id }) => id));
  let id = kind;
  for (let number = 2; taken.has(id); number++) id = `${kind}-${number}`;
  return id;
}

/** Adds an analysis at `index`; by default last. */
export function addAnalysis(analysis: Omit<Analysis, 'id'>, index?: number): Edit {
  return (study) => {
    const analyses = [...study.analyses];
    const added = { ...analysis, id: freeAnalysisId(study, analysis.kind) };
    analyses.splice(index ?? analyses.length, 0, added);
    return { ...study, analyses };
  };
}

/** Puts a copy after the analysis. */
export function duplicateAnalysis(id: string): Edit {
  return (study) => {
    const index = study.analyses.findIndex((each) => each.id === id);
    if (index < 0) return study;
    const { name, ...original } = study.analyses[index];
    return addAnalysis({ ...original, name: name && `${name}, copy` }, index + 1)(study);
  };
}

export function updateAnalysis(
  id: string,
  change: (analysis: Analysis) => Partial<Omit<Analysis, 'id' | 'kind'>>,
): Edit {
  return (study) => ({
    ...study,
    analyses: study.analyses.map((each) => (each.id === id ? { ...each, ...change(each) } : each)),
  });
}

/** Changes some of an analysis's settings, and resets those that depend on them. */
export function setAnalysisSettings(id: string, change: FieldValues): Edit {
  return updateAnalysis(id, (analysis) => {
    const { fields } = definitionOf(analysis);
    const kept = Object.entries(analysis.settings).filter(
      ([name]) => !Object.hasOwn(change, fields[name]?.dependsOn ?? name),
    );
    return { settings: { ...Object.fromEntries(kept), ...change } };
  });
}

/** Moves an analysis this many places later in the list, and so in the report. */
export function moveAnalysis(id: string, by: number): Edit {
  return (study) => {
    const analyses = [...study.analyses];
    const from = analyses.findIndex((each) => each.id === id);
    if (from < 0 || !analyses[from + by]) return study;
    analyses.splice(from + by, 0, ...analyses.splice(from, 1));
    return { ...study, analyses };
  };
}

export function removeAnalysis(id: string): Edit {
  return (study) => {
    // A later analysis may get this id, and must not start out omitted from the report.
    const omitted = study.settings.report.omitted.filter((each) => each !== id);
    const analyses = study.analyses.filter((each) => each.id !== id);
    return updateSettings('report', { omitted })({ ...study, analyses });
  };
}
