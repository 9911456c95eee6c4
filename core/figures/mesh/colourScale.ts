import { interpolateLab, interpolateViridis, piecewise, range, rgb, scaleLinear } from 'd3';

import { formatNumber } from '../../common/words';
import { type ColourKey, ratioScale } from '../colourKey';
import { LIGHT } from '../theme';

const STEPS = 128;
/** The scale ends where this share of the vertices is within it: spikes would wash out the rest. */
const COVERED = 0.99;
const MOST_SAMPLED = 20_000;
/** The least end of a scale, so that rounding error is not shown as a pattern. */
const LEAST_END = 1e-6;

/** The middle is grey, not the page's colour, because a mesh is seen by its shading. */
const diverging = piecewise(interpolateLab, [
  '#1560a8',
  '#6fb0de',
  '#ecebe8',
  '#f2a560',
  '#c4480c',
]);

export type ColourKind = 'displacement' | 'volume' | 'warp';

export interface ColourScale extends ColourKey {
  /** Red, green and blue of each vertex. */
  colours: Uint8Array;
}

interface Scale {
  colourAt: (share: number) => string;
  /** From 0 to 1; NaN for a fold. */
  shareOf: (value: number) => number;
  labels: ColourScale['labels'];
}

/** A size that covers nearly all of the values, and the largest. */
function extent(values: Float32Array, sizeOf: (value: number) => number): [number, number] {
  const step = Math.ceil(values.length / MOST_SAMPLED);
  const sample = Float64Array.from(range(0, values.length, step), (i) => sizeOf(values[i])).sort();
  const largest = values.reduce((most, value) => Math.max(most, sizeOf(value)), 0);
  return [Math.max(LEAST_END, sample[Math.floor(COVERED * (sample.length - 1))]), largest];
}

const SCALES: Record<ColourKind, (values: Float32Array) => Scale> = {
  displacement(values) {
    const [usual, largest] = extent(values, Math.abs);
    const [, end] = scaleLinear().domain([0, usual]).nice().domain();
    return {
      colourAt: (share) => interpolateViridis(0.12 + 0.88 * share),
      shareOf: (value) => value / end,
      labels: ['0', 'displacement', `${largest > end ? '≥ ' : ''}${formatNumber(end, 2)}`],
    };
  },
  volume(values) {
    const [usual, largest] = extent(values, (ratio) =>
      ratio > 0 ? Math.max(ratio, 1 / ratio) : 1,
    );
    const { end, labels } = ratioScale(usual, largest, 'volume');
    return {
      colourAt: diverging,
      shareOf: (ratio) => (ratio > 0 ? 0.5 + Math.log(ratio) / (2 * Math.log(end)) : NaN),
      labels,
    };
  },
  warp(values) {
    const [end] = extent(values, Math.abs);
    return {
      colourAt: diverging,
      shareOf: (value) => 0.5 + value / (2 * end),
      labels: ['one way', 'still', 'the other'],
    };
  },
};

/** Colours for a value at each vertex, and the key to them. */
export function colourScale(kind: ColourKind, values: Float32Array): ColourScale {
  const { colourAt, shareOf, labels } = SCALES[kind](values);
  const ramp = range(STEPS + 1).map((step) => colourAt(step / STEPS));
  const table = [...ramp, LIGHT.alarm].map((colour) => rgb(colour));
  const colours = new Uint8Array(3 * values.length);
  let folded = false;
  for (let i = 0; i < values.length; i++) {
    const step = Math.round(STEPS * Math.max(0, Math.min(1, shareOf(values[i]))));
    folded ||= Number.isNaN(step);
    const { r, g, b } = table[Number.isNaN(step) ? STEPS + 1 : step];
    colours[3 * i] = r;
    colours[3 * i + 1] = g;
    colours[3 * i + 2] = b;
  }
  return {
    colours,
    ramp: ramp.filter((_, step) => step % 4 === 0),
    labels,
    folded,
  };
}
