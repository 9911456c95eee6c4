import { formatNumber, formatPercent } from '../../common/words';
import type { Route } from '../../figures/plots/scatterFigure';
import { distanceBetween } from '../../study/polyline';
import type { CaptionedPlot, Description, FindingContext } from '../Finding';
import { covariateAxis, endsOf, gridPlot, gridsFor, marksOf } from '../presentation/plots';
import { anovaTable, specimenTable } from '../presentation/tables';
import { paragraph, permutationMethods, verdict, wordsFor } from '../presentation/wording';
import type { ShapeRegression } from './shapeRegression';

/** How shape changes with size, age or any other number. */
export function describeRegression(result: ShapeRegression, context: FindingContext): Description {
  const { predictor, groups, anova, pooledAnova, scores, axis } = result;
  const { ends } = covariateAxis(context.fit, predictor);
  const name = predictor.variable.classifier ?? 'size';
  const pooled = groups ? `, pooled within ${groups.label},` : '';
  // The headline tests the slope that is drawn, which with groups is the one within them.
  const slope = pooledAnova?.[1] ?? anova[0];
  const within = groups ? ` within the groups of ${groups.label}` : '';
  const change = formatNumber(distanceBetween(axis.low.shape.data, axis.high.shape.data), 3);
  return {
    answer: paragraph(
      verdict(slope, [
        `Shape changes with ${name}${within}`,
        `There is no clear change of shape with ${name}${within}`,
      ]),
      `The regression on ${predictor.label}${groups ? ' within groups' : ''} explains ${formatPercent(slope.r2)} of the variation, and from ${ends[0]} to ${ends[1]} it predicts a change of ${change} in ${wordsFor(context.fit).metric} distance.`,
      groups &&
        verdict(anova[2], [
          `The slopes differ by ${groups.label}, so the ${wordsFor(context.fit).grid}s show only their average`,
          `The slopes do not clearly differ by ${groups.label}`,
        ]),
    ),
    tables: [
      ...(pooledAnova
        ? [
            {
              table: anovaTable('The slope within groups', pooledAnova),
              caption: `The second line tests the slope that is drawn: whether shape changes with ${name} once the groups’ own means are allowed for.`,
            },
          ]
        : []),
      {
        table: anovaTable(`Regression on ${predictor.label}`, anova),
        caption: groups
          ? `The first line ignores the groups, so their differences can pass for an effect of ${name}. The second asks whether they differ at the same ${name}, and the third whether their slopes differ.`
          : `R² is the share of the variation in shape that ${predictor.label} predicts.`,
      },
    ],
    longTables: [
      specimenTable(
        context.fit,
        'Regression scores',
        [predictor.label, 'Regression score'],
        (row) => [predictor.values[row], scores[row]],
      ),
    ],
    methods: [
      `Shape was regressed on ${predictor.label}, and the slope${pooled} gave the regression scores (Drake and Klingenberg 2008).`,
      ...(groups
        ? [
            `The pooled slope was tested after the means of ${groups.label}. In a second model, differences in mean and slope by ${groups.label} were added to the regression in that order, with sequential (type I) sums of squares.`,
          ]
        : []),
      ...permutationMethods(context.study),
    ],
  };
}

export function plotRegression(result: ShapeRegression, context: FindingContext): CaptionedPlot[] {
  const { predictor, groups, scores, lines, axis } = result;
  const { ends, ...across } = covariateAxis(context.fit, predictor);
  const name = predictor.variable.classifier ?? 'size';
  const marks = marksOf(context, groups);
  const routes = lines.map((places, i): Route => ({
    kind: 'line',
    places,
    group: groups && (marks.groups?.of[groups.members[i][0]] ?? null),
  }));

  return [
    {
      plot: {
        kind: 'scatter',
        title: `Shape against ${name}`,
        ...across,
        yLabel: 'Regression score',
        y: scores,
        ...marks,
        routes,
        ends: gridsFor(context, endsOf(axis, ends)),
      },
      caption: `The score is how far a specimen has gone in the direction that shape takes with ${name}; the ${wordsFor(context.fit).grid}s bend the mean into the shapes predicted at the two ends.`,
    },
    ...gridPlot(
      context,
      `Change with ${name}`,
      [{ label: `From ${ends[0]} to ${ends[1]}`, from: axis.low.shape, to: axis.high.shape }],
      context.fit.fourier
        ? 'The dashed line is the mean outline.'
        : 'Cells that widen mark regions that grow relative to the rest, and arrows show where each landmark goes.',
    ),
  ];
}
