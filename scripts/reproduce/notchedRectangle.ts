import { range, sum } from 'd3';

import type { Raster } from '../../core/common/Raster';
import { type Drawing, figure, inset, stroke } from '../../core/figures/Figure';
import { panels } from '../../core/figures/panels';
import { fitProjection } from '../../core/figures/shapes/projection';
import { dotsAt, element, pathThrough } from '../../core/figures/svg/markup';
import { warpImage } from '../../core/image/warp/warpImage';
import { addScaled, fromRows, type Matrix, toRows } from '../../core/linalg/matrix';
import { parseKernel } from '../../core/spline/parseKernel';
import { fitSpline } from '../../core/spline/prepareSpline';
import type { Spline } from '../../core/spline/Spline';
import { encodeImage } from '../../core/workbench/images/encodeImage';
import type { Chapter } from './Chapter';
import { brief, verdict } from './summaries';

const [WIDTH, HEIGHT] = [400, 300];
/** Of the rectangle, which is centred. */
const HALF_HEIGHT = 70;
const INK = [86, 150, 200];
const PAPER = [232, 235, 240];
// prettier-ignore
const KERNELS = [
  'thin-plate', 'linear', 'r-log-r', 'power:0.5', 'power:1.5', 'power:3', 'multiquadric:6.52', 'inverse-multiquadric:100',
  'shifted-thin-plate:10', 'gaussian:10', 'exponential:1000', 'shifted-log:1000', 'shifted-inverse:1000',
];

/** A to H, clockwise from the top left. C is the tip of the notch. */
// prettier-ignore
const outline = (tip: number): number[][] => [[80, 220], [160, 220], [200, tip], [240, 220], [320, 220], [320, 80], [200, 80], [80, 80]];
const [NOTCHED, MENDED] = [fromRows(outline(180)), fromRows(outline(220))];
const FRAME = fromRows([
  [0, HEIGHT],
  [WIDTH, 0],
  [0, 0],
  [WIDTH, HEIGHT],
]);

function picture(): Raster {
  const data = new Uint8Array(4 * WIDTH * HEIGHT).fill(255);
  for (let i = 0; i < WIDTH * HEIGHT; i++) {
    const [x, y] = [(i % WIDTH) + 0.5, HEIGHT - Math.floor(i / WIDTH) - 0.5];
    const inside = x > 80 && x < 320 && y > 80 && y < Math.min(220, 180 + Math.abs(x - 200));
    data.set(inside ? INK : PAPER, 4 * i);
  }
  return { width: WIDTH, height: HEIGHT, data };
}

async function pictureFigure(title: string, raster: Raster, landmarks: Matrix): Promise<Drawing> {
  const href = `data:image/png;base64,${Buffer.from(await encodeImage(raster, 'png')).toString('base64')}`;
  return (options) => {
    const { pixels } = fitProjection([FRAME], inset(options, 4));
    const [[x, y], [right, bottom]] = pixels(FRAME);
    return figure(
      title,
      options,
      element('image', { x, y, width: right - x, height: bottom - y, href }),
      stroke(pathThrough(pixels(MENDED), true), options.theme.vector, 0.7),
      stroke(dotsAt(pixels(landmarks)), options.theme.ink, 4),
    );
  };
}

/** How far the top or bottom edge strays from the rectangle's, in some stretches of the picture. */
function bow({ data }: Raster, edge: 'top' | 'bottom', ...stretches: [number, number][]): number {
  const rows = edge === 'top' ? range(HEIGHT / 2) : range(HEIGHT / 2, HEIGHT);
  const filled = (at: number): number =>
    data[at + 3] === 0 ? 0 : (PAPER[0] - data[at]) / (PAPER[0] - INK[0]);
  const gaps = stretches.flatMap(([left, right]) =>
    range(left, right).map((x) =>
      Math.abs(sum(rows, (row) => filled(4 * (row * WIDTH + x))) - HALF_HEIGHT),
    ),
  );
  return Math.max(...gaps);
}

/** Chen and Geman's Example 1. */
export async function notchedRectangle(): Promise<Chapter> {
  const image = { raster: picture(), landmarks: NOTCHED };
  const parts = [
    { label: 'Original', drawing: await pictureFigure('Original', image.raster, NOTCHED) },
  ];
  const measures: number[][] = [];
  for (const label of KERNELS) {
    const fit = (source: Matrix, target: Matrix): Spline =>
      fitSpline(source, target, { kernel: parseKernel(label) });
    const warped = warpImage(image, MENDED, { fit });
    parts.push({ label, drawing: await pictureFigure(label, warped, MENDED) });
    const corners = toRows(addScaled(fit(NOTCHED, MENDED).map(FRAME), FRAME, -1)).map((move) =>
      Math.hypot(...move),
    );
    measures.push([
      bow(warped, 'top', [160, 240]),
      bow(warped, 'top', [80, 160], [240, 320]),
      bow(warped, 'bottom', [80, 320]),
      Math.max(...corners),
    ]);
  }
  const [thinPlate, ...local] = measures.slice(0, 3);
  const against = (j: number): string =>
    `The thin-plate spline gives ${brief(thinPlate[j])} pixels, against ${local.map((row) => brief(row[j])).join(' and ')}.`;
  const apart = Math.max(
    ...measures.slice(-3).flatMap((row) => row.map((value, j) => Math.abs(value - local[0][j]))),
  );
  return [
    '## Chen and Geman: Example 1, mending a notch',
    `Of eight control points, A to H clockwise from the top left, only C moves: 40 pixels up, to close the notch. The paper gives no coordinates, so the ${WIDTH} × ${HEIGHT} image is our own. The orange line is the rectangle that is wanted.`,
    {
      name: 'notched-rectangle',
      drawing: panels('Example 1 with each kernel', parts, 5),
      height: 440,
      alt: 'The notched rectangle warped by each kernel',
    },
    {
      title:
        'Greatest departure of each edge in the warped image, and greatest move of an image corner, in pixels',
      columns: ['Kernel', 'BC and CD', 'AB and DE', 'FG and GH', 'Corner'],
      rows: measures.map((row, k) => [KERNELS[k], ...row.map((value) => Number(value.toFixed(2)))]),
    },
    [
      verdict(
        local.every((row) => row[1] < thinPlate[1]),
        'the thin-plate spline bends AB and DE, and r and r ln r bend them less',
        against(1),
      ),
      verdict(
        local.every((row) => row[2] < thinPlate[2]),
        'the same holds for the far edges, FG and GH',
        against(2),
      ),
      verdict(
        local.every((row) => row[3] < thinPlate[3]),
        'r and r ln r move the image corners less',
        `The paper measures this on a photograph of a hand. ${against(3)}`,
      ),
      verdict(
        apart < 1,
        'with a large k, the exponential, shifted-logarithm and shifted-inverse kernels act like r',
        `With k = 1000 their rows are within ${brief(apart)} pixels of its row.`,
      ),
    ].join('\n'),
  ];
}
