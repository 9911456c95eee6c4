import type { Point } from '../../study/schema';
import { CHANNELS, type EdgeMap } from './edgeMap';
import { meanPoint } from './frame';
import {
  buildTemplate,
  matchTemplate,
  type Patch,
  type WeightedPatch,
  type Window,
} from './template';

// Unbundled, as in tests and benchmarks, an import is a getter, which would triple the loops' time.
const STRIDE = CHANNELS;

/** How far, in cells, an example's click may be from where the others would put it. */
const SLACK = 3;
/** So many of the strongest cells are enough to align by. */
const MOST_CELLS = 120;
const ROUNDS = 2;

/** The patch on a blank map with room to move it. */
function laidOut({ offsets, weights, reach }: Window, patch: Patch): EdgeMap {
  const side = 2 * (reach + SLACK) + 1;
  const data = new Float32Array(side * side * STRIDE);
  const energies = new Float32Array(side * side);
  for (let i = 0; i < weights.length; i++) {
    const cell = (side * side - 1) / 2 + offsets[2 * i + 1] * side + offsets[2 * i];
    for (let k = 0; k < STRIDE; k++) {
      data[cell * STRIDE + k] = patch[i * STRIDE + k];
      energies[cell] += patch[i * STRIDE + k] ** 2;
    }
  }
  return { columns: side, rows: side, data, energies };
}

function bestShift(window: Window, others: readonly WeightedPatch[], map: EdgeMap): Point {
  let [x, y, total] = [0, 0, 0];
  matchTemplate(buildTemplate(window, others, MOST_CELLS), map).forEach((score, cell) => {
    const [u, v] = [(cell % (2 * SLACK + 1)) - SLACK, Math.floor(cell / (2 * SLACK + 1)) - SLACK];
    const share = Math.exp(30 * score - (u * u + v * v) / 8);
    [x, y, total] = [x + share * u, y + share * v, total + share];
  });
  return [x / total, y / total];
}

function cutAt({ offsets, weights }: Window, { columns, data }: EdgeMap, shift: Point): Patch {
  const [x, y] = shift.map((value) => Math.max(-SLACK, Math.min(SLACK - 0.001, value)));
  const [right, up] = [x - Math.floor(x), y - Math.floor(y)];
  const centre = (columns * columns - 1) / 2 + Math.floor(y) * columns + Math.floor(x);
  const patch = new Int8Array(weights.length * STRIDE);
  for (let i = 0; i < weights.length; i++) {
    let at = (centre + offsets[2 * i + 1] * columns + offsets[2 * i]) * STRIDE;
    for (let k = 0; k < STRIDE; k++, at++) {
      const above = at + columns * STRIDE;
      const lower = data[at] + right * (data[at + STRIDE] - data[at]);
      const upper = data[above] + right * (data[above + STRIDE] - data[above]);
      patch[i * STRIDE + k] = Math.round(lower + up * (upper - lower));
    }
  }
  return patch;
}

/**
 * Clicks are a pixel or two out, which would blur the mean of their patches, so this aligns the
 * patches with one another. Their mean position, which is the user's intent, is kept.
 */
export function alignPatches(window: Window, patches: readonly WeightedPatch[]): WeightedPatch[] {
  if (patches.length < 3) return [...patches];
  const maps = patches.map(({ patch }) => laidOut(window, patch));
  let aligned = [...patches];
  for (let round = 0; round < ROUNDS; round++) {
    const shifts = maps.map((map, i) =>
      bestShift(
        window,
        aligned.filter((_, j) => j !== i),
        map,
      ),
    );
    // Every click is as good as another, however its specimen looks, so here no weights count.
    const [u, v] = meanPoint(shifts);
    // While all move at once, a full step would overshoot.
    const step = round + 1 < ROUNDS ? 0.8 : 1;
    aligned = patches.map(({ weight }, i) => ({
      weight,
      patch: cutAt(window, maps[i], [step * (shifts[i][0] - u), step * (shifts[i][1] - v)]),
    }));
  }
  return aligned;
}
