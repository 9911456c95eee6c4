import type { OnProgress } from '../common/progress';
import { fourierSource } from '../study/outlines';
import type { Scheme, Specimen, Study } from '../study/schema';
import { alignSpecimens } from './alignSpecimens';
import { averageSpecimens } from './averageSpecimens';
import { withCheckWarnings } from './checks/checkWarnings';
import { alignOutlines } from './fourier/alignOutlines';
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

/** Aligns single specimens in the given way, then averages and corrects them, and remembers each step. */
function alignAndDerive(
  study: Study,
  options: SuperimposeOptions,
  remembered: WeakMap<readonly Specimen[], Remembered>,
  align: () => Superimposition,
): Superimposition {
  const { averageBy, sizeCorrected, sizeCorrectedWithin, ...rest } = study.settings.superimposition;
  const alignment = JSON.stringify(rest);
  let entry = remembered.get(study.specimens);
  if (entry?.scheme !== study.scheme || entry.alignment !== alignment) {
    entry = { scheme: study.scheme, alignment, aligned: align(), derived: new Map() };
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

const ofLandmarks = new WeakMap<readonly Specimen[], Remembered>();
const ofOutlines = new WeakMap<readonly Specimen[], Remembered>();

/**
 * Generalised Procrustes superimposition of a study, as its settings ask. The result is shared
 * between callers while the specimens, the scheme and those settings stay the same: never change it.
 */
export function superimpose(study: Study, options: SuperimposeOptions = {}): Superimposition {
  return alignAndDerive(study, options, ofLandmarks, () =>
    withCheckWarnings(alignSpecimens(study, { onProgress: options.onProgress }), study.scheme),
  );
}

/** The same, computed anew and not shared, for scripts that may change a study in place. */
export function superimposeAfresh(study: Study, options?: SuperimposeOptions): Superimposition {
  return superimpose({ ...study, specimens: [...study.specimens] }, options);
}

/** What statistics work on: the superimposed landmarks, or Fourier coefficients in their place. */
export function analysedShapes(study: Study, options: SuperimposeOptions = {}): Superimposition {
  const source = fourierSource(study);
  if (source === null) return superimpose(study, options);
  return alignAndDerive(study, options, ofOutlines, () => alignOutlines(study, source));
}
