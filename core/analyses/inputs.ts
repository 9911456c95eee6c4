// Turns what a kind needs into what it is computed from, and into the key of its remembered results.
import { InputError } from '../common/InputError';
import type { OnProgress } from '../common/progress';
import { analysedShapes, type Superimposition } from '../shape/superimpose';
import type { PermutationOptions } from '../stats/permutation/permutations';
import { fourierSource } from '../study/outlines';
import type { Study } from '../study/schema';
import type { Needs } from './Definition';

const LAST_STEP = { single: 'aligned', uncorrected: 'averaged', final: undefined } as const;
const MOST_REMEMBERED = 12;

export interface Inputs {
  /** Within the analysis's subset. */
  study: Study;
  fit: Superimposition;
  tests: PermutationOptions;
}

export function loadInputs(study: Study, needs: Needs, onProgress?: OnProgress): Inputs {
  if (needs.landmarks && fourierSource(study)) {
    throw new InputError(
      'This analysis needs landmarks, and the study is analysed by its outlines. If it has landmarks, take shape from them in Shapes.',
    );
  }
  const { permutations, seed } = study.settings.statistics;
  return {
    study,
    fit: analysedShapes(study, { onProgress, upTo: LAST_STEP[needs.shapes] }),
    tests: needs.permutations ? { permutations, seed, onProgress } : { onProgress },
  };
}

/** One kind's latest results, for as long as the shapes that they came from are in use. */
export class RememberedResults<Result> {
  readonly #byShapes = new WeakMap<Superimposition, Map<string, Result>>();

  get({ fit, tests }: Inputs, settings: unknown, compute: () => Result): Result {
    const key = JSON.stringify([settings, tests.permutations, tests.seed]);
    const results = this.#byShapes.get(fit) ?? new Map<string, Result>();
    const result = results.get(key) ?? compute();
    results.delete(key);
    this.#byShapes.set(fit, results.set(key, result));
    if (results.size > MOST_REMEMBERED) results.delete([...results.keys()][0]);
    return result;
  }
}
