import type { OnProgress } from '../common/progress';
import type { Scheme, Specimen, Study } from '../study/schema';
import { alignSpecimens } from './alignSpecimens';
import { averageSpecimens } from './averageSpecimens';
import { withCheckWarnings } from './checks/checkWarnings';
import { correctForSize } from './size/correctForSize';
import type { Superimposition } from './Superimposition';

export type { Superimposition } from './Superimposition';

export interface SuperimposeOptions {
  onProgress?: OnProgress;
  /**
   * The last step to apply: `aligned` stops before averaging and `averaged` before size
   * correction, whatever the settings say. By default every step that the settings ask for.
   */
  upTo?: 'aligned' | 'averaged';
}

interface Remembered {
  scheme: Scheme;
  alignment: string;
  aligned: Superimposition;
  /** What was derived from it, by the settings that were used. */
  derived: Map<string, Superimposition>;
}

const remembered = new WeakMap<readonly Specimen[], Remembered>();

/**
 * Generalised Procrustes superimposition of a study, as its settings ask. The result is shared
 * between callers while the specimens, the scheme and those settings stay the same: never change it.
 */
export function superimpose(study: Study, options: SuperimposeOptions = {}): Superimposition {
  const { averageBy, sizeCorrected, sizeCorrectedWithin, ...rest } = study.settings.superimposition;
  const alignment = JSON.stringify(rest);
  let entry = remembered.get(study.specimens);
  if (entry?.scheme !== study.scheme || entry.alignment !== alignment) {
    const aligned = withCheckWarnings(
      alignSpecimens(study, { onProgress: options.onProgress }),
      study.scheme,
    );
    entry = { scheme: study.scheme, alignment, aligned, derived: new Map() };
    remembered.set(study.specimens, entry);
  }
  const { aligned, derived } = entry;
  if (options.upTo === 'aligned') return aligned;

  const derive = (steps: unknown[], compute: () => Superimposition): Superimposition => {
    const key = JSON.stringify(steps);
    const result = derived.get(key) ?? compute();
    derived.set(key, result);
    return result;
  };
  const averaged =
    averageBy === null ? aligned : derive([averageBy], () => averageSpecimens(aligned, averageBy));
  if (options.upTo === 'averaged' || !sizeCorrected) return averaged;
  return derive([averageBy, sizeCorrectedWithin], () =>
    correctForSize(averaged, sizeCorrectedWithin),
  );
}

/** The same, computed anew and not shared, for scripts that may change a study in place. */
export function superimposeAfresh(study: Study, options?: SuperimposeOptions): Superimposition {
  return superimpose({ ...study, specimens: [...study.specimens] }, options);
}
