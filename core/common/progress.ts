/** Ends work whose result is no longer wanted. It is never shown as an error. */
export class Cancelled extends Error {
  override name = 'Cancelled';
}

/**
 * Told the share done, from 0 to 1. Long loops call it often: it throws to cancel them, so it
 * must not be called where an exception would leave shared state half written.
 */
export type OnProgress = (share: number) => void;
