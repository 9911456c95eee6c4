import { CHANNELS, type EdgeMap } from './edgeMap';

// Unbundled, as in tests and benchmarks, an import is a getter, which would triple the loops' time.
const STRIDE = CHANNELS;

/** Some cells around a centre, and how much each counts. */
export interface Window {
  /** Column and row of each cell, from the centre. */
  offsets: Int32Array;
  weights: Float32Array;
  /** No cell lies farther than this from the centre, along either axis. */
  reach: number;
}

/** The edges in a window of one photograph, in a byte each, because hundreds of examples are kept. */
export type Patch = Int8Array;

export interface WeightedPatch {
  patch: Patch;
  weight: number;
}

/** What the examples look like in a window. */
export interface Template extends Window {
  /** The examples' mean edges, weighted, and scaled so that a perfect match scores 1. */
  edges: Float32Array;
}

/** No number of an edge map reaches 1.7. */
const BYTE_SCALE = 75;

/** The cells within `reach` to which `weightOf` gives any weight. */
export function windowOf(reach: number, weightOf: (u: number, v: number) => number): Window {
  const [offsets, weights]: number[][] = [[], []];
  for (let v = -reach; v <= reach; v++) {
    for (let u = -reach; u <= reach; u++) {
      if (weightOf(u, v) <= 0) continue;
      offsets.push(u, v);
      weights.push(weightOf(u, v));
    }
  }
  return { offsets: Int32Array.from(offsets), weights: Float32Array.from(weights), reach };
}

/** What the window shows at the centre of a square map of an odd side. */
export function cutPatch({ offsets, weights }: Window, { columns, data }: EdgeMap): Patch {
  const patch = new Int8Array(weights.length * STRIDE);
  const centre = (columns * columns - 1) / 2;
  for (let i = 0; i < weights.length; i++) {
    const at = (centre + offsets[2 * i + 1] * columns + offsets[2 * i]) * STRIDE;
    for (let k = 0; k < STRIDE; k++) {
      patch[i * STRIDE + k] = Math.round(BYTE_SCALE * data[at + k]);
    }
  }
  return patch;
}

/** The normalised correlation of two patches, from −1 to 1. */
export function likeness({ weights }: Window, a: Patch, b: Patch): number {
  let product = 0;
  let first = 1;
  let second = 1;
  for (let i = 0, at = 0; i < weights.length; i++) {
    let ab = 0;
    let aa = 0;
    let bb = 0;
    for (const end = at + STRIDE; at < end; at++) {
      ab += a[at] * b[at];
      aa += a[at] * a[at];
      bb += b[at] * b[at];
    }
    product += weights[i] * ab;
    first += weights[i] * aa;
    second += weights[i] * bb;
  }
  return product / Math.sqrt(first * second);
}

/**
 * The weighted mean of patches, in which what they do not share cancels out. With `most`, only so
 * many cells are kept: those where the patches agree best.
 */
export function buildTemplate(
  window: Window,
  patches: readonly WeightedPatch[],
  most = Infinity,
): Template {
  const sum = new Float32Array(window.weights.length * STRIDE);
  for (const { patch, weight } of patches) {
    for (let i = 0; i < sum.length; i++) sum[i] += weight * patch[i];
  }
  const energies = window.weights.map((weight, i) => {
    let squares = 0;
    for (let k = i * STRIDE; k < (i + 1) * STRIDE; k++) squares += sum[k] * sum[k];
    return weight * squares;
  });
  const cells = [...energies.keys()];
  if (cells.length > most) cells.sort((a, b) => energies[b] - energies[a]).splice(most);
  const length = Math.sqrt(cells.reduce((total, cell) => total + energies[cell], 0)) || 1;
  const offsets = new Int32Array(2 * cells.length);
  const weights = new Float32Array(cells.length);
  const edges = new Float32Array(cells.length * STRIDE);
  cells.forEach((cell, i) => {
    offsets[2 * i] = window.offsets[2 * cell];
    offsets[2 * i + 1] = window.offsets[2 * cell + 1];
    weights[i] = window.weights[cell];
    for (let k = 0; k < STRIDE; k++) {
      edges[i * STRIDE + k] = (weights[i] * sum[cell * STRIDE + k]) / length;
    }
  });
  return { offsets, weights, reach: window.reach, edges };
}

/**
 * The normalised correlation, from −1 to 1, with the template centred on each cell of the map that
 * leaves it room. Cells that are not `wanted` get −1.
 */
export function matchTemplate(
  { offsets, weights, edges, reach }: Template,
  map: EdgeMap,
  wanted?: (column: number, row: number) => boolean,
): Float32Array {
  const { data, energies } = map;
  const [columns, rows] = [map.columns - 2 * reach, map.rows - 2 * reach];
  const steps = new Int32Array(weights.length).map(
    (_, i) => offsets[2 * i + 1] * map.columns + offsets[2 * i],
  );
  // Keeps a blank area from matching by chance.
  const least = 0.02 * weights.reduce((total, weight) => total + weight, 0) + 1e-9;
  const scores = new Float32Array(columns * rows).fill(-1);
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      if (wanted && !wanted(column, row)) continue;
      const centre = (row + reach) * map.columns + column + reach;
      let product = 0;
      let energy = least;
      for (let i = 0, k = 0; i < steps.length; i++, k += STRIDE) {
        const cell = centre + steps[i];
        const at = cell * STRIDE;
        product +=
          edges[k] * data[at] +
          edges[k + 1] * data[at + 1] +
          (edges[k + 2] * data[at + 2] + edges[k + 3] * data[at + 3]) +
          (edges[k + 4] * data[at + 4] +
            edges[k + 5] * data[at + 5] +
            (edges[k + 6] * data[at + 6] + edges[k + 7] * data[at + 7]));
        energy += weights[i] * energies[cell];
      }
      scores[row * columns + column] = product / Math.sqrt(energy);
    }
  }
  return scores;
}
