import { formatNumber, formatPercent } from '../../common/words';
import { type Matrix, rowOf } from '../../linalg/matrix';
import type { CaptionedPlot, Description, FindingContext, LongTable } from '../Finding';
import { gridPlot } from '../presentation/plots';
import { anovaTable, coordinateNames } from '../presentation/tables';
import { ifTested, paragraph, verdict } from '../presentation/wording';
import type { Symmetry } from './analyseSymmetry';

const SOURCES = ['Individuals', 'Directional', 'Fluctuating', 'Error'];

export function plotSymmetry(
  { anova, directional, fluctuating }: Symmetry,
  context: FindingContext,
): CaptionedPlot[] {
  const { labels, from, to } = directional;
  const fluctuations = fluctuating
    ? gridPlot(
        context,
        'Fluctuating asymmetry',
        [fluctuating.axis.low, fluctuating.axis.high].map(({ shape }, end) => ({
          label: end === 0 ? 'Lowest individual' : 'Highest individual',
          from: fluctuating.mean,
          to: shape,
        })),
        `The main way in which individuals depart from the average asymmetry, which holds ${formatPercent(fluctuating.share, 0)} of that variation.`,
      )
    : [];
  return [
    {
      plot: {
        kind: 'bars',
        title: 'Sources of variation',
        xLabel: 'Source',
        yLabel: 'Sum of squares (%)',
        bars: anova.map(({ r2 }, i) => ({ label: SOURCES[i], value: 100 * r2, muted: i === 3 })),
      },
      caption:
        'How the variation in shape divides between individuals, the two kinds of asymmetry and, with replicates, measurement error.',
    },
    ...gridPlot(
      context,
      'Directional asymmetry',
      [{ label: `From ${labels[0]} to ${labels[1]}`, from, to }],
      'The way in which the sides differ on average, over all individuals.',
    ),
    ...fluctuations,
  ];
}

function longTablesOf(
  { individuals, symmetric, asymmetry }: Symmetry,
  { fit }: FindingContext,
): LongTable[] {
  const component = (title: string, values: Matrix): LongTable => ({
    title,
    build: () => ({
      columns: ['Individual', ...coordinateNames(fit)],
      rows: individuals.map(({ name }, i) => [name, ...rowOf(values, i)]),
    }),
  });
  return [
    {
      title: 'Asymmetry of each individual',
      build: () => ({
        columns: ['Individual', 'Total asymmetry', 'Fluctuating asymmetry'],
        rows: individuals.map(({ name, total, fluctuating }) => [name, total, fluctuating]),
      }),
    },
    component('Symmetric component', symmetric),
    component('Asymmetric component', asymmetry),
  ];
}

/** How the two sides differ. */
export function describeSymmetry(result: Symmetry, context: FindingContext): Description {
  const { kind, anova, sizeAnova, mirroredSide } = result;
  const [, side, interaction] = anova;
  const replicated = anova.length === 4;
  const times =
    interaction.f === null
      ? ''
      : `, with a mean square ${formatNumber(interaction.f, 2)} times as large`;
  const sizeTable = sizeAnova && {
    table: anovaTable('Symmetry of centroid size', sizeAnova),
    caption: 'The same lines, for the size of each side.',
  };
  return {
    answer: paragraph(
      `Individuals account for ${formatPercent(anova[0].r2)} of the variation and asymmetry for ${formatPercent(side.r2 + interaction.r2)}.`,
      verdict(side, [
        'The sides differ consistently, which is directional asymmetry',
        'There is no clear directional asymmetry',
      ]),
      replicated
        ? verdict(interaction, [
            `Fluctuating asymmetry exceeds measurement error${times}`,
            'Fluctuating asymmetry cannot be told from measurement error',
          ])
        : 'Without replicates, fluctuating asymmetry cannot be told from measurement error.',
      mirroredSide !== null &&
        `The sides were mirror images, so “${mirroredSide}” was mirrored for this analysis.`,
    ),
    tables: [
      {
        table: anovaTable(`Procrustes ANOVA of ${kind} symmetry`, anova),
        caption:
          'Side is directional asymmetry and individual × side is fluctuating asymmetry, which means something only when it exceeds the error.',
      },
      ...(sizeTable ? [sizeTable] : []),
    ],
    leadsWithTable: true,
    toMirror: result.toMirror,
    longTables: longTablesOf(result, context),
    methods: [
      kind === 'matching'
        ? `Matching symmetry was analysed by Procrustes ANOVA of both sides, superimposed together${mirroredSide === null ? '' : ` after mirroring “${mirroredSide}”`} (Klingenberg et al. 2002).`
        : 'Object symmetry was analysed by Procrustes ANOVA of every specimen and its mirrored, relabelled copy, with squares summed over both (Klingenberg et al. 2002).',
      ...(kind === 'object' && context.fit.sliding
        ? [
            'For this analysis the semilandmarks slid towards the symmetric form of the mean, so that its chance asymmetry was not copied into every specimen.',
          ]
        : []),
      `The F ratios of individual and side use their interaction${replicated ? ', and that of the interaction uses the error between replicates' : ''}; degrees of freedom are not multiplied by the number of shape variables.`,
      ...ifTested(
        context.study,
        (count) =>
          `Each was tested by ${count}; for side, by swapping the sides of individuals at random.`,
      ),
    ],
  };
}
