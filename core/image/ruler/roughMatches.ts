import type { OnProgress } from '../../common/progress';
import type { Plane } from '../outline/Picture';
import { type Ends, lengthOf, type Levels, type Region, samplerOf, standardise } from './stretch';

/** The search covers this change of magnification, either way, and this turn in radians. */
const MOST_ZOOM = 1.8;
const MOST_TURN = 0.35;
/** How far a step of the search moves one end against the other, in samples. */
const STEP = 1.5;
const LEAST_CORRELATION = 0.4;

export interface Match {
  ends: Ends;
  score: number;
}

interface Template {
  /** From the stretch's middle, in a plane's data. */
  offsets: Int32Array;
  values: Float32Array;
}

/** From `-most` to `most`, through zero. */
function steps(most: number, step: number): number[] {
  const count = Math.round(most / step);
  return Array.from({ length: 2 * count + 1 }, (_, i) => (i - count) * step);
}

/** The photograph at one sample every `spacing` pixels, with its edge repeated `border` times. */
function reduced(levels: Levels, spacing: number, border: number): Plane {
  const at = samplerOf(levels, spacing);
  const [width, height] = [levels[0].width, levels[0].height].map(
    (side) => Math.ceil(side / spacing) + 2 * border,
  );
  const data = new Float32Array(width * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++)
      data[y * width + x] = at((x - border) * spacing, (y - border) * spacing);
  }
  return { width, height, data };
}

function correlationAt(data: Float32Array, at: number, { offsets, values }: Template): number {
  let sum = 0;
  let squares = 0;
  let product = 0;
  for (let i = 0; i < offsets.length; i++) {
    const value = data[at + offsets[i]];
    sum += value;
    squares += value * value;
    product += value * values[i];
  }
  return product / Math.sqrt(Math.max(squares - (sum * sum) / offsets.length, 1));
}

/** Every place, size and angle at which a blurred copy of the stretch fits, best first. */
export function roughMatches(
  marked: { levels: Levels; ends: Ends },
  levels: Levels,
  { region, density }: { region: Region; density: number },
  onProgress?: OnProgress,
): Match[] {
  const [[ax, ay], [bx, by]] = marked.ends;
  const [length, heading] = [lengthOf(marked.ends), Math.atan2(by - ay, bx - ax)];
  const source = samplerOf(marked.levels, length / density);
  const border = Math.ceil(Math.hypot(region.to - 0.5, region.reach) * density) + 1;

  const templateOf = (angle: number, width: number): Template => {
    const [cos, sin] = [Math.cos(angle) / density, Math.sin(angle) / density];
    const [offsets, values]: number[][] = [[], []];
    for (let y = -border; y <= border; y++) {
      for (let x = -border; x <= border; x++) {
        const [u, v] = [0.5 + x * cos + y * sin, y * cos - x * sin];
        if (u < region.from || u > region.to || Math.abs(v) > region.reach) continue;
        offsets.push(y * width + x);
        values.push(source(ax + u * (bx - ax) - v * (by - ay), ay + u * (by - ay) + v * (bx - ax)));
      }
    }
    return { offsets: Int32Array.from(offsets), values: standardise(Float32Array.from(values)) };
  };

  const matches: Match[] = [];
  const zooms = steps(Math.log(MOST_ZOOM), STEP / density).map(Math.exp);
  for (const [done, zoom] of zooms.entries()) {
    const spacing = (zoom * length) / density;
    const { width, height, data } = reduced(levels, spacing, border);
    for (const turn of steps(MOST_TURN, STEP / density)) {
      onProgress?.(done / zooms.length);
      const template = templateOf(heading + turn, width);
      const [dx, dy] = [Math.cos, Math.sin].map((part) => (part(heading + turn) * density) / 2);
      // Both marks must be in the photograph.
      const [left, top] = [dx, dy].map((half) => border + Math.floor(Math.abs(half)));
      const scores = new Float32Array(data.length);
      for (let y = top; y < height - top; y++) {
        for (let at = y * width + left; at < (y + 1) * width - left; at++)
          scores[at] = correlationAt(data, at, template);
      }
      const around = [1, width - 1, width, width + 1];
      for (let at = 0; at < scores.length; at++) {
        const score = scores[at];
        if (score < LEAST_CORRELATION) continue;
        if (around.some((by) => scores[at - by] >= score || scores[at + by] > score)) continue;
        const [x, y] = [(at % width) - border, Math.floor(at / width) - border];
        const end = (side: number): number[] => [
          (x + side * dx) * spacing,
          (y + side * dy) * spacing,
        ];
        matches.push({ ends: [end(-1), end(1)], score });
      }
    }
  }
  return matches.sort((a, b) => b.score - a.score);
}
