// The ruler that was last marked by hand, and the search for it in the photograph on show.
import { failureOf } from '../../../core/common/outcome';
import type { Measurement } from '../../../core/study/edits/setScale';
import { distanceBetween } from '../../../core/study/polyline';
import type { Specimen } from '../../../core/study/schema';
import { call } from '../../state/api';
import { session } from '../../state/session.svelte';
import type { Digitiser } from '../digitiser.svelte';
import { preferences } from '../preferences.svelte';

type Marked = Measurement & Pick<Specimen, 'key' | 'image'>;

export type RulerSearch =
  | { state: 'looking' | 'not found' }
  | { state: 'failed'; reason: string }
  | { state: 'found'; measurement: Measurement };

// An accepted suggestion never replaces it, or small errors would add up from one to the next.
let marked: Marked | null = $state.raw(null);
let latest: { key: string; search: RulerSearch } | null = $state.raw(null);

export function rememberRuler({ key, image }: Specimen, measurement: Measurement): void {
  marked = { key, image, ...measurement };
}

/** A ruler counts only while its specimen has the scale that it gave, so Undo withdraws it. */
function stands({ key, image, from, to, length }: Marked): boolean {
  const specimen = session.specimens.find((each) => each.key === key);
  if (!specimen?.scale || image === null || specimen.image !== image) return false;
  return Math.abs((specimen.scale * distanceBetween(from, to)) / length - 1) < 1e-9;
}

/** How the search in this specimen's photograph stands; `null` where there is none. */
export function rulerSearch({ key }: Digitiser): RulerSearch | null {
  return latest?.key === key ? latest.search : null;
}

async function search(key: string, ruler: Marked, signal: AbortSignal): Promise<RulerSearch> {
  const { from, to, length, unit } = ruler;
  try {
    const args = { key, marked: { key: ruler.key, from: [...from], to: [...to] } };
    const { ends } = await call('findRuler', args, { signal });
    if (!ends) return { state: 'not found' };
    return { state: 'found', measurement: { from: ends[0], to: ends[1], length, unit } };
  } catch (error) {
    return { state: 'failed', reason: failureOf(error).message };
  }
}

/** Starts when a specimen without a scale opens, so that the answer is ready for the Scale tool. */
export function keepFindingRuler(digitiser: Digitiser): void {
  const image = $derived(digitiser.specimen?.scale === null ? digitiser.specimen.image : null);
  const ruler = $derived(image && preferences.suggest && marked && stands(marked) ? marked : null);
  $effect(() => {
    if (!image || !ruler) return;
    const { key } = digitiser;
    const controller = new AbortController();
    latest = { key, search: { state: 'looking' } };
    void search(key, ruler, controller.signal).then((outcome) => {
      if (!controller.signal.aborted) latest = { key, search: outcome };
    });
    return () => {
      controller.abort();
      latest = null;
    };
  });
}
