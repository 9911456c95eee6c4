import type { Point } from '../../study/schema';
import { type Belief, evidenceBetween, predictFromOthers } from './belief';
import type { Pyramid } from './buildPyramid';
import { applyFrame, fitFrame, type Frame, invertFrame, isMirrored, scaleFrame } from './frame';
import { localFrame } from './localFrame';
import { bestMatch, correlationAt, measureResponse, type Response, updateBelief } from './response';
import { poseOf, type ShapePrior, shapePrior } from './shapePrior';
import type { Template } from './template';

/** What to look for around each landmark, at one magnification. */
export interface PatchLevel {
  /** The shape in whose plane the templates were cut. */
  reference: Point[];
  /** The side of a cell, in shape radii. */
  cell: number;
  templates: Template[];
}

/** A photograph, and the landmarks already placed on it. */
export interface Target {
  image: Pyramid;
  given: readonly (Point | null)[];
}

/** One guess at all the landmarks. */
export interface Fit {
  mirrored: boolean;
  points: Point[];
  /** Standard deviation of each point, in shape radii, for each level so far. */
  spreads: number[][];
  /** Correlation of each patch where its point lies, for each level so far. */
  matches: number[][];
  /** Where each patch matched best, for each level so far. */
  peaks: Point[][];
  responses: Response[];
}

const ROUNDS = 3;
const CLICK_VARIANCE = 0.004 ** 2;

function firstEvidence(
  { mean }: ShapePrior,
  { given }: Pick<Target, 'given'>,
  toShape: Frame,
): Belief[] {
  return given.map((point, i) =>
    point
      ? { centre: applyFrame(toShape, point), covariance: [CLICK_VARIANCE, 0, CLICK_VARIANCE] }
      : { centre: mean[i], covariance: [100, 0, 100] },
  );
}

/** The shape that the given landmarks alone predict, near `pose`. */
export function startFit(prior: ShapePrior, target: Pick<Target, 'given'>, pose: Frame): Fit {
  const expected = predictFromOthers(prior, firstEvidence(prior, target, invertFrame(pose)));
  return {
    mirrored: isMirrored(pose),
    points: expected.map(({ centre }, i) => target.given[i] ?? applyFrame(pose, centre)),
    spreads: [],
    matches: [],
    peaks: [],
    responses: [],
  };
}

/** The landmarks, with any that are absent put where the others and the reference suggest. */
export function completedShape(reference: Point[], given: Target['given']): Point[] {
  const present = given.filter((point) => point !== null);
  if (present.length === given.length) return present;
  const prior = shapePrior(reference, [{ landmarks: reference, weights: reference.map(() => 1) }]);
  return startFit(
    prior,
    { given },
    poseOf(
      reference.filter((_, i) => given[i]),
      present,
    ),
  ).points;
}

/**
 * Matches every patch near its present place, then lets the matches and the shape prior correct
 * one another by expectation propagation. A patch on a plain edge thus fixes its landmark across
 * the edge, and leaves the place along the edge to its neighbours.
 */
export function refineFit(fit: Fit, prior: ShapePrior, level: PatchLevel, target: Target): Fit {
  const pose = fitFrame(prior.mean, fit.points, fit.mirrored);
  const toShape = invertFrame(pose);
  const cut = fitFrame(level.reference, fit.points, fit.mirrored);
  const responses = level.templates.map((template, i) => {
    const frame = scaleFrame(localFrame(level.reference, fit.points, i, cut), level.cell);
    return measureResponse(template, target.image, frame, fit.responses.at(i));
  });
  const nearby = (3 * level.cell) ** 2;
  let evidence = firstEvidence(prior, target, toShape);
  let beliefs: Belief[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const expected =
      round > 0
        ? predictFromOthers(prior, evidence)
        : fit.points.map<Belief>((point) => ({
            centre: applyFrame(toShape, point),
            covariance: [nearby, 0, nearby],
          }));
    beliefs = expected.map((belief, i) => updateBelief(belief, responses[i], toShape));
    evidence = evidence.map((old, i) =>
      target.given[i] ? old : evidenceBetween(expected[i], beliefs[i]),
    );
  }
  const points = beliefs.map(({ centre }, i) => target.given[i] ?? applyFrame(pose, centre));
  return {
    mirrored: fit.mirrored,
    points,
    spreads: [
      ...fit.spreads,
      beliefs.map(({ covariance }) => Math.sqrt(covariance[0] + covariance[2])),
    ],
    matches: [...fit.matches, points.map((point, i) => correlationAt(responses[i], point))],
    peaks: [...fit.peaks, responses.map(bestMatch)],
    responses,
  };
}
