import type { Study } from '../../core/study/schema';
import { runBetweenFrames } from './scheduling.svelte';
import { session } from './session.svelte';

/** In a study larger than this, going through it after every edit would make nudging lag. */
export const MOST_AT_ONCE = 1000;
const PAUSE_MS = 300;

/**
 * The open study or, if it is large, the study as it was at the last pause in editing. That is
 * `null` until the first pause, so that opening a view does not wait for it either.
 */
export function debouncedStudy(): () => Study | null {
  let rested: Study | null = $state.raw(null);
  $effect(() => {
    const { study } = session;
    let giveUp: (() => void) | undefined;
    // Queued between frames, since all debounced parts of the window update at the same moment.
    const timer = setTimeout(() => (giveUp = runBetweenFrames(() => (rested = study))), PAUSE_MS);
    return () => {
      clearTimeout(timer);
      giveUp?.();
    };
  });
  return () => (session.specimens.length > MOST_AT_ONCE ? rested : session.study);
}
