import { formatNumber, formatPercent, listed } from '../../common/words';
import type { Route } from '../../figures/plots/scatterFigure';
import type { PairTest } from '../../stats/groupPairs';
import { extent } from '../../stats/shapeAxis';
import type { CaptionedPlot, Description, FindingContext } from '../Finding';
import { componentPlot, factorGroups, gridPlot, marksOf } from '../presentation/plots';
import { anovaTable, pairTable } from '../presentation/tables';
import {
  clearCount,
  departureMethods,
  ifTested,
  paragraph,
  permutationMethods,
  REFITTED,
  tooFewPermutations,
  usualPSentence,
  verdict,
  wordsFor,
} from '../presentation/wording';
import type { ChangeComparison } from './compareChanges';

const MOST_LABELLED = 6;
const MOST_NAMED = 4;

function arrowsPlot(
  { within, changes, from, to }: ChangeComparison,
  context: FindingContext,
): CaptionedPlot[] {
  const backdrop = componentPlot(context);
  if (!backdrop) return [];
  const colours = factorGroups(context, within).of;
  const routes = changes.map(({ scores }, i): Route => ({
    kind: 'arrow',
    group: colours[within.members[i][0]],
    places: scores.map(backdrop.placeOf),
    labels: changes.length <= MOST_LABELLED ? [from, to] : [],
  }));
  const title = `From ${from} to ${to} in each ${within.label}`;
  return [
    {
      plot: { kind: 'scatter', title, ...backdrop.axes, ...marksOf(context, within), routes },
      caption:
        'Parallel arrows of equal length would mean the same change in every group; the tests use every dimension, not only these two.',
    },
  ];
}

/** Lists each group's amount of change, or only their range when there are many groups. */
function amounts({ within, changes }: ChangeComparison): string {
  const lengths = changes.map(({ length }) => length);
  if (changes.length <= MOST_NAMED) {
    return listed(lengths.map((length, i) => `${formatNumber(length, 2)} in ${within.levels[i]}`));
  }
  return extent(lengths)
    .map((length) => formatNumber(length, 2))
    .join(' to ');
}

function clearPairs(levels: string[], tests: PairTest[]): string {
  const clear = tests.filter((test) => clearCount([test]) === 1);
  if (clear.length === 0) return 'no pair';
  if (clear.length > MOST_NAMED) return `${clear.length} of the ${tests.length} pairs`;
  return listed(clear.map(({ first, second }) => `${levels[first]}–${levels[second]}`));
}

function summary(result: ChangeComparison): string {
  const { across, within, from, to, anova, angles, lengthDifferences } = result;
  const spread = new Set(
    extent(angles.map(({ value }) => value)).map((angle) => `${Math.round(angle)}°`),
  );
  const interaction = anova.length === 4 ? anova[2] : null;
  return paragraph(
    interaction &&
      verdict(interaction, [
        `The effect of ${across.label} is not the same in every ${within.label}: the interaction explains ${formatPercent(interaction.r2)} of the variation`,
        `There is no clear sign that the effect of ${across.label} depends on ${within.label}`,
      ]),
    `From ${from} to ${to}, the distance between the mean shapes is ${amounts(result)}, in directions that are ${[...spread].join(' to ')} apart.`,
    angles[0].p !== null &&
      `The amount clearly differs for ${clearPairs(within.levels, lengthDifferences)}; the direction for ${clearPairs(within.levels, angles)}.`,
  );
}

/** Whether groups change in the same way. */
export function describeChanges(result: ChangeComparison, context: FindingContext): Description {
  const { across, within, from, to, changes } = result;
  const isTested = result.angles[0].p !== null;
  if (isTested) context.warn(tooFewPermutations(context.study, result.angles.length));
  return {
    answer: summary(result),
    tables: [
      {
        table: anovaTable(`ANOVA of ${within.label} and ${across.label}`, result.anova),
        caption: `The interaction, where there is one to test, asks whether the effect of ${across.label} depends on ${within.label}.`,
      },
      {
        table: {
          title: `Amount of change from ${from} to ${to}`,
          columns: [
            within.label,
            `Specimens (${from})`,
            `Specimens (${to})`,
            `${wordsFor(context.fit).metric} distance`,
          ],
          rows: changes.map(({ counts, length }, i) => [within.levels[i], ...counts, length]),
        },
        caption: 'This is the distance between the two mean shapes within each group.',
      },
      {
        table: pairTable(
          'Differences in amount',
          'Difference',
          within.levels,
          result.lengthDifferences,
        ),
        caption: `A small p means that one group of the pair changes more than the other.${usualPSentence(result.lengthDifferences)}`,
      },
      {
        table: pairTable('Differences in direction', 'Angle (°)', within.levels, result.angles),
        caption: `0° is the same kind of change and 90° an unrelated one; sampling alone opens some angle, which p allows for.${usualPSentence(result.angles)}`,
      },
    ],
    longTables: [],
    methods: [
      `The change of mean shape from ${across.label} = ${from} to ${to} was compared between the groups of ${within.label}, in length and in direction (Collyer and Adams 2007).`,
      ...(!isTested
        ? []
        : ifTested(
            context.study,
            (count) =>
              `Both were tested by ${count} of the residuals of the model without the interaction, ${REFITTED}, with Holm’s adjustment for the number of pairs.`,
          )),
      ...departureMethods(result.angles),
      ...permutationMethods(context.study),
    ],
  };
}

export function plotChanges(result: ChangeComparison, context: FindingContext): CaptionedPlot[] {
  const { across, within, from, to, changes } = result;
  return [
    ...arrowsPlot(result, context),
    ...gridPlot(
      context,
      `Change from ${from} to ${to}`,
      changes.map((change, i) => ({ label: within.levels[i], from: change.from, to: change.to })),
      `Each ${wordsFor(context.fit).grid} bends one group’s mean for ${across.label} = ${from} into its mean for ${to}.`,
    ),
  ];
}
