import { InputError } from './InputError';
import { Cancelled } from './progress';
import { type Sealed, unseal } from './sealed';

export interface Failure {
  kind: 'input' | 'cancelled' | 'fault';
  message: string;
  /** Where in the built code it was thrown, such as "worker/index.js:120:9". */
  places?: string[];
}

/** A result or an error, in a form that can cross between threads, processes and pages. */
export type Outcome = { value: unknown } | { sealed: Sealed } | { failure: Failure };

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The end of a stack frame in one of our bundles, without the folder that it is installed in. */
const FRAME = /[\\/]((?:assets|chunks|cli|main|worker)[\\/][\w.-]+\.js:\d+:\d+)\)?$/gm;
const MOST_PLACES = 5;

/** For errors that were first thrown in another thread or process. */
const origins = new WeakMap<Error, string[]>();

function placesOf(error: unknown): string[] {
  if (!(error instanceof Error)) return [];
  // The stack starts with the message, which may quote anything.
  const frames = (error.stack ?? '').replace(error.message, '').matchAll(FRAME);
  return origins.get(error) ?? Array.from(frames, ([, place]) => place).slice(0, MOST_PLACES);
}

export function failureOf(error: unknown): Failure {
  const message = messageOf(error);
  if (error instanceof Cancelled) return { kind: 'cancelled', message };
  return {
    kind: error instanceof InputError ? 'input' : 'fault',
    message,
    places: placesOf(error),
  };
}

/** The value, or the error thrown again as the kind it was. */
export function unwrap(outcome: Outcome): unknown {
  if ('value' in outcome) return outcome.value;
  if ('sealed' in outcome) return unseal(outcome.sealed);
  const { kind, message, places = [] } = outcome.failure;
  if (kind === 'cancelled') throw new Cancelled(message);
  const error = kind === 'input' ? new InputError(message) : new Error(message);
  origins.set(error, places);
  throw error;
}
