import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

import { formatNumber } from '../../../core/common/words';
import { fastest } from './contestants';

export const HEADINGS = ['Job', 'Ours', 'Peer', 'Peer ÷ ours', 'Difference', 'Growth'];

const cost = ({ seconds, megabytes }) =>
  `${formatNumber(seconds, 3)} s, ${Math.round(megabytes)} MB`;

/** The largest gap between answers, as a share of the largest value in its list. */
function difference(ours, theirs) {
  const gaps = theirs.map(
    (list, k) =>
      Math.max(...list.map((x, i) => Math.abs(x - ours[k][i]))) / Math.max(...list.map(Math.abs)),
  );
  return Math.max(...gaps);
}

function target({ speedUp, mostSeconds, mostMegabytes }, ours, peer) {
  const verdict = (met, text) => `${text}: ${met ? 'met' : 'MISSED'}`;
  if (mostSeconds) return verdict(ours.seconds < mostSeconds, `under ${mostSeconds} s`);
  if (mostMegabytes) return verdict(ours.megabytes < mostMegabytes, `under ${mostMegabytes} MB`);
  return peer
    ? verdict(peer.seconds / ours.seconds >= speedUp, `${speedUp}×`)
    : `${speedUp}×: not raced`;
}

/** Runs both sides on the same files. `usual` is the result at the usual size, for a larger one. */
export function runRace(race, usual?) {
  const folder = mkdtempSync(join(tmpdir(), 'morphoplate-bench-'));
  try {
    race.write(folder);
    // The sides take turns, so that a slow spell of the machine falls on both.
    const [turns, repeats] = usual ? [1, 1] : [3, 4];
    const results = Array.from({ length: turns }, () =>
      [race.ours, race.peer].map((side) => side && side.run(folder, repeats)),
    );
    const [ours, peer] = [0, 1].map((side) => fastest(results.map((turn) => turn[side])));
    const gap = peer ? difference(ours.answer, peer.answer) : 0;
    const agrees = !peer || gap <= race.agreement;
    const growth =
      usual &&
      `${formatNumber(ours.seconds / usual.seconds, 3)}×; theory ${(race.grown ?? 10) ** race.order}×`;
    const absent = race.peer ? `${race.peer.name} is not installed` : '';
    const cells = [
      race.title,
      cost(ours),
      peer ? `${race.peer.name}: ${cost(peer)}` : absent,
      peer ? formatNumber(peer.seconds / ours.seconds, 3) : '',
      peer ? `${gap.toExponential(0)}${agrees ? '' : ' DISAGREES'}` : '',
      growth ?? '',
    ];
    return { seconds: ours.seconds, agrees, cells, verdict: usual ? '' : target(race, ours, peer) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
