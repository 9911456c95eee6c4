// Sending 16 MB in one message blocks the main process for a tenth of a second, so the bytes of a
// large answer wait there, and the preload script fetches them a piece at a time.
import type { Outcome } from '../core/common/outcome';

const PIECE_BYTES = 2 * 2 ** 20;

export type Reply = Outcome | { text: string; ticket: number; length: number };

/** The main process's side. */
export class Pieces {
  readonly #waiting = new Map<unknown, Uint8Array>();
  #tickets = 0;

  reply(outcome: Outcome): Reply {
    if (!('sealed' in outcome) || outcome.sealed.bytes.length <= PIECE_BYTES) return outcome;
    const { text, bytes } = outcome.sealed;
    this.#waiting.set(++this.#tickets, bytes);
    return { text, ticket: this.#tickets, length: bytes.length };
  }

  next(ticket: unknown): Uint8Array {
    const rest = this.#waiting.get(ticket);
    if (!rest) throw new Error('No answer has that ticket');
    if (rest.length > PIECE_BYTES) this.#waiting.set(ticket, rest.subarray(PIECE_BYTES));
    else this.#waiting.delete(ticket);
    // A view would be sent with all of its buffer.
    return rest.slice(0, PIECE_BYTES);
  }
}

/** The preload script's side. */
export async function wholeOutcome(
  reply: Reply,
  next: (ticket: number) => Promise<Uint8Array>,
): Promise<Outcome> {
  if (!('ticket' in reply)) return reply;
  const bytes = new Uint8Array(reply.length);
  for (let at = 0; at < bytes.length; at += PIECE_BYTES) bytes.set(await next(reply.ticket), at);
  return { sealed: { text: reply.text, bytes } };
}
