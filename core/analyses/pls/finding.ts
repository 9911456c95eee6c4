import { formatNumber, formatPercent } from '../../common/words';
import { columnOf, rowOf } from '../../linalg/matrix';
import type { CaptionedPlot, CaptionedTable, Description, FindingContext } from '../Finding';
import { endsOf, gridsFor, marksOf } from '../presentation/plots';
import { axisNames, specimenTable } from '../presentation/tables';
import { firstOf, ifTested, paragraph, verdict, wordsFor } from '../presentation/wording';
import type { ShapePls } from './shapePls';

const MOST_PAIRS = 10;

function covariateWeights({ covariates, blocks: [, { loadings }] }: ShapePls): CaptionedTable[] {
  if (covariates.length === 0) return [];
  const table = {
    title: 'Weights of the covariates',
    columns: ['Covariate', ...axisNames('PLS', { ...loadings, columns: loadings.rows })],
    rows: covariates.map((name, j) => [name, ...columnOf(loadings, j)]),
  };
  return [
    {
      table,
      caption: 'The covariates with the largest weights, of either sign, make up that axis.',
    },
  ];
}

/** How two blocks vary together. */
export function describePls(result: ShapePls, context: FindingContext): Description {
  const { labels, blocks, correlations, shares, singularValues, covariates, jointFit } = result;
  const between = `${labels[0]} and ${labels[1]}`;
  const jointly = covariates.length === 0 && jointFit;
  const partAlone = !jointFit && result.points[0].length < context.fit.points.length;
  const fits = jointFit ? 'within one superimposition' : 'each superimposed on its own';
  return {
    answer: paragraph(
      verdict(result, [
        `There is covariation between ${between}`,
        `There is no clear covariation between ${between}`,
      ]),
      `The first pair of axes has a correlation of ${formatNumber(correlations[0], 3)} and holds ${formatPercent(shares[0])} of the squared covariance; the RV coefficient is ${formatNumber(result.rv, 3)}.`,
      jointly &&
        'One superimposition makes the blocks covary by itself, so p is too small; test them with separate fits.',
    ),
    tables: [
      {
        table: {
          title: 'Pairs of PLS axes',
          columns: ['Pair', 'Singular value', 'Squared covariance (%)', 'Correlation', 'Z', 'p'],
          rows: Array.from(singularValues.subarray(0, MOST_PAIRS), (value, i) => [
            `PLS${i + 1}`,
            value,
            100 * shares[i],
            correlations[i],
            ...(i === 0 ? [result.z, result.p] : [null, null]),
          ]),
        },
        caption: `Each pair is the directions, one in each block, that covary most; even unrelated blocks correlate somewhat, which p allows for.${firstOf(MOST_PAIRS, singularValues.length, 'listed')}`,
      },
      ...covariateWeights(result),
    ],
    longTables: [
      specimenTable(
        context.fit,
        'PLS scores',
        blocks.flatMap(({ scores }, i) => axisNames(`Block ${i + 1} PLS`, scores)),
        (row) => blocks.flatMap(({ scores }) => [...rowOf(scores, row)]),
      ),
    ],
    methods: [
      `Covariation between ${between} (${covariates.length > 0 ? `${partAlone ? 'the landmarks superimposed on their own, and ' : ''}the covariates standardised` : fits}) was analysed by two-block partial least squares (Rohlf and Corti 2000).`,
      ...ifTested(
        context.study,
        (count) =>
          `The correlation of the first pair of axes was tested by ${count} of the specimens of one block.`,
      ),
    ],
  };
}

export function plotPls(result: ShapePls, context: FindingContext): CaptionedPlot[] {
  const { labels, blocks } = result;
  const [x, y] = blocks.map(({ scores }) => columnOf(scores, 0));
  return [
    {
      plot: {
        kind: 'scatter',
        title: 'First pair of PLS axes',
        x,
        y,
        xLabel: `PLS1 of ${labels[0]}`,
        yLabel: `PLS1 of ${labels[1]}`,
        ...marksOf(context),
        ends: gridsFor(context, endsOf(result.axis, 'PLS1')),
      },
      caption: `The closer the specimens lie to a line, the more tightly the blocks vary together; the ${wordsFor(context.fit).grid}s show the whole shape at its two ends.`,
    },
  ];
}
