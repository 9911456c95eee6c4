import { counted, formatPercent } from '../../common/words';
import { outlineSentence } from '../../figures/plots/groupOutlines';
import { columnOf, rowOf } from '../../linalg/matrix';
import { availableAxes } from '../../study/settings/settings';
import type { CaptionedPlot, Description, FindingContext } from '../Finding';
import { endsOf, factorGroups, gridsFor, marksOf } from '../presentation/plots';
import { axisNames, specimenTable } from '../presentation/tables';
import type { CanonicalVariates } from './canonicalVariates';

function variatesPlot(
  { groups, scores, shares, axes }: CanonicalVariates,
  context: FindingContext,
  plotted: [number, number],
): CaptionedPlot {
  const title = 'Canonical variates';
  const marks = marksOf(context, groups);
  const caution =
    'The axes are chosen to part the groups, so judge the separation by the table, not by eye.';
  if (shares.length === 1) {
    const ends = gridsFor(context, endsOf(axes[0], 'CV1'));
    const columns = factorGroups(context, groups);
    return {
      plot: {
        kind: 'strip',
        title,
        yLabel: 'CV1',
        y: scores.data,
        ...marks,
        groups: columns,
        ends,
      },
      caption: caution,
    };
  }
  const chosen = availableAxes(plotted, shares.length);
  const [x, y] = chosen.map((axis) => columnOf(scores, axis));
  const [xLabel, yLabel] = chosen.map((axis) => `CV${axis + 1} (${formatPercent(shares[axis])})`);
  const ends = gridsFor(
    context,
    chosen.flatMap((axis) => endsOf(axes[axis], `CV${axis + 1}`)),
  );
  const { outline } = context.study.settings.shapes;
  return {
    plot: {
      kind: 'scatter',
      title,
      x,
      y,
      xLabel,
      yLabel,
      equalScales: true,
      outline,
      ...marks,
      ends,
    },
    caption: caution + outlineSentence(outline),
  };
}

/** What tells the groups apart, and how reliably. */
export function describeCva(result: CanonicalVariates, context: FindingContext): Description {
  const { groups, components, keptShare, confusion, accuracy, assigned, scores } = result;
  const { levels, members, label, codes } = groups;
  const correct = confusion.reduce((sum, row, i) => sum + row[i], 0);
  const kept = `${counted(components, 'principal component')} (${formatPercent(keptShare)} of the variance)`;
  return {
    answer: `Left out one at a time, ${correct} of ${counted(codes.length, 'specimen')} (${formatPercent(accuracy)}) are assigned to their own ${label}; guessing would get ${formatPercent(1 / levels.length)}. The analysis uses ${kept}.`,
    tables: [
      {
        table: {
          title: 'Leave-one-out classification',
          columns: [`True ${label}`, ...levels, 'Correct (%)'],
          rows: confusion.map((row, i) => [levels[i], ...row, (100 * row[i]) / members[i].length]),
        },
        caption:
          'Each row shows where one group’s specimens are assigned by a rule that was made without them.',
      },
      {
        table: {
          title: 'Separation by canonical variate',
          columns: ['Axis', 'Eigenvalue', 'Share (%)'],
          rows: Array.from(result.eigenvalues, (value, i) => [
            `CV${i + 1}`,
            value,
            100 * result.shares[i],
          ]),
        },
        caption: 'An eigenvalue is the sum of squares between groups divided by that within them.',
      },
    ],
    leadsWithTable: true,
    axisCount: result.shares.length,
    longTables: [
      specimenTable(
        context.fit,
        'Canonical variate scores',
        [label, 'Assigned when left out', ...axisNames('CV', scores)],
        (row) => [levels[codes[row]], levels[assigned[row]], ...rowOf(scores, row)],
      ),
    ],
    methods: [
      `Canonical variates of ${label} were computed from the first ${kept}. Specimens were classified by leave-one-out cross-validation on those components, by Mahalanobis distance with equal prior probabilities, and the shape change of each variate was found by regressing shape on its scores.`,
    ],
  };
}

export function plotCva(
  result: CanonicalVariates,
  context: FindingContext,
  { axes }: { axes: [number, number] },
): CaptionedPlot[] {
  return [variatesPlot(result, context, axes)];
}
