import { type Drawing, figure, inset, stroke } from '../../core/figures/Figure';
import { panels } from '../../core/figures/panels';
import { fitProjection } from '../../core/figures/shapes/projection';
import { linkMarks } from '../../core/figures/shapes/shapeMarks';
import { dotsAt, pathThrough } from '../../core/figures/svg/markup';
import { columnOf, type Matrix } from '../../core/linalg/matrix';
import { fitSpline } from '../../core/spline/prepareSpline';
import { randomWarp } from '../../core/spline/randomWarp';
import type { Chapter } from './Chapter';
import { FISH, FISH_LINKS } from './fish';
import { METHODS, subsetTrials } from './subsetTrials';
import { brief, deviationOf, meanOf, medianOf, verdict } from './summaries';

const ENERGY = 0.3;
const TRIALS = 100;

function missFigure(
  title: string,
  target: Matrix,
  mapped: Matrix,
  subset: number[],
  extent: Matrix[],
): Drawing {
  return (options) => {
    const { theme } = options;
    const [wanted, reached] = [target, mapped].map(
      fitProjection(extent, inset(options, 10)).pixels,
    );
    return figure(
      title,
      options,
      linkMarks(wanted, FISH_LINKS, theme.grid, 1),
      stroke(wanted.map((point, i) => pathThrough([point, reached[i]])).join(''), theme.vector, 1),
      stroke(dotsAt(subset.map((row) => reached[row])), theme.accent, 7),
      stroke(dotsAt(reached), theme.ink, 3),
    );
  };
}

/** Donato and Belongie's Figure 8, and their comparison of estimates of the energy. */
export function crowdedSubset(): Chapter {
  const along = columnOf(FISH, 0);
  const tail = [...along.keys()].sort((a, b) => along[b] - along[a]).slice(0, 15);
  const target = randomWarp(FISH, 2 * ENERGY);
  const mapped = METHODS.map(({ options }) =>
    fitSpline(FISH, target, { ...options, subset: tail }).map(FISH),
  );
  const parts = METHODS.map(({ label }, k) => ({
    label,
    drawing: missFigure(label, target, mapped[k], tail, [target, ...mapped]),
  }));
  const crowded = subsetTrials(FISH, { energy: ENERGY, trials: TRIALS, subset: tail });
  const spread = subsetTrials(FISH, { energy: ENERGY, trials: TRIALS, subset: 0.2 });
  const wins = crowded[2].errors.filter((error, trial) => error < crowded[1].errors[trial]).length;
  const deviations = spread.map(({ energies }) => deviationOf(energies));
  return [
    '## Donato and Belongie: a crowded subset',
    `The fish is warped at random with bending energy ${ENERGY} per axis, and the subset is the 15 points at the back of its tail (blue). Orange lines join the mapped points to their targets.`,
    {
      name: 'crowded-subset',
      drawing: panels('A crowded subset', parts, 2),
      height: 520,
      alt: 'How far each method misses when the subset lies in the tail',
    },
    {
      title: `${TRIALS} random warps of the fish`,
      columns: [
        'Method',
        'Median error, tail subset',
        'Mean energy, random 20%',
        'Its standard deviation',
      ],
      rows: METHODS.map(({ label }, k) => [
        label,
        medianOf(crowded[k].errors),
        meanOf(spread[k].energies),
        deviations[k],
      ]),
    },
    [
      verdict(
        wins > TRIALS / 2,
        'Method 3 beats Method 2 on a crowded subset',
        `As printed, it has the smaller error in ${wins} of ${TRIALS} trials. Unsmoothed, Method 2 is least squares over a space that holds every fit Method 3 can make, so it cannot lose at the data points.`,
      ),
      verdict(
        deviations[2] < deviations[1],
        'Method 3 estimates the energy with less variance than Method 2',
        `The paper gives 0.29 ± 0.13 for Method 2 and 0.25 ± 0.06 for Method 3. Here they give ${[1, 2].map((k) => `${brief(meanOf(spread[k].energies))} ± ${brief(deviations[k])}`).join(' and ')}, so neither printed estimate is near the true ${ENERGY}.`,
      ),
    ].join('\n'),
  ];
}
