import { giveWay } from './giveWay';

const waiting = new Set<() => void>();
let isScheduled = false;

function schedule(): void {
  if (isScheduled || waiting.size === 0) return;
  isScheduled = true;
  // After the frame and not within it, so that the action and its painting are separate tasks.
  requestAnimationFrame(() => void giveWay().then(serveNext));
}

function serveNext(): void {
  const [next] = waiting;
  const found = waiting.delete(next);
  isScheduled = false;
  schedule();
  if (found) next();
}

/**
 * Runs `action` between two frames, with no other, so that a view of many figures never holds up
 * the window by drawing them all at once. Returns a function that gives up the turn.
 */
export function takeTurn(action: () => void): () => void {
  waiting.add(action);
  schedule();
  return () => void waiting.delete(action);
}
