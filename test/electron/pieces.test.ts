import { expect, it } from 'vitest';

import { Pieces, wholeOutcome } from '../../electron/pieces';

it('carries large answers whole and side by side, and then forgets them', async () => {
  const pieces = new Pieces();
  const sent = [9, 2 ** 22, 2 ** 22 + 1].map((length) => Buffer.alloc(length, `${length} bytes`));
  const replies = sent.map((bytes) => pieces.reply({ sealed: { text: 'a', bytes } }));
  const received = await Promise.all(
    replies.map((reply) => wholeOutcome(reply, async (ticket) => pieces.next(ticket))),
  );
  expect(received.map(({ sealed }, i) => sent[i].equals(sealed.bytes))).toEqual([true, true, true]);
  expect(replies.map(({ ticket }) => ticket)).toEqual([undefined, 1, 2]);
  expect(() => pieces.next(1)).toThrow(/No answer/);
});
