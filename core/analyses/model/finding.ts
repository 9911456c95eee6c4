import { formatPercent, listed } from '../../common/words';
import type { CaptionedPlot, Description, FindingContext } from '../Finding';
import { covariateAxis, endsOf, factorGroups, gridsFor, marksOf } from '../presentation/plots';
import { anovaTable, specimenTable } from '../presentation/tables';
import { permutationMethods, withP, wordsFor } from '../presentation/wording';
import type { ProcrustesAnova } from './procrustesAnova';
import type { TermEffect } from './termEffect';

const MOST_PLOTS = 8;

function effectPlot(effect: TermEffect, first: boolean, context: FindingContext): CaptionedPlot[] {
  const { term, covariate, groups, scores, share, axis } = effect;
  const common = { title: `Effect of ${term}`, yLabel: 'Shape score', y: scores };
  const part =
    share < 0.9995
      ? `main direction of this effect (${formatPercent(share, 0)} of it)`
      : 'direction of this effect';
  const scored = `Specimens are scored along the ${part}${first ? '' : ', after the terms above it are taken out'}`;
  if (covariate) {
    const { ends, ...across } = covariateAxis(context.fit, covariate);
    const lone = term === covariate.label;
    const grids = gridsFor(context, endsOf(axis, lone ? ends : 'fitted score'));
    const plot = {
      kind: 'scatter' as const,
      ...common,
      ...across,
      ...marksOf(context, groups),
      ends: grids,
    };
    return [
      {
        plot,
        caption: `${scored}; the ${wordsFor(context.fit).grid}s show the shapes predicted at its two ends.`,
      },
    ];
  }
  if (!groups) return [];
  const marks = { ...marksOf(context, groups), groups: factorGroups(context, groups) };
  const grids = gridsFor(context, endsOf(axis, effect.ends ?? 'score'));
  const caption = `${scored}; bars are means, and the ${wordsFor(context.fit).grid}s show the highest and the lowest along it.`;
  return [{ plot: { kind: 'strip', ...common, ...marks, ends: grids }, caption }];
}

/** What shape depends on. */
export function describeModel(result: ProcrustesAnova, context: FindingContext): Description {
  const { anova, effects, variables, formula } = result;
  const shares = anova
    .slice(0, -1)
    .map(
      (row, i) =>
        `${row.term} ${i === 0 ? 'explains ' : ''}${row.r2 < 0.0005 ? 'under 0.1%' : formatPercent(row.r2)}${withP(row)}`,
    );
  const left = formatPercent(anova[anova.length - 1].r2);
  return {
    answer: `Of the variation in shape, ${listed(shares, 12)}; ${left} is left unexplained.`,
    tables: [
      {
        table: anovaTable(wordsFor(context.fit).anova, anova),
        caption: `R² is the share of variation that a term adds to those above it, and a small p means that chance would rarely add as much. Variables: ${listed(variables, 12)}.${effects.length > MOST_PLOTS ? ` Only the first ${MOST_PLOTS} terms are plotted.` : ''}`,
      },
    ],
    leadsWithTable: true,
    longTables: [
      specimenTable(
        context.fit,
        'Scores on the effects of the model',
        effects.map(({ term }) => term),
        (row) => effects.map(({ scores }) => scores[row]),
      ),
    ],
    methods: [
      `Shape was modelled as ${formula} by ${wordsFor(context.fit).anova}, with sequential (type I) sums of squares.`,
      ...permutationMethods(context.study),
    ],
  };
}

export function plotModel(result: ProcrustesAnova, context: FindingContext): CaptionedPlot[] {
  const { effects } = result;
  return effects.slice(0, MOST_PLOTS).flatMap((effect, i) => effectPlot(effect, i === 0, context));
}
