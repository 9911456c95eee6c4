import { formatPercent } from '../../common/words';
import { outlineSentence } from '../../figures/plots/groupOutlines';
import { columnOf, dot, rowOf } from '../../linalg/matrix';
import { shapeAxis } from '../../stats/shapeAxis';
import { availableAxes } from '../../study/settings/settings';
import type { CaptionedPlot, Description, FindingContext } from '../Finding';
import { endsOf, gridsFor, marksOf } from '../presentation/plots';
import { axisNames, specimenTable, varianceTable } from '../presentation/tables';
import { firstOf } from '../presentation/wording';
import type { RelativeWarps } from './relativeWarps';

const MOST_BARS = 30;
const MOST_ROWS = 10;

function ordination(
  { scores, shares, changes }: RelativeWarps,
  context: FindingContext,
  plotted: [number, number],
): CaptionedPlot[] {
  if (shares.length < 2) return [];
  const { shapes } = context.study.settings;
  const chosen = availableAxes(plotted, shares.length);
  const [x, y] = chosen.map((axis) => columnOf(scores, axis));
  const [xLabel, yLabel] = chosen.map((axis) => `RW${axis + 1} (${formatPercent(shares[axis])})`);
  const ends = chosen.flatMap((axis, i) =>
    endsOf(shapeAxis(context.fit.consensus, rowOf(changes, axis), [x, y][i]), `RW${axis + 1}`),
  );
  const axes = { x, y, xLabel, yLabel, equalScales: true, outline: shapes.outline };
  return [
    {
      plot: {
        kind: 'scatter',
        title: 'Relative warps',
        ...axes,
        ...marksOf(context),
        ends: gridsFor(context, ends),
      },
      caption: `Specimens that lie close together are alike at the scales that α stresses.${outlineSentence(shapes.outline)}`,
    },
  ];
}

/** The share of the unweighted variance in the uniform part, and then in each partial warp. */
function sharesByWarp({ partial: { names, scores } }: RelativeWarps): [string, number][] {
  const total = dot(scores.data, scores.data);
  const shares = new Map([['U', 0]]);
  names.forEach((name, j) => {
    const warp = name.startsWith('U') ? 'U' : name.slice(2, -1);
    const column = columnOf(scores, j);
    shares.set(warp, (shares.get(warp) ?? 0) + dot(column, column) / total);
  });
  return [...shares];
}

/** At what scale shape varies. */
export function describeRelativeWarps(result: RelativeWarps, context: FindingContext): Description {
  const { alpha, uniform, partial, scores, shares } = result;
  const byWarp = sharesByWarp(result);
  const choice = `α = ${String(alpha).replace('-', '−')} and the uniform part ${uniform ? 'included' : 'left out'}`;
  const stress =
    alpha === 0 ? 'weigh every scale alike' : `stress ${alpha > 0 ? 'broad' : 'local'} changes`;
  const meaning = alpha === 0 && uniform ? 'are the principal components of shape' : stress;
  return {
    answer: `Uniform stretching and shearing make up ${formatPercent(byWarp[0][1])} of the variation in shape. With ${choice}, the relative warps ${meaning}; the first holds ${formatPercent(shares[0])} of their variance.`,
    tables: [
      {
        table: varianceTable('Variance of the relative warps', 'RW', result, MOST_ROWS),
        caption: `Each share is of the variation as α weights it.${firstOf(MOST_ROWS, shares.length, 'listed')}`,
      },
    ],
    axisCount: result.shares.length,
    longTables: [
      specimenTable(context.fit, 'Partial-warp and uniform scores', partial.names, partial.scores),
      specimenTable(context.fit, 'Relative-warp scores', axisNames('RW', scores), scores),
    ],
    methods: [
      `Partial-warp and uniform scores were computed about the mean shape (Bookstein 1991), and relative warps from them with ${choice} (Rohlf 1993), weighting each partial warp by its bending energy to the power −α/2 and taking variances with divisor n − 1.`,
    ],
  };
}

export function plotRelativeWarps(
  result: RelativeWarps,
  context: FindingContext,
  { axes }: { axes: [number, number] },
): CaptionedPlot[] {
  const byWarp = sharesByWarp(result);
  return [
    ...ordination(result, context, axes),
    {
      plot: {
        kind: 'bars',
        title: 'Variation by partial warp',
        xLabel: 'Uniform part (U), then partial warps, broadest first',
        yLabel: 'Variance (%)',
        bars: byWarp.slice(0, MOST_BARS).map(([label, share]) => ({ label, value: 100 * share })),
      },
      caption: `Tall bars at the left mean that specimens differ in broad proportions, and at the right in local detail.${firstOf(MOST_BARS - 1, byWarp.length - 1, 'drawn')}`,
    },
  ];
}
