import { counted, formatNumber, listed } from '../../common/words';
import type { Route } from '../../figures/plots/scatterFigure';
import { rowOf } from '../../linalg/matrix';
import type { CaptionedPlot, Description, FindingContext } from '../Finding';
import { componentPlot, factorGroups, gridPlot, marksOf } from '../presentation/plots';
import { coordinateNames, pairTable } from '../presentation/tables';
import {
  clearCount,
  departureMethods,
  ifTested,
  isClear,
  paragraph,
  REFITTED,
  tooFewPermutations,
  usualPSentence,
  withP,
  wordsFor,
} from '../presentation/wording';
import type { GroupComparison } from './compareGroups';

function meansPlot(
  { groups, meanScores, covariates }: GroupComparison,
  context: FindingContext,
): CaptionedPlot[] {
  const backdrop = componentPlot(context);
  if (!backdrop) return [];
  const colours = factorGroups(context, groups).of;
  const routes = groups.members.map(([first], i): Route => ({
    kind: 'mean',
    group: colours[first],
    places: [backdrop.placeOf(rowOf(meanScores, i))],
  }));
  const adjusted = covariates.length > 0 ? `, adjusted for ${listed(covariates)}` : '';
  return [
    {
      plot: {
        kind: 'scatter',
        title: 'Group means',
        ...backdrop.axes,
        ...marksOf(context, groups),
        routes,
        outline: 'hull',
      },
      caption: `Large markers are the group means${adjusted}, and outlines are the hulls of the specimens; the tests use every dimension, not only these two.`,
    },
  ];
}

/** The pair that differs most in disparity, if its test bears that out. */
function disparitySummary({ groups, disparities, disparityDifferences }: GroupComparison): string {
  const tested = disparityDifferences.filter(({ p }) => p !== null);
  const clear = tested.filter(({ adjustedP }) => isClear(adjustedP));
  if (clear.length === 0) {
    return tested.length === 0 ? '' : 'No group clearly varies more than another.';
  }
  const { first, second, adjustedP } = clear.reduce((a, b) => (b.value > a.value ? b : a));
  const [more, less] = disparities[first] > disparities[second] ? [first, second] : [second, first];
  const others =
    clear.length > 1
      ? `, and ${counted(clear.length - 1, 'other pair differs', 'other pairs differ')} too`
      : '';
  return `Shape varies more within ${groups.levels[more]} than within ${groups.levels[less]}${withP({ p: adjustedP })}${others}.`;
}

function summary(result: GroupComparison, context: FindingContext): string {
  const { groups, covariates, distances } = result;
  const { levels } = groups;
  const farthest = distances.reduce((a, b) => (b.value > a.value ? b : a));
  const pair = `${levels[farthest.first]} and ${levels[farthest.second]}`;
  const distance = `a ${wordsFor(context.fit).metric} distance of ${formatNumber(farthest.value, 3)}`;
  const means = covariates.length > 0 ? 'adjusted means' : 'means';
  return paragraph(
    distances.length === 1
      ? `The ${means} of ${pair} are ${distance} apart${withP(farthest)}.`
      : `The ${means} farthest apart are ${pair}, at ${distance}.`,
    distances.length > 1 &&
      farthest.p !== null &&
      `After allowing for the number of tests, ${clearCount(distances)} of ${counted(distances.length, 'pair')} of groups clearly differ.`,
    disparitySummary(result),
  );
}

/** Which groups differ, in mean shape and in how much they vary. */
export function describeGroups(result: GroupComparison, context: FindingContext): Description {
  const { groups, covariates, means, distances, disparities, disparityDifferences } = result;
  const { levels, members, label } = groups;
  const adjusted = covariates.length > 0 ? `, adjusted for ${listed(covariates)},` : '';
  context.warn(tooFewPermutations(context.study, distances.length));
  return {
    answer: summary(result, context),
    tables: [
      {
        table: pairTable(
          'Distances between group means',
          `${wordsFor(context.fit).metric} distance`,
          levels,
          distances,
        ),
        caption: `${covariates.length > 0 ? `The means are adjusted for ${listed(covariates)}. ` : ''}A small p means that shuffled groups would rarely be this far apart; Holm’s p allows for the number of pairs.${usualPSentence(distances)}`,
      },
      {
        table: {
          title: 'Disparity',
          columns: [label, 'Specimens', `${wordsFor(context.fit).metric} variance`],
          rows: levels.map((level, i) => [level, members[i].length, disparities[i]]),
        },
        caption: `${wordsFor(context.fit).metric} variance is the mean squared distance of a group’s specimens from ${covariates.length > 0 ? `the shapes that their group and ${listed(covariates)} predict` : 'their own mean'}.`,
      },
      {
        table: pairTable('Differences in disparity', 'Difference', levels, disparityDifferences),
        caption: `A small p means that one group of the pair varies more than the other. The test allows for small groups seeming less varied, so p need not follow the difference.${usualPSentence(disparityDifferences)}`,
      },
    ],
    longTables: [
      {
        title: 'Mean shapes of the groups',
        build: () => ({
          columns: [label, ...coordinateNames(context.fit)],
          rows: levels.map((level, i) => [level, ...means[i].data]),
        }),
      },
    ],
    methods: [
      `The mean shapes of the groups of ${label}${adjusted} were compared by ${wordsFor(context.fit).metric} distance, and their disparity was measured as ${wordsFor(context.fit).metric} variance about their own fitted shape, with divisor n.`,
      ...ifTested(
        context.study,
        (count) =>
          `Distances were tested by ${count} of the residuals of the model without the groups (Collyer et al. 2015)${covariates.length > 0 ? `, ${REFITTED}` : ''}. Differences in disparity were tested by permuting the squared residuals of the model with the groups, each divided by one minus its leverage. Both have Holm’s adjustment for the number of pairs.`,
      ),
      ...departureMethods([...distances, ...disparityDifferences]),
    ],
  };
}

export function plotGroups(result: GroupComparison, context: FindingContext): CaptionedPlot[] {
  const { groups, means, disparities } = result;
  const { levels, label } = groups;
  return [
    ...meansPlot(result, context),
    ...gridPlot(
      context,
      'Mean shapes of the groups',
      levels.length === 2
        ? [{ label: `From ${levels[0]} to ${levels[1]}`, from: means[0], to: means[1] }]
        : levels.map((level, i) => ({ label: level, to: means[i] })),
      levels.length === 2
        ? `The ${wordsFor(context.fit).grid} bends the mean of one group into that of the other.`
        : `Each ${wordsFor(context.fit).grid} bends the overall mean into the mean of one group.`,
    ),
    {
      plot: {
        kind: 'bars',
        title: 'Disparity by group',
        xLabel: label,
        yLabel: `${wordsFor(context.fit).metric} variance`,
        bars: levels.map((level, i) => ({ label: level, value: disparities[i] })),
      },
      caption: 'A taller bar is a group whose members differ more from one another.',
    },
  ];
}
