import { invalidSetting } from '../../analyses/savedAnalysis';
import { isPlaced, isSuggestion } from '../landmarks';
import type { Scheme, Specimen, Study } from '../schema';

function schemeInconsistency({ landmarks, links, pairs, sliders, curves }: Scheme): string | null {
  const ends = curves.flatMap(({ start, end }) => [start ?? -1, end ?? -1]);
  const stray = [...links, ...pairs, ...sliders, ends].flat().find((i) => i >= landmarks.length);
  return stray === undefined
    ? null
    : `the scheme refers to landmark ${stray + 1} but has only ${landmarks.length}`;
}

function analysesInconsistency({ subsets, analyses }: Study): string | null {
  const repeated = (names: string[]): string | undefined =>
    names.find((name, i) => names.indexOf(name) < i);
  const name = repeated(subsets.map((subset) => subset.name));
  if (name !== undefined) return `two subsets have the name "${name}"`;
  const id = repeated(analyses.map((analysis) => analysis.id));
  if (id !== undefined) return `two analyses have the id "${id}"`;
  return analyses.map(invalidSetting).find(Boolean) ?? null;
}

function hasOnly(dimensions: number, { landmarks, curves }: Specimen): boolean {
  return [landmarks, ...curves].every((points) =>
    points.every((each) => {
      const point = isSuggestion(each) ? each.suggested : each;
      return !isPlaced(point) || point.length === dimensions;
    }),
  );
}

/**
 * The first contradiction between the parts of a study, which a schema cannot see, or `null`.
 * Specimens shared with `checked`, a study known to be sound, are not read again.
 */
export function inconsistency(study: Study, checked?: Study): string | null {
  const { dimensions } = study.scheme;
  const sound = new Set(checked?.scheme.dimensions === dimensions ? checked.specimens : []);
  const keys = new Set<string>();
  for (const specimen of study.specimens) {
    if (keys.has(specimen.key)) return `two specimens have the key "${specimen.key}"`;
    keys.add(specimen.key);
    if (!sound.has(specimen) && !hasOnly(dimensions, specimen)) {
      return `specimen ${specimen.id} has a point without exactly ${dimensions} coordinates`;
    }
  }
  return schemeInconsistency(study.scheme) ?? analysesInconsistency(study);
}
