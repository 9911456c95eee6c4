import { InputError } from '../../common/InputError';
import { listed } from '../../common/words';
import { columnOf, dot, fromRows, type Matrix, selectRows, transpose } from '../../linalg/matrix';
import {
  generalisedProcrustes,
  tangentCoordinates,
} from '../../shape/procrustes/generalisedProcrustes';
import type { Superimposition } from '../../shape/Superimposition';
import { blockTestWarnings } from '../../shape/warnings/treatmentWarnings';
import { cautions } from '../../stats/model/cautions';
import { namedCovariate } from '../../stats/model/resolveVariable';
import type { PermutationOptions } from '../../stats/permutation/permutations';
import { meanOf, regressedAxis, type ShapeAxis } from '../../stats/shapeAxis';
import { type TwoBlockPls, twoBlockPls } from '../../stats/twoBlockPls';
import { listName, parsePointList, pointListText } from '../../study/pointList';

/** Blocks list points, as "1-4, 9, C2". Covariates replace the second block. */
export interface PlsBlocks {
  first: string;
  second: string;
  covariates: string[];
  /** Keeps the blocks as they lie in the whole shape, which by itself makes them covary. */
  jointFit: boolean;
}

export interface ShapePls extends TwoBlockPls {
  labels: [string, string];
  /** The points of each block; none for covariates. */
  points: [number[], number[]];
  covariates: string[];
  jointFit: boolean;
  /** The whole shape at the ends of the first pair of axes. */
  axis: ShapeAxis;
  warnings: string[];
}

function pointsOf({ points }: Superimposition, text: string): number[] {
  const wanted = new Set(parsePointList(text));
  const available = new Set(points.map(({ label }) => listName(label)));
  const unknown = [...wanted].filter((name) => !available.has(name));
  if (unknown.length > 0) {
    throw new InputError(
      `The analysis has no landmark ${listed(unknown)}. Choose from ${pointListText([...available])}.`,
    );
  }
  return points.flatMap(({ label }, i) => (wanted.has(listName(label)) ? i : []));
}

function coordinatesOf(fit: Superimposition, points: number[], jointFit: boolean): Matrix {
  const { dimensions: d } = fit;
  const columns = points.flatMap((point) => Array.from({ length: d }, (_, i) => point * d + i));
  const block = transpose(selectRows(transpose(fit.aligned), columns));
  if (jointFit || points.length === fit.points.length) return block;
  if (points.length < 3) {
    throw new InputError(
      'A block needs at least 3 landmarks to be superimposed on its own. Add landmarks to it, or ' +
        'keep the blocks in one superimposition.',
    );
  }
  return tangentCoordinates(generalisedProcrustes(block, d));
}

function standardised(values: Float64Array): Float64Array {
  const mean = meanOf(values);
  const deviations = values.map((value) => value - mean);
  const spread = Math.sqrt(dot(deviations, deviations) / (values.length - 1));
  return deviations.map((value) => value / spread);
}

function blocksOf(fit: Superimposition, blocks: PlsBlocks): [number[], number[]] {
  const all = [...fit.points.keys()];
  const first = pointsOf(fit, blocks.first);
  if (blocks.covariates.length > 0) return [first.length > 0 ? first : all, []];
  const listedSecond = pointsOf(fit, blocks.second);
  const second = listedSecond.length > 0 ? listedSecond : all.filter((i) => !first.includes(i));
  const shared = first.filter((i) => second.includes(i)).map((i) => listName(fit.points[i].label));
  if (shared.length > 0) {
    throw new InputError(
      `Both blocks hold ${pointListText([...new Set(shared)])}. Put each landmark in one only.`,
    );
  }
  if (first.length === 0 || second.length === 0) {
    throw new InputError('Each block needs at least one landmark. Divide the landmarks in two.');
  }
  return [first, second];
}

/** Two-block PLS between two sets of landmarks, or between landmarks and standardised covariates. */
export function shapePls(
  fit: Superimposition,
  blocks: PlsBlocks,
  options: PermutationOptions = {},
): ShapePls {
  if (fit.specimens.length < 3) {
    throw new InputError('There are too few specimens: covariation needs at least 3.');
  }
  const points = blocksOf(fit, blocks);
  const covariates = blocks.covariates.map((text) => namedCovariate(fit, text));
  const names = covariates.map(({ label }) => label);
  const second =
    covariates.length > 0
      ? transpose(fromRows(covariates.map(({ values }) => standardised(values))))
      : coordinatesOf(fit, points[1], blocks.jointFit);
  const result = twoBlockPls(coordinatesOf(fit, points[0], blocks.jointFit), second, options);
  if (result.singularValues.length === 0) {
    throw new InputError('The two blocks do not covary at all, so there are no axes to show.');
  }
  const [a, b] = result.blocks.map(({ scores }) => standardised(columnOf(scores, 0)));
  const labelOf = (block: number[]): string =>
    block.length === fit.points.length
      ? 'shape'
      : `landmarks ${pointListText([...new Set(block.map((i) => listName(fit.points[i].label)))])}`;
  return {
    ...result,
    labels: [labelOf(points[0]), covariates.length > 0 ? listed(names) : labelOf(points[1])],
    points,
    covariates: names,
    jointFit: blocks.jointFit,
    axis: regressedAxis(fit, covariates.length > 0 ? b : a.map((value, i) => (value + b[i]) / 2)),
    warnings: covariates.length > 0 ? cautions(fit, covariates) : blockTestWarnings(fit),
  };
}
