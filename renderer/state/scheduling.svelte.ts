import { MOST_AT_ONCE } from './debouncedStudy.svelte';
import { session } from './session.svelte';

/**
 * Resolves in a new task. A delay of 1 ms, unlike 0, lets timers that are already due run first.
 */
export function yieldToBrowser(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, 1));
}

let waiting: (() => void)[] = [];
let isScheduled = false;

function schedule(): void {
  if (isScheduled || waiting.length === 0) return;
  isScheduled = true;
  // After the frame and not within it, so that the action and its painting are separate tasks.
  requestAnimationFrame(() => void yieldToBrowser().then(serveNext));
}

function serveNext(): void {
  const next = waiting.shift();
  isScheduled = false;
  schedule();
  next?.();
}

/**
 * Runs `action` between two frames, with no other, so that a view of many figures never holds up
 * the window by drawing them all at once. Returns a function that gives up the turn.
 */
export function runBetweenFrames(action: () => void): () => void {
  waiting.push(action);
  schedule();
  return () => void (waiting = waiting.filter((each) => each !== action));
}

/** Whether the rest of a component may be shown: at once, or in a large study a frame later. */
export function afterFirstFrame(): () => boolean {
  let passed = $state(session.specimens.length <= MOST_AT_ONCE);
  $effect(() => (passed ? undefined : runBetweenFrames(() => (passed = true))));
  return () => passed;
}
