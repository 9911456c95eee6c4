import { formatPercent, listed } from '../../common/words';
import type { CaptionedPlot, Description, FindingContext, LongTable } from '../Finding';
import { gridPlot } from '../presentation/plots';
import { anovaTable, specimenTable } from '../presentation/tables';
import { paragraph, permutationMethods, wordsFor } from '../presentation/wording';
import type { Repeatability } from './repeatability';

/** How much of the variation is digitising error. */
export function describeRepeatability(result: Repeatability, context: FindingContext): Description {
  const { individuals, shape, size, pointErrors, errors } = result;
  const { points } = context.fit;
  if (context.fit.estimated.some((each) => each.length > 0)) {
    context.warn('Some landmarks are estimates, so the error includes that of estimating them.');
  }
  const loosest = [...points.keys()].sort((a, b) => pointErrors[b] - pointErrors[a]).slice(0, 3);
  const byLandmark: LongTable = {
    title: 'Error by landmark',
    build: () => ({
      columns: ['Landmark', 'Standard deviation'],
      rows: points.map(({ label }, i) => [label, pointErrors[i]]),
    }),
  };
  return {
    answer: paragraph(
      `The repeatability of shape is ${shape.toFixed(3)}${size === null ? '' : ` and that of size ${size.toFixed(3)}`}, so ${formatPercent(1 - shape)} of the variance in shape is error between replicates.`,
      shape < 1 &&
        !context.fit.fourier &&
        `The least repeatable landmarks are ${listed(loosest.map((i) => points[i].label))}.`,
    ),
    tables: [
      {
        table: anovaTable('Individuals against error', result.anova),
        caption:
          'Individuals should differ far more than the replicates of one individual do, which makes F large.',
      },
    ],
    longTables: [
      specimenTable(
        context.fit,
        'Error of each replicate',
        [individuals.label, 'Distance from its mean'],
        (row) => [individuals.levels[individuals.codes[row]], errors[row]],
      ),
      ...(context.fit.fourier ? [] : [byLandmark]),
    ],
    methods: [
      `Repeatability is the intraclass correlation from a one-way ${wordsFor(context.fit).anova} of ${individuals.label}, whose residuals are the differences between replicates.`,
      ...permutationMethods(context.study),
    ],
  };
}

export function plotRepeatability(result: Repeatability, context: FindingContext): CaptionedPlot[] {
  const { pointErrors, worst } = result;
  const { points, specimens } = context.fit;
  const byLandmark: CaptionedPlot = {
    plot: {
      kind: 'bars',
      title: 'Error by landmark',
      xLabel: 'Landmark',
      yLabel: 'Error (% of centroid size)',
      bars: points.map(({ label }, i) => ({ label, value: 100 * pointErrors[i] })),
    },
    caption:
      'A tall bar is a landmark that is hard to place twice alike; superimposition spreads some of its error to the others.',
  };
  return [
    ...(context.fit.fourier ? [] : [byLandmark]),
    ...gridPlot(
      context,
      'The least repeatable specimen',
      [{ label: specimens[worst.row].id, from: worst.mean, to: worst.shape }],
      `The ${wordsFor(context.fit).grid} bends the mean of an individual’s replicates into the one that strays farthest, which is worth a second look.`,
    ),
  ];
}
