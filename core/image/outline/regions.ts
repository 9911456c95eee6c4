import type { Point } from '../../study/schema';
import type { Size } from './Picture';

/** 1 for each pixel that belongs, top row first. */
export interface Mask extends Size {
  data: Uint8Array;
}

export function maskWhere({ width, height }: Size, test: (pixel: number) => boolean): Mask {
  const data = new Uint8Array(width * height);
  for (let i = 0; i < data.length; i++) if (test(i)) data[i] = 1;
  return { width, height, data };
}

export function maskOf({ width, height }: Size, pixels: Int32Array): Mask {
  const data = new Uint8Array(width * height);
  for (const pixel of pixels) data[pixel] = 1;
  return { width, height, data };
}

export function isOnFrame({ width, height }: Size, pixel: number): boolean {
  const x = pixel % width;
  return x === 0 || x === width - 1 || pixel < width || pixel >= width * (height - 1);
}

/** The pixels of each region whose pixels join side to side, the largest region first. */
export function regionsOf({ width, data }: Mask, fewest = 1): Int32Array[] {
  const left = data.slice();
  const queue = new Int32Array(data.length);
  const regions: Int32Array[] = [];
  let end = 0;
  const take = (pixel: number): void => {
    if (left[pixel] === 0) return;
    left[pixel] = 0;
    queue[end++] = pixel;
  };
  for (let seed = 0; seed < left.length; seed++) {
    if (left[seed] === 0) continue;
    const start = end;
    take(seed);
    for (let next = start; next < end; next++) {
      const pixel = queue[next];
      const x = pixel % width;
      if (x > 0) take(pixel - 1);
      if (x < width - 1) take(pixel + 1);
      if (pixel >= width) take(pixel - width);
      if (pixel + width < left.length) take(pixel + width);
    }
    if (end - start >= fewest) regions.push(queue.subarray(start, end));
  }
  return regions.sort((a, b) => b.length - a.length);
}

/** Each pixel's distance from the nearest one with this value, by steps of 1 and √2. */
export function distancesTo({ width, height, data }: Mask, value: 0 | 1): Float32Array {
  const distances = new Float32Array(data.length);
  for (let i = 0; i < data.length; i++) if (data[i] !== value) distances[i] = width + height;
  for (const way of [1, -1]) {
    for (let row = 0; row < height; row++) {
      const y = way > 0 ? row : height - 1 - row;
      for (let column = 0; column < width; column++) {
        const at = y * width + (way > 0 ? column : width - 1 - column);
        let least = distances[at];
        if (least === 0) continue;
        const above = at - way * width;
        if (column > 0) least = Math.min(least, distances[at - way] + 1);
        if (row > 0) {
          least = Math.min(least, distances[above] + 1);
          if (column > 0) least = Math.min(least, distances[above - way] + Math.SQRT2);
          if (column < width - 1) least = Math.min(least, distances[above + way] + Math.SQRT2);
        }
        distances[at] = least;
      }
    }
  }
  return distances;
}

const DIRECTIONS = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];

/** The outer edge of a mask of one region: the middle of each pixel side, clockwise on the screen. */
export function contourOf({ width, height, data }: Mask): Point[] {
  const has = (x: number, y: number): boolean =>
    x >= 0 && y >= 0 && x < width && y < height && data[y * width + x] === 1;
  const first = data.indexOf(1);
  const [startX, startY] = [first % width, Math.floor(first / width)];
  const contour: Point[] = [];
  let [x, y, heading] = [startX, startY, 0];
  do {
    const [ahead, outside] = [DIRECTIONS[heading], DIRECTIONS[(heading + 3) % 4]];
    contour.push([x + outside[0] / 2, y + outside[1] / 2]);
    if (!has(x + ahead[0], y + ahead[1])) heading = (heading + 1) % 4;
    else {
      [x, y] = [x + ahead[0], y + ahead[1]];
      if (has(x + outside[0], y + outside[1]))
        [x, y, heading] = [x + outside[0], y + outside[1], (heading + 3) % 4];
    }
  } while (x !== startX || y !== startY || heading !== 0);
  return contour;
}

/** The mask with everything that it encloses. */
export function withoutHoles(mask: Mask): Mask {
  const data = mask.data.slice();
  for (const gap of regionsOf(maskWhere(mask, (i) => data[i] === 0))) {
    if (!gap.some((pixel) => isOnFrame(mask, pixel))) for (const pixel of gap) data[pixel] = 1;
  }
  return { ...mask, data };
}
