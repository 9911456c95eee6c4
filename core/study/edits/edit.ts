import type { Specimen, Study } from '../schema';
import type { Settings } from '../settings/settings';
import { forgetSpecimens } from './followReferences';

/** A change to a study. It returns a new study, and shares every part that it leaves alone. */
export type Edit = (study: Study) => Study;

/** Changes some fields of the specimens with these keys. */
export function updateSpecimens(
  keys: readonly string[],
  change: (specimen: Specimen) => Partial<Omit<Specimen, 'key'>>,
): Edit {
  const chosen = new Set(keys);
  return (study) => ({
    ...study,
    specimens: study.specimens.map((specimen) =>
      chosen.has(specimen.key) ? { ...specimen, ...change(specimen) } : specimen,
    ),
  });
}

export function removeSpecimens(keys: readonly string[]): Edit {
  const chosen = new Set(keys);
  return (study) => ({
    ...forgetSpecimens(study, chosen),
    specimens: study.specimens.filter(({ key }) => !chosen.has(key)),
  });
}

export function updateSettings<Section extends keyof Settings>(
  section: Section,
  change: Partial<Settings[Section]>,
): Edit {
  return (study) => ({
    ...study,
    settings: { ...study.settings, [section]: { ...study.settings[section], ...change } },
  });
}
