import { InputError } from '../../core/common/InputError';
import { type Drawing, figure, inset, stroke } from '../../core/figures/Figure';
import { panels } from '../../core/figures/panels';
import { dotsAt, pathThrough, type Pixel } from '../../core/figures/svg/markup';
import { fromRows } from '../../core/linalg/matrix';
import { parseKernel } from '../../core/spline/parseKernel';
import { fitSpline } from '../../core/spline/prepareSpline';
import type { Chapter } from './Chapter';
import { brief, verdict } from './summaries';

/** The paper's kernels and parameters, each with the spacing of the grid. */
// prettier-ignore
const CASES: [string, number][] = [
  ['thin-plate', 1], ['linear', 1], ['r-log-r', 50], ['r-log-r', 1], ['power:0.5', 1], ['power:1.5', 1], ['power:2.5', 1], ['power:3', 1],
  ['multiquadric:6.52', 1], ['multiquadric:100', 1], ['inverse-multiquadric:1', 1], ['inverse-multiquadric:100', 1], ['inverse-multiquadric:1000', 1],
  ['shifted-thin-plate:1', 1], ['shifted-thin-plate:10', 1], ['gaussian:1', 1], ['gaussian:3', 1], ['gaussian:10', 1], ['gaussian:30', 1],
  ['exponential:100', 1], ['shifted-log:100', 1], ['shifted-inverse:100', 1],
];
const TABULATED = [0.5, 1.5, 3, 4];
const PLOTTED = Array.from({ length: 161 }, (_, i) => i / 20 - 4);
const [LOWEST, HIGHEST] = [-0.5, 1.2];

type Section = { heights: (xs: number[]) => number[]; doubtful: boolean } | null;

/** The surface along y = 0, at distances in grid spacings; `null` where the fit is refused. */
function sectionOf(kernel: string, spacing: number): Section {
  const grid = Array.from({ length: 25 }, (_, i) => [(i % 5) - 2, Math.floor(i / 5) - 2]);
  const source = fromRows(grid.map((point) => point.map((x) => x * spacing)));
  const raised = fromRows(grid.map(([x, y]) => [Number(x === 0 && y === 0)]));
  try {
    const { map, warnings } = fitSpline(source, raised, { kernel: parseKernel(kernel) });
    return {
      heights: (xs) => [...map(fromRows(xs.map((x) => [x * spacing, 0]))).data],
      doubtful: warnings.length > 0,
    };
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

function sectionFigure(title: string, heights: number[]): Drawing {
  return (options) => {
    const { theme } = options;
    const box = inset(options, 6);
    const at = (x: number, height: number): Pixel => [
      box.x + (box.width * (x + 4)) / 8,
      box.y + (box.height * (HIGHEST - height)) / (HIGHEST - LOWEST),
    ];
    return figure(
      title,
      options,
      stroke(pathThrough([at(-4, 0), at(4, 0)]), theme.grid, 0.6),
      stroke(pathThrough(PLOTTED.map((x, i) => at(x, heights[i]))), theme.accent, 1.6),
      stroke(dotsAt([-2, -1, 0, 1, 2].map((x) => at(x, Number(x === 0)))), theme.ink, 4),
    );
  };
}

/** Chen and Geman's Example 2. */
export function raisedCentre(): Chapter {
  const results = CASES.map(([kernel, spacing]) => ({
    label: kernel === 'r-log-r' ? `${kernel}, s = ${spacing}` : kernel,
    section: sectionOf(kernel, spacing),
  }));
  const parts = results.flatMap(({ label, section }) =>
    section ? { label, drawing: sectionFigure(label, section.heights(PLOTTED)) } : [],
  );
  const [thinPlate, linear, pixelLike, unit] = results.map(({ section }) =>
    Math.abs(section?.heights([4])[0] ?? NaN),
  );
  const refused = results.filter(({ section }) => !section).map(({ label }) => `\`${label}\``);
  return [
    '## Chen and Geman: Example 2, raising one point',
    'The centre of a 5 × 5 grid of spacing s is raised to 1, and the rest stay at 0. Curves show the surface along y = 0, from −4s to 4s. The spacing is 1, as in the paper, unless stated.',
    {
      name: 'raised-centre',
      drawing: panels('Example 2 with each kernel', parts, 4),
      height: 125 * Math.ceil(parts.length / 4),
      alt: 'Sections through the surface for each kernel',
    },
    {
      title: 'Height along y = 0',
      columns: ['Kernel', ...TABULATED.map((x) => `x = ${x}s`), 'Conditioning'],
      rows: results.map(({ label, section }) =>
        section
          ? [
              label,
              ...section
                .heights(TABULATED)
                .map((height) => height.toFixed(section.doubtful ? 2 : 5).replace('-', '−')),
              section.doubtful ? 'warned' : '',
            ]
          : [label, ...TABULATED.map(() => null), 'refused'],
      ),
    },
    [
      verdict(
        linear < thinPlate / 2,
        'the thin-plate spline rises far from the control points, and r keeps the change local',
        `At 4s their heights are ${brief(thinPlate)} and ${brief(linear)} in size.`,
      ),
      verdict(
        unit < thinPlate,
        'r ln r is as local as r on this grid',
        `At the paper's spacing of 1 it reaches ${brief(unit)} at 4s. The kernel is not scale-free, and is local only at pixel-like distances: ${brief(pixelLike)} at a spacing of 50.`,
      ),
      verdict(
        refused.length === 0,
        'the curves for the flattest kernels',
        `In double precision ${refused.join(', ')} are too ill-conditioned to trust, and are refused. Rounding error would leave a digit or two of their weights at best.`,
      ),
    ].join('\n'),
  ];
}
