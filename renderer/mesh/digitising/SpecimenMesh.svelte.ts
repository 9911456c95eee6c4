import { untrack } from 'svelte';

import type { MeshIndex } from '../../../core/common/MeshIndex';
import type { Specimen } from '../../../core/study/schema';
import { call } from '../../state/api';
import { Query } from '../../state/query.svelte';

async function load(
  path: string,
  signal: AbortSignal,
): Promise<{ path: string; index: MeshIndex }> {
  const [mesh, { MeshIndex }] = await Promise.all([
    call('searchableMesh', path, { signal }),
    import('../../../core/common/MeshIndex'),
  ]);
  return { path, index: new MeshIndex(mesh) };
}

/** The mesh of whichever specimen is shown, loaded as that changes. */
export class SpecimenMesh {
  readonly loading = new Query<{ path: string; index: MeshIndex }>();
  readonly #path: () => string | null;
  /** Never the previous specimen's, on which a click would put a wrong point. */
  readonly index: MeshIndex | null = $derived.by(() =>
    this.loading.value?.path === this.#path() ? this.loading.value.index : null,
  );

  #ahead: { path: string; answer: ReturnType<typeof load>; abort: AbortController } | null = null;

  /** The `upcoming` mesh is fetched once this one is in, so that it shows at once in its turn. */
  constructor(specimen: () => Specimen, upcoming: () => string | null) {
    const current = $derived(specimen().mesh);
    const next = $derived(upcoming());
    this.#path = () => current;
    $effect(() => {
      const path = current;
      untrack(() => this.loading.ask(path === null ? null : (signal) => this.#take(path, signal)));
    });
    $effect(() => {
      if (this.index && next !== current) this.#fetchAhead(next);
    });
    $effect(() => () => {
      this.loading.cancel();
      this.#fetchAhead(null);
    });
  }

  #fetchAhead(path: string | null): void {
    if (this.#ahead?.path === path) return;
    this.#ahead?.abort.abort();
    const abort = new AbortController();
    this.#ahead = path === null ? null : { path, answer: load(path, abort.signal), abort };
    // A failed preload is reported only if the user opens that specimen.
    this.#ahead?.answer.catch(() => undefined);
  }

  #take(path: string, signal: AbortSignal): ReturnType<typeof load> {
    const ahead = this.#ahead;
    this.#ahead = null;
    if (ahead?.path !== path) {
      ahead?.abort.abort();
      return load(path, signal);
    }
    signal.addEventListener('abort', () => ahead.abort.abort());
    return ahead.answer;
  }
}
