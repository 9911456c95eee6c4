import { median } from '../../common/quantile';
import { cholesky, solveCholesky } from '../../linalg/cholesky';
import { fromRows } from '../../linalg/matrix';
import { multiply } from '../../linalg/multiply';
import { distanceBetween } from '../../study/polyline';
import type { Picture, Plane } from './Picture';

/** The background is fitted to about this many pixels each way. */
const SAMPLES = 40;
/** Grey levels that count as noise even on a perfectly even background. */
const LEAST_NOISE = 2;
/** Samples farther than this many deviations from the background are taken for something else. */
const OUTLYING = 3;
const ROUNDS = 4;

interface Sample {
  /** From −1 to 1 across the picture. */
  x: number;
  y: number;
  colour: number[];
}

/** The colour behind the object, which may drift across the picture, and its scatter. */
interface Background {
  /** For each channel, the weights of `termsAt`. */
  drift: number[][];
  /** The Cholesky factor of the scatter's covariance, row by row. */
  scatter: Float64Array;
}

const termsAt = (x: number, y: number): number[] => [1, x, y, x * x, x * y, y * y];

function samplesOf(picture: Picture): Sample[] {
  const { width, height } = picture[0];
  return Array.from({ length: SAMPLES ** 2 }, (_, i) => {
    const [u, v] = [i % SAMPLES, Math.floor(i / SAMPLES)].map((step) => (step + 0.5) / SAMPLES);
    const pixel = Math.floor(v * height) * width + Math.floor(u * width);
    return { x: 2 * u - 1, y: 2 * v - 1, colour: picture.map(({ data }) => data[pixel]) };
  });
}

/** How many deviations a colour lies from the background. Shadows count for little where it has many. */
function unlikeness({ scatter: g }: Background, red: number, green: number, blue: number): number {
  const first = red / g[0];
  const second = (green - g[3] * first) / g[4];
  const third = (blue - g[6] * first - g[7] * second) / g[8];
  return Math.sqrt(first * first + second * second + third * third);
}

function residual(drift: number[][], { x, y, colour }: Sample): number[] {
  const terms = termsAt(x, y);
  return colour.map((value, c) => drift[c].reduce((rest, w, j) => rest - w * terms[j], value));
}

/** Least squares, with a ridge that keeps the drift flat where there are no samples. */
function fitTo(samples: Sample[]): Background | null {
  const terms = fromRows(samples.map(({ x, y }) => termsAt(x, y)));
  const normal = multiply(terms, terms, { transposeA: true });
  for (let j = 1; j < 6; j++) normal.data[7 * j] += 0.005 * samples.length;
  const factor = cholesky(normal);
  if (!factor) return null;
  const colours = fromRows(samples.map(({ colour }) => colour));
  const weights = solveCholesky(factor, multiply(terms, colours, { transposeA: true })).data;
  const drift = [0, 1, 2].map((c) => Array.from({ length: 6 }, (_, j) => weights[3 * j + c]));
  const rests = fromRows(samples.map((each) => residual(drift, each)));
  const covariance = multiply(rests, rests, { transposeA: true });
  covariance.data.forEach((sum, i) => {
    covariance.data[i] = sum / samples.length + (i % 4 === 0 ? LEAST_NOISE ** 2 : 0);
  });
  const scatter = cholesky(covariance);
  return scatter && { drift, scatter: scatter.data };
}

/** Grows a background from the samples of a ring that are most like its median colour. */
function growFrom(samples: Sample[], ring: Sample[], usual: number[]): Background | null {
  const reach = median(ring.map(({ colour }) => distanceBetween(colour, usual)));
  let background = fitTo(ring.filter(({ colour }) => distanceBetween(colour, usual) <= reach));
  for (let round = 0; round < ROUNDS && background; round++) {
    const last = background;
    const alike = samples.filter((each) => {
      const [red, green, blue] = residual(last.drift, each);
      return unlikeness(last, red, green, blue) < OUTLYING;
    });
    if (alike.length > 0) background = fitTo(alike);
  }
  return background;
}

function contrastWith(background: Background, [red, green, blue]: Picture): Plane {
  const { width, height } = red;
  const data = new Float32Array(width * height);
  for (let row = 0; row < height; row++) {
    const y = (2 * row + 1) / height - 1;
    const [r, g, b] = background.drift.map((w) => [
      w[0] + w[2] * y + w[5] * y * y,
      w[1] + w[4] * y,
      w[3],
    ]);
    for (let column = 0, at = row * width; column < width; column++, at++) {
      const x = (2 * column + 1) / width - 1;
      data[at] = unlikeness(
        background,
        red.data[at] - r[0] - x * (r[1] + x * r[2]),
        green.data[at] - g[0] - x * (g[1] + x * g[2]),
        blue.data[at] - b[0] - x * (b[1] + x * b[2]),
      );
    }
  }
  return { width, height, data };
}

export interface ContrastMap {
  plane: Plane;
  /** The same for another size of the picture. */
  of: (picture: Picture) => Plane;
}

/**
 * How far each pixel stands out from the background, in deviations. The background is what lines
 * the frame; a second map takes it from farther in, where that differs, as in a dish or on a card.
 */
export function contrastMaps(picture: Picture): ContrastMap[] {
  const samples = samplesOf(picture);
  const backgrounds: Background[] = [];
  for (const [from, to] of [
    [0.9, 1],
    [0.6, 0.75],
  ]) {
    const outwards = ({ x, y }: Sample): number => Math.max(Math.abs(x), Math.abs(y));
    const ring = samples.filter((each) => outwards(each) > from && outwards(each) <= to);
    const usual = [0, 1, 2].map((c) => median(ring.map(({ colour }) => colour[c])));
    const isKnown = backgrounds.some((known) => {
      const rests = ring.map((each) => residual(known.drift, each));
      return median(rests.map(([r, g, b]) => unlikeness(known, r, g, b))) < 2 * OUTLYING;
    });
    const background = isKnown ? null : growFrom(samples, ring, usual);
    if (background) backgrounds.push(background);
  }
  return backgrounds.map((background) => ({
    plane: contrastWith(background, picture),
    of: (other) => contrastWith(background, other),
  }));
}
