import type { Pyramid } from './buildPyramid';
import { type Frame, frameScale } from './frame';

/** Numbers per cell: the gradients of brightness and of two hues, and the edge's doubled angle. */
export const CHANNELS = 8;

/** Edges on a lattice, row by row from the bottom. */
export interface EdgeMap {
  columns: number;
  rows: number;
  data: Float32Array;
  /** The sum of squares of each cell. */
  energies: Float32Array;
}

/** Grey levels per cell below which a gradient is taken for noise. */
const NOISE = 0.5;
const HUE_NOISE = 1.5;
/** Gradients above so many times the map's mean all count about the same. */
const SATURATION = 1.5;
/** Hue changes less with the lighting than brightness does, so it counts for more. */
const HUE_WEIGHT = 1.3;
/** Colour fringes a strong edge in brightness, so hues below this share of it are taken for noise. */
const FRINGE = 0.2;

/**
 * Brightness and two hues, sampled from the level whose pixels suit the step; NaN off the image.
 * The hues are divided by the brightness, so that a shadow hardly changes them.
 */
function resample(pyramid: Pyramid, frame: Frame, columns: number, rows: number): Float32Array {
  const [base] = pyramid.levels;
  const wanted = Math.log2((frameScale(frame) * base.width) / pyramid.width) + 0.5;
  const level = Math.max(0, Math.min(pyramid.levels.length - 1, Math.floor(wanted)));
  const { width, height, data } = pyramid.levels[level];
  const perX = base.width / pyramid.width / 2 ** level;
  const perY = base.height / pyramid.height / 2 ** level;
  const samples = new Float32Array(3 * columns * rows).fill(NaN);
  for (let row = 0; row < rows; row++) {
    const v = row - (rows - 1) / 2;
    for (let column = 0; column < columns; column++) {
      const u = column - (columns - 1) / 2;
      const across = frame.a * u + frame.b * v + frame.x;
      const down = pyramid.height - (frame.c * u + frame.d * v + frame.y);
      if (!(across >= 0 && down >= 0 && across <= pyramid.width && down <= pyramid.height))
        continue;
      const x = Math.max(0, Math.min(width - 1.001, across * perX - 0.5));
      const y = Math.max(0, Math.min(height - 1.001, down * perY - 0.5));
      const at = (y | 0) * width + (x | 0);
      let red = 0;
      let green = 0;
      let blue = 0;
      for (let corner = 0; corner < 4; corner++) {
        const pixel = data[at + (corner & 1) + (corner >> 1) * width];
        const share =
          (corner & 1 ? x - (x | 0) : 1 - x + (x | 0)) *
          (corner & 2 ? y - (y | 0) : 1 - y + (y | 0));
        red += share * (pixel & 255);
        green += share * ((pixel >> 8) & 255);
        blue += share * ((pixel >> 16) & 255);
      }
      const gain = 300 / (red + green + blue + 60);
      const to = 3 * (row * columns + column);
      samples[to] = 0.299 * red + 0.587 * green + 0.114 * blue;
      samples[to + 1] = gain * 0.7 * (red - blue);
      samples[to + 2] = gain * 0.4 * (red + blue - 2 * green);
    }
  }
  return samples;
}

/** Flattens strong edges, so that a faint vein counts beside a dark speck, and adds the angle. */
function flatten(data: Float32Array, soft: number, hueSoft: number): Float32Array {
  const energies = new Float32Array(data.length / CHANNELS);
  for (let cell = 0, at = 0; at < data.length; cell++, at += CHANNELS) {
    const light = data[at] ** 2 + data[at + 1] ** 2;
    const hue = data[at + 2] ** 2 + data[at + 3] ** 2 + data[at + 4] ** 2 + data[at + 5] ** 2;
    if (light + hue === 0) continue;
    const lightGain = 1 / Math.sqrt(light + soft * soft);
    const hueGain = HUE_WEIGHT / Math.sqrt(hue + hueSoft * hueSoft);
    let cos = 0;
    let sin = 0;
    let energy = 0;
    for (let k = at; k < at + 6; k += 2) {
      const x = (data[k] *= k === at ? lightGain : hueGain);
      const y = (data[k + 1] *= k === at ? lightGain : hueGain);
      cos += x * x - y * y;
      sin += 2 * x * y;
      energy += x * x + y * y;
    }
    const gain = 1 / Math.sqrt(energy);
    data[at + 6] = gain * cos;
    data[at + 7] = gain * sin;
    energies[cell] = energy + gain * gain * (cos * cos + sin * sin);
  }
  return energies;
}

/**
 * The edges of a photograph on a lattice centred on the origin of `frame`, a cell to a step. The
 * doubled angle is the same for dark on light as for light on dark, so an outline matches on any
 * background.
 */
export function edgeMap(pyramid: Pyramid, frame: Frame, columns: number, rows: number): EdgeMap {
  const up = 3 * (columns + 2);
  const samples = resample(pyramid, frame, columns + 2, rows + 2);
  const data = new Float32Array(columns * rows * CHANNELS);
  let light = 0;
  let hue = 0;
  let seen = 1e-9;
  for (let row = 0, cell = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++, cell += CHANNELS) {
      let hueSquares = 0;
      for (let k = 0, at = (row + 1) * up + 3 * (column + 1); k < 6; k += 2, at++) {
        const rising = samples[at + up + 3] - samples[at - up - 3];
        const falling = samples[at - up + 3] - samples[at + up - 3];
        const x = (2 * (samples[at + 3] - samples[at - 3]) + rising + falling) / 8;
        const y = (2 * (samples[at + up] - samples[at - up]) + rising - falling) / 8;
        if (Number.isNaN(x + y)) break;
        data[cell + k] = x;
        data[cell + k + 1] = y;
        if (k > 0) hueSquares += x * x + y * y;
        else {
          light += Math.sqrt(x * x + y * y);
          seen++;
        }
      }
      hue += Math.sqrt(hueSquares);
    }
  }
  const soft = NOISE + (SATURATION * light) / seen;
  const energies = flatten(data, soft, HUE_NOISE + (SATURATION * hue) / seen + FRINGE * soft);
  return { columns, rows, data, energies };
}
