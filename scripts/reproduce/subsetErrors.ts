import { type Drawing, figure, stroke } from '../../core/figures/Figure';
import { panels } from '../../core/figures/panels';
import { plotFrame } from '../../core/figures/plots/plotFrame';
import { dotsAt, element, pathThrough, type Pixel } from '../../core/figures/svg/markup';
import type { Chapter } from './Chapter';
import { GRID, METHODS, type Outcomes, subsetTrials } from './subsetTrials';
import { brief, deviationOf, meanOf, medianOf, verdict } from './summaries';

const PERCENTAGES = [5, 10, 20, 30, 40, 50, 60, 70, 80, 90];
const TABULATED = [5, 10, 30, 50];
const DECADES = [-2, -1, 0, 1, 2, 3];
const DASHES = ['none', '6 3', '2 3', 'none'];

/** Means and one standard deviation, on a log scale. Bars that would pass its ends stop there. */
function errorFigure(title: string, series: Outcomes[][]): Drawing {
  return (options) => {
    const domain = [DECADES[0], DECADES[DECADES.length - 1]] as const;
    const ticks = DECADES.map((power): [number, string] => [power, String(10 ** power)]);
    const { x, y, box, axes } = plotFrame(
      {
        x: { label: 'Subset (% of the points)', domain: [0, 92], padding: 0 },
        y: { label: 'Mean squared distance', domain, ticks, padding: 0 },
      },
      options,
    );
    const heightOf = (value: number): number =>
      y(Math.min(domain[1], Math.log10(Math.max(10 ** domain[0], value))));
    const lines = METHODS.map(({ label }, k) => {
      const colour = options.theme.groups[k];
      const at = (i: number, deviations: number): Pixel => {
        const { errors } = series[i][k];
        return [
          x(PERCENTAGES[i]) + 3 * (k - 1.5),
          heightOf(meanOf(errors) + deviations * deviationOf(errors)),
        ];
      };
      const means = series.map((_, i) => at(i, 0));
      const [left, top] = [box.x + box.width - 150, box.y + 10 + 16 * k];
      return [
        stroke(series.map((_, i) => pathThrough([at(i, -1), at(i, 1)])).join(''), colour, 1),
        stroke(`${pathThrough(means)}M${left - 28} ${top}h22`, colour, 1.6, {
          'stroke-dasharray': DASHES[k],
        }),
        stroke(dotsAt(means), colour, 5),
        element('text', { x: left, y: top + 4 }, label),
      ];
    });
    return figure(title, options, axes, lines);
  };
}

/** Donato and Belongie's Figure 5. */
export function subsetErrors(): Chapter {
  const run = (energy: number, trials: number, percentages: number[]): Outcomes[][] =>
    percentages.map((percentage) =>
      subsetTrials(GRID, { energy, trials, subset: percentage / 100 }),
    );
  const parts = [0.3, 0.8].map((energy) => {
    const label = `Bending energy ${energy} per axis`;
    return { label, drawing: errorFigure(label, run(energy, 20, PERCENTAGES)) };
  });
  const many = run(0.8, 200, TABULATED);
  const [sparse, , third] = many;
  const [perAxis, meansPerAxis] = [medianOf, meanOf].map((average) =>
    third.slice(0, 3).map(({ errors }) => average(errors) / 2),
  );
  const medians = many.map((outcomes) => outcomes.map(({ errors }) => medianOf(errors)));
  const [printed2, printed3, corrected] = sparse.slice(1).map(({ errors }) => meanOf(errors));
  const energies = third.map((outcomes) => medianOf(outcomes.energies));
  const negative = third[1].energies.filter((energy) => energy < 0).length;
  return [
    '## Donato and Belongie: error against subset size',
    'The source is their grid of 12 × 12 points on [0, 128]². Each trial draws a random warp and a random subset, and fits every method to them without smoothing. The figure shows the mean and one standard deviation of 20 trials; a bar that would pass the end of the scale stops there.',
    {
      name: 'subset-errors',
      drawing: panels('Error against subset size', parts),
      height: 380,
      alt: 'Error falls with subset size for all four methods',
    },
    {
      title: 'Median of the mean squared distance in 200 trials, at bending energy 0.8 per axis',
      columns: ['Subset', ...METHODS.map(({ label }) => label)],
      rows: medians.map((row, i) => [`${TABULATED[i]}%`, ...row]),
    },
    [
      verdict(
        Math.max(...perAxis) < 2,
        'all three methods have an error under 2 at 30%',
        `That is if the error is counted per axis, as half the squared distance: the medians are ${perAxis.map(brief).join(', ')}. The means are ${meansPerAxis.map(brief).join(', ')}; a few unlucky subsets decide the last.`,
      ),
      verdict(
        medians.every(([first, ...others]) => first > Math.max(...others)),
        'Method 1 has the highest error',
        'It has the highest median at every size in the table.',
      ),
      verdict(
        printed3 < 2 * printed2,
        'Methods 2 and 3 perform about the same',
        `Their medians are close from 30% on, but Method 3 as printed blows up on unlucky subsets. At 5% its mean error is ${brief(printed3)}, against ${brief(printed2)} for Method 2 and ${brief(corrected)} for the corrected form.`,
      ),
      verdict(
        negative === 0,
        'w̃ᵀAw̃ estimates the bending energy in Method 2',
        `As printed, the method drops the side condition. At 30% its estimate of 0.8 has the median ${brief(energies[1])} and is negative in ${negative} of 200 trials. The corrected form gives ${brief(energies[3])}, which is low because a subset cannot make the finest bends.`,
      ),
    ].join('\n'),
  ];
}
