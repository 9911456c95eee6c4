import type { Raster } from '../../common/Raster';

/** Top row first. Each pixel is packed, with red in its lowest byte. */
export interface PackedImage {
  width: number;
  height: number;
  data: Int32Array;
}

/** A photograph at sizes that halve. */
export interface Pyramid {
  /** The size of the stored image, which landmarks refer to. */
  width: number;
  height: number;
  levels: PackedImage[];
}

const RED_BLUE = 0xff00ff;
const GREEN = 0xff00;

/** The 1-3-3-1 mean of four pixels. Red and blue lie far enough apart to be summed together. */
function blend(a: number, b: number, c: number, d: number): number {
  const redBlue = (a & RED_BLUE) + 3 * ((b & RED_BLUE) + (c & RED_BLUE)) + (d & RED_BLUE);
  const green = (a & GREEN) + 3 * ((b & GREEN) + (c & GREEN)) + (d & GREEN);
  return (((redBlue + 0x40004) >> 3) & RED_BLUE) | (((green + 0x400) >> 3) & GREEN);
}

function halve({ width, height, data }: PackedImage): PackedImage {
  const [columns, rows] = [Math.ceil(width / 2), Math.ceil(height / 2)];
  const result = new Int32Array(columns * rows);
  const line = new Int32Array(width + 3);
  for (let row = 0; row < rows; row++) {
    const [a, b, c, d] = [-1, 0, 1, 2].map(
      (step) => width * Math.max(0, Math.min(height - 1, 2 * row + step)),
    );
    for (let x = 0; x < width; x++) {
      line[x + 1] = blend(data[a + x], data[b + x], data[c + x], data[d + x]);
    }
    line[0] = line[1];
    line.fill(line[width], width + 1);
    for (let x = 0, at = row * columns; x < width; x += 2, at++) {
      result[at] = blend(line[x], line[x + 1], line[x + 2], line[x + 3]);
    }
  }
  return { width: columns, height: rows, data: result };
}

/** `stored` is the size of the image on disk, where `raster` is a reduced copy of it. */
export function buildPyramid(
  raster: Raster,
  stored: { width: number; height: number } = raster,
): Pyramid {
  const { width, height } = raster;
  const data = new Int32Array(width * height);
  new Uint8Array(data.buffer).set(raster.data);
  const levels: PackedImage[] = [{ width, height, data }];
  for (let top = levels[0]; Math.min(top.width, top.height) > 8; levels.push(top)) top = halve(top);
  return { width: stored.width, height: stored.height, levels };
}
