import type { Point } from '../../study/schema';
import { type Belief, invert } from './belief';
import type { Pyramid } from './buildPyramid';
import { edgeMap } from './edgeMap';
import { applyFrame, type Frame, frameScale, invertFrame } from './frame';
import { matchTemplate, type Template } from './template';

/** How far a patch is moved in each direction, in cells. */
const REACH = 7;
const SIDE = 2 * REACH + 1;
/** Log-likelihood per unit of correlation. */
const SHARPNESS = 28;
/** The share of the coarser levels' verdict that a finer level inherits. */
const MEMORY = 0.25;

/** How well a landmark's patch matches at each cell around the origin of `frame`. */
export interface Response {
  frame: Frame;
  correlations: Float32Array;
  logLikelihoods: Float32Array;
}

function cellOffset(cell: number): Point {
  return [(cell % SIDE) - REACH, Math.floor(cell / SIDE) - REACH];
}

function interpolate(values: Float32Array, [u, v]: Point): number {
  const [x, y] = [u, v].map((value) => Math.max(0, Math.min(SIDE - 1.001, value + REACH)));
  const at = Math.floor(y) * SIDE + Math.floor(x);
  const along = (from: number): number =>
    values[from] + (x % 1) * (values[from + 1] - values[from]);
  return along(at) + (y % 1) * (along(at + SIDE) - along(at));
}

/** How well the patch matches at a point of the photograph. */
export function correlationAt({ frame, correlations }: Response, point: Point): number {
  return interpolate(correlations, applyFrame(invertFrame(frame), point));
}

/** Where the patch alone, with no regard to the shape, would put its landmark. */
export function bestMatch({ frame, correlations }: Response): Point {
  return applyFrame(frame, cellOffset(correlations.indexOf(Math.max(...correlations))));
}

/** Matches a patch round the origin of `frame`, remembering part of a coarser verdict. */
export function measureResponse(
  template: Template,
  image: Pyramid,
  frame: Frame,
  coarser?: Response,
): Response {
  const side = SIDE + 2 * template.reach;
  const correlations = matchTemplate(template, edgeMap(image, frame, side, side));
  const back = coarser && invertFrame(coarser.frame);
  const logLikelihoods = correlations.map((correlation, cell) => {
    if (!back) return SHARPNESS * correlation;
    const there = applyFrame(back, applyFrame(frame, cellOffset(cell)));
    return SHARPNESS * correlation + MEMORY * interpolate(coarser.logLikelihoods, there);
  });
  return { frame, correlations, logLikelihoods };
}

/** Combines what the shape expects with what the patch saw. `toShape` undoes the pose. */
export function updateBelief(expected: Belief, response: Response, toShape: Frame): Belief {
  const grain = (frameScale(response.frame) * frameScale(toShape)) ** 2;
  const [xx, xy, yy] = expected.covariance;
  const precision = invert([xx + grain / 4, xy, yy + grain / 4]);
  const cells = Array.from(response.logLikelihoods, (logLikelihood, cell) => {
    const point = applyFrame(toShape, applyFrame(response.frame, cellOffset(cell)));
    const [x, y] = [point[0] - expected.centre[0], point[1] - expected.centre[1]];
    const distance = precision[0] * x * x + 2 * precision[1] * x * y + precision[2] * y * y;
    // Student's tails let a clear match overrule a shape that no example had.
    return { x, y, log: logLikelihood - 5 * Math.log1p(distance / 8) };
  });
  const top = Math.max(...cells.map(({ log }) => log));
  let [total, sx, sy, sxx, sxy, syy] = [0, 0, 0, 0, 0, 0];
  for (const { x, y, log } of cells) {
    const weight = Math.exp(log - top);
    total += weight;
    sx += weight * x;
    sy += weight * y;
    sxx += weight * x * x;
    sxy += weight * x * y;
    syy += weight * y * y;
  }
  const [x, y] = [sx / total, sy / total];
  return {
    centre: [expected.centre[0] + x, expected.centre[1] + y],
    covariance: [
      sxx / total - x * x + grain / 4,
      sxy / total - x * y,
      syy / total - y * y + grain / 4,
    ],
  };
}
