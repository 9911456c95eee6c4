import { takeTurn } from './takeTurn';
import { MOST_AT_ONCE } from './restingStudy.svelte';
import { session } from './session.svelte';

/** Whether the rest of a component may be shown: at once, or in a large study a frame later. */
export function afterFirstFrame(): () => boolean {
  let passed = $state(session.specimens.length <= MOST_AT_ONCE);
  $effect(() => (passed ? undefined : takeTurn(() => (passed = true))));
  return () => passed;
}
