import { Cancelled } from './Cancelled';
import { InputError } from './InputError';
import { type Sealed, unseal } from './sealed';

export interface Failure {
  kind: 'input' | 'cancelled' | 'fault';
  message: string;
}

/** A result or an error, in a form that can cross between threads, processes and pages. */
export type Outcome = { value: unknown } | { sealed: Sealed } | { failure: Failure };

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function failureOf(error: unknown): Failure {
  const message = messageOf(error);
  if (error instanceof Cancelled) return { kind: 'cancelled', message };
  return { kind: error instanceof InputError ? 'input' : 'fault', message };
}

/** The value, or the error thrown again as the kind it was. */
export function unwrap(outcome: Outcome): unknown {
  if ('value' in outcome) return outcome.value;
  if ('sealed' in outcome) return unseal(outcome.sealed);
  const { kind, message } = outcome.failure;
  if (kind === 'cancelled') throw new Cancelled(message);
  throw kind === 'input' ? new InputError(message) : new Error(message);
}
