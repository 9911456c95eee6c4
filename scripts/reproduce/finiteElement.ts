import type { Drawing } from '../../core/figures/Figure';
import { meshFigure } from '../../core/figures/mesh/meshFigure';
import { paintMesh } from '../../core/figures/mesh/paintMesh';
import { fitPose, viewOf } from '../../core/figures/mesh/Pose';
import { panels } from '../../core/figures/panels';
import { AXIS_VIEWS, turned } from '../../core/figures/shapes/camera';
import { toRows } from '../../core/linalg/matrix';
import { isoSurface } from '../../core/mesh/isoSurface';
import { shownMesh } from '../../core/mesh/shownMesh';
import { asPoints } from '../../core/mesh/warpMesh';
import { reportMedia } from '../../core/workbench/reportMedia';
import type { Chapter } from './Chapter';
import { MODEL_PROBLEMS, solveModelProblem } from './modelProblems';
import { fitSphereExample, SPHERE_EXAMPLES, type SphereExample } from './sphereExamples';
import { brief, medianOf, verdict } from './summaries';

const CELLS = [4, 8, 16, 32, 64];
const PANEL = 280;
/** The iterations that the paper's finest grids took. */
const MOST_ITERATIONS = 7;
/** Smaller errors are the solver's, and have no rate. */
const SOLVER_ERROR = 1e-7;

const exponential = (value: number): string => value.toExponential(2).replace('-', '−');

function convergence(): Chapter {
  const runs = MODEL_PROBLEMS.map((problem) =>
    CELLS.map((cells) => solveModelProblem(problem, cells)),
  );
  const rate = (errors: number[], i: number): number | null =>
    i === 0 || errors[i] < SOLVER_ERROR
      ? null
      : Number(Math.log2(errors[i - 1] / errors[i]).toFixed(2));
  const rows = runs.flatMap((results, problem) => {
    const [errors, gradientErrors] = [
      results.map(({ error }) => error),
      results.map((r) => r.gradientError),
    ];
    return results.map(({ iterations }, i) => [
      problem + 1,
      CELLS[i],
      exponential(errors[i]),
      rate(errors, i),
      gradientErrors[i] < SOLVER_ERROR ? '< 1e−7' : exponential(gradientErrors[i]),
      rate(gradientErrors, i),
      iterations,
    ]);
  });
  const rates = runs.map(
    (results) =>
      rate(
        results.map(({ error }) => error),
        CELLS.length - 1,
      ) ?? NaN,
  );
  const most = Math.max(...runs.flat().map(({ iterations }) => iterations));
  return [
    '## Stals and Roberts: convergence of the finite-element spline',
    'The four biharmonic functions of their Table 1 are fitted in the unit cube, with α = 1, data on a lattice of 17³ points, exact boundary values and a tolerance of 10⁻⁸. Errors are L² norms of f and of the first component u of its discrete gradient; a rate is log₂ of the ratio of successive errors. The paper used another mesh, so the rate is what should agree, and not the digits.',
    {
      title: 'Model problems',
      columns: [
        'Problem',
        'Cells a side',
        'Error of f',
        'Rate',
        'Error of u',
        'Rate',
        'Iterations',
      ],
      rows,
    },
    [
      verdict(
        rates.every((each) => each >= 1.9),
        'f converges as h²',
        `The last rates are ${rates.map((each) => each.toFixed(2)).join(', ')}.`,
      ),
      verdict(
        most <= MOST_ITERATIONS,
        `conjugate gradients need at most ${MOST_ITERATIONS} iterations`,
        `The most here is ${most}.`,
      ),
    ].join('\n'),
  ];
}

interface Example {
  label: string;
  drawing: Drawing;
  row: (string | number)[];
  /** The median distance from the true sphere of the surface's vertices on the side with data. */
  error: number;
  /** The least x on the surface. The data of a hemisphere stop at 0.5. */
  reach: number;
}

async function example(given: SphereExample): Promise<Example> {
  const fit = fitSphereExample(given);
  const surface = isoSurface(fit, fit.level);
  const vertices = toRows(asPoints(surface.positions));
  const withData = vertices.filter(([x]) => !given.half || x > 0.5);
  const error = medianOf(
    withData.map((point) => Math.abs(Math.hypot(...point.map((x) => x - 0.5)) - 1 / 3)),
  );
  const reach = vertices.reduce((least, [x]) => Math.min(least, x), 1);
  const mesh = shownMesh(surface);
  const pose = { ...fitPose([], turned(AXIS_VIEWS.XZ, 0.6, 0.3)), centre: [0.5, 0.5, 0.5] };
  const raster = paintMesh(mesh, viewOf(pose, PANEL, PANEL), {
    density: 2,
    background: [255, 255, 255, 255],
  });
  const address = await reportMedia.embedImage(raster);
  return {
    label: given.title,
    drawing: meshFigure(given.title, { mesh }, pose, () => address),
    row: [
      given.title,
      fit.points,
      given.alpha.toExponential(0).replace('-', '−'),
      fit.iterations,
      fit.level,
      error,
      reach,
    ],
    error,
    reach,
  };
}

/** The convergence tables and the three iso-surfaces of Stals and Roberts (2005). */
export async function finiteElement(): Promise<Chapter> {
  const examples = await Promise.all(SPHERE_EXAMPLES.map(example));
  const [sphere, half, layered] = examples;
  return [
    ...convergence(),
    '## Stals and Roberts: three iso-surfaces',
    'Random points of value 1 lie on a sphere of radius 1/3 in the unit cube, with zero boundary values, 40 cells a side and a tolerance of 10⁻³. The hemisphere keeps those with x above 0.5; the last example adds an inner layer of radius 1/6 and value 0. Each surface is drawn at the mean fitted value of the points of value 1. The error is the median distance of its vertices from the sphere, on the side with data.',
    {
      name: 'iso-surfaces',
      drawing: panels('Iso-surfaces', examples),
      height: PANEL + 22,
      alt: 'The iso-surfaces of a sphere, a hemisphere and a hemisphere with two layers',
    },
    {
      title: 'Iso-surfaces',
      columns: ['Data', 'Points', 'α', 'Iterations', 'Level', 'Error', 'Least x'],
      rows: examples.map(({ row }) => row),
    },
    [
      verdict(
        sphere.error < 1 / 40,
        'the iso-surface recovers the sphere',
        `Its error is ${brief(40 * sphere.error)} of a cell.`,
      ),
      verdict(
        half.reach < 0.5 - 1 / 40,
        'the spline tries to fill in the missing half',
        `The surface closes, and reaches back to x = ${brief(half.reach)}.`,
      ),
      verdict(
        layered.error < half.error,
        'an inner layer makes the surface follow the hemisphere more closely',
        `The error goes from ${brief(half.error)} to ${brief(layered.error)}.`,
      ),
    ].join('\n'),
  ];
}
