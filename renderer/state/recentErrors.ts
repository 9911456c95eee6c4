// Error messages quote ids, paths and values, and no filter could find them all. So a message is
// never kept: only where in the code the error was thrown, and which stock phrase it contains.
import { failureOf } from '../../core/common/outcome';

const MOST_KEPT = 12;

/** What JavaScript and the operating system say, and how `explainFileError` words the latter. */
const STOCK_PHRASES = [
  'Cannot read properties of undefined',
  'Cannot read properties of null',
  'Cannot set properties of',
  'is not a function',
  'is not iterable',
  'is not defined',
  'Maximum call stack size exceeded',
  'Invalid array length',
  'Invalid typed array length',
  'Invalid string length',
  'allocation failed',
  'out of memory',
  'out of bounds',
  'unreachable',
  'could not be cloned',
  'Failed to fetch',
  'no such file or folder',
  'permission is denied',
  'open in another program',
  'the disk is full',
  'the disk is read-only',
  'the disk reported an error',
  'the name is too long',
];

export interface RecentError {
  /** An operation of the Api, or "the page". */
  during: string;
  kind: 'input' | 'fault';
  phrase: string | undefined;
  places: string[];
  count: number;
  time: number;
}

const errors = new Map<string, RecentError>();
const noted = new WeakSet<Error>();

/** Remembers an error for a bug report. `during` must be a name from the code, never user's text. */
export function noteError(error: unknown, during = 'the page'): void {
  if (error instanceof Error) {
    if (noted.has(error)) return;
    noted.add(error);
  }
  const { kind, message, places = [] } = failureOf(error);
  if (kind === 'cancelled') return;
  const phrase = STOCK_PHRASES.find((each) => message.includes(each));
  const key = [during, kind, phrase, ...places].join();
  const count = 1 + (errors.get(key)?.count ?? 0);
  errors.delete(key);
  errors.set(key, { during, kind, phrase, places, count, time: Date.now() });
  if (errors.size <= MOST_KEPT) return;
  // Refused input is common, and must not push out a fault.
  const entries = [...errors];
  errors.delete((entries.slice(0, -1).find(([, each]) => each.kind === 'input') ?? entries[0])[0]);
}

/** The newest first. */
export function recentErrors(): RecentError[] {
  return [...errors.values()].reverse();
}
