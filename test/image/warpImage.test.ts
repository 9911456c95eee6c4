import { expect, test } from 'vitest';

import { adaptiveLattice } from '../../core/image/warp/adaptiveLattice';
import { ImageMean } from '../../core/image/warp/ImageMean';
import { warpImage } from '../../core/image/warp/warpImage';
import { addScaled, fromRows, stackRows, toRows, zeros } from '../../core/linalg/matrix';
import { parseKernel } from '../../core/spline/parseKernel';
import { fitSpline } from '../../core/spline/prepareSpline';
import { cloud, mapRows } from '../spline/examples';

function paint(width, height, colourOf) {
  const data = new Uint8Array(4 * width * height);
  for (let i = 0; i < width * height; i++)
    data.set(colourOf(i % width, Math.floor(i / width)), 4 * i);
  return { width, height, data };
}

/** At a point with y up, as landmarks have. */
function colourAt({ width, height, data }, [x, y]) {
  const at = 4 * (Math.floor(height - y) * width + Math.floor(x));
  return [...data.subarray(at, at + 4)];
}

/** Each pixel's colour says where it came from. */
const CHART = paint(200, 150, (column, row) => [column, 149 - row, 255, 255]);
const LANDMARKS = fromRows([
  [20.5, 20.5],
  [180.5, 30.5],
  [170.5, 130.5],
  [30.5, 120.5],
  [100.5, 70.5],
]);

test.each([
  ['thin-plate', 8],
  ['thin-plate', 80],
  ['linear', 30],
  ['r-log-r', 30],
  ['power:0.5', 30],
  ['power:3', 30],
  ['gaussian:2', 30],
  ['gaussian:25', 30],
  ['exponential:5', 30],
])('the lattice of %s, moving landmarks %i px, is within 0.1 px everywhere', (text, reach) => {
  const [width, height] = [701, 515];
  // The last two are neighbours, pulled different ways.
  const knots = stackRows(
    cloud(14, 2, 3, 600),
    fromRows([
      [330.3, 270.6],
      [333.1, 272.2],
    ]),
  );
  const spline = fitSpline(knots, addScaled(knots, cloud(16, 2, 4, reach), 1), {
    kernel: parseKernel(text),
  });
  const [pixels, found] = [zeros(width * height, 2), zeros(width * height, 2)];
  const covered = new Uint8Array(width * height);
  let evaluated = 0;
  const map = (points) => ((evaluated += points.rows), spline.map(points));
  adaptiveLattice({ width, height, knots, map }, (x, y, size, corners, at) => {
    for (let row = y; row < Math.min(height, y + size); row++) {
      for (let column = x; column < Math.min(width, x + size); column++) {
        const [s, t, pixel] = [(column - x) / size, (row - y) / size, row * width + column];
        const weights = [(1 - s) * (1 - t), s * (1 - t), (1 - s) * t, s * t];
        for (let k = 0; k < 8; k++)
          found.data[2 * pixel + (k % 2)] += weights[k >> 1] * corners[at + k];
        pixels.data.set([column, row], 2 * pixel);
        covered[pixel] += 1;
      }
    }
  });
  expect(covered.every((times) => times === 1)).toBe(true);
  const { data } = addScaled(found, spline.map(pixels), -1);
  let worst = 0;
  for (let i = 0; i < data.length; i += 2)
    worst = Math.max(worst, Math.hypot(data[i], data[i + 1]));
  expect(worst).toBeLessThan(0.1);
  expect(evaluated).toBeLessThan((width * height) / 2);
});

test('a warp to its own landmarks changes no pixel', () => {
  const raster = paint(67, 45, (x, y) => [(x * 37) % 256, (y * 91) % 256, (x * y) % 256, 255 - x]);
  expect(warpImage({ raster, landmarks: LANDMARKS }, LANDMARKS)).toEqual(raster);
});

test('what was under each landmark ends under its target, and pixels off the image are clear', () => {
  const target = fromRows([
    [40.5, 25.5],
    [170.5, 40.5],
    [160.5, 120.5],
    [45.5, 110.5],
    [120.5, 60.5],
  ]);
  const warped = warpImage({ raster: CHART, landmarks: LANDMARKS }, target);
  expect(toRows(target).map((point) => colourAt(warped, point))).toEqual(
    toRows(LANDMARKS).map((point) => colourAt(CHART, point)),
  );
  expect(colourAt(warped, [0.5, 0.5])).toEqual([0, 0, 0, 0]);
});

test('a reduced copy and a canvas in other units keep the landmarks in place', () => {
  const landmarks = mapRows(LANDMARKS, ([x, y]) => [10 * x, 10 * y]);
  const image = {
    raster: CHART,
    landmarks,
    extent: { left: 0, bottom: 0, right: 2000, top: 1500 },
  };
  const mirrored = mapRows(LANDMARKS, ([x, y]) => [1 - x / 100, y / 100]);
  const canvas = { width: 200, height: 150, extent: { left: -1, bottom: 0, right: 1, top: 1.5 } };
  expect(warpImage(image, mirrored, { canvas })).toEqual(
    paint(200, 150, (column, row) => [199 - column, 149 - row, 255, 255]),
  );
});

test('colours between pixels are interpolated', () => {
  const raster = paint(4, 1, (x) => [[0, 100, 200, 40][x], 0, 0, 255]);
  const shifted = warpImage(
    { raster, landmarks: LANDMARKS },
    mapRows(LANDMARKS, ([x, y]) => [x + 0.25, y]),
  );
  expect([0, 1, 2, 3].map((x) => shifted.data[4 * x])).toEqual([0, 75, 175, 80]);
});

test('a mean takes each colour from the images that cover the pixel', () => {
  const mean = new ImageMean(3, 1);
  mean.add(
    paint(3, 1, (x) => [200, 0, 0, x < 2 ? 255 : 0]),
    0.75,
  );
  mean.add(
    paint(3, 1, (x) => [0, 100, 0, x < 1 ? 255 : 0]),
    0.25,
  );
  expect([...mean.result().data]).toEqual([150, 25, 0, 255, 200, 0, 0, 191, 0, 0, 0, 0]);
});
