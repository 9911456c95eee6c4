import { interpolateLab, lab, scaleLinear } from 'd3';

import { formatNumber } from '../../common/words';
import type { Matrix } from '../../linalg/matrix';
import type { WarpSurface, WarpSurfaces } from '../../shape/deformation/warpSurfaces';
import { type Drawing, figure, inset, stroke } from '../Figure';
import { panels } from '../panels';
import { extentOf } from '../plots/plotFrame';
import { AXIS_VIEWS, turned } from '../shapes/camera';
import { pointMarks } from '../shapes/pointMarks';
import { fitProjection } from '../shapes/projection';
import { landmarkRadius, linkMarks, numberMarks } from '../shapes/shapeMarks';
import { element, pathThrough } from '../svg/markup';
import { LIGHT } from '../theme';

/** Heights have no unit: the surface is this tall, and this far above the shape, per unit of width. */
const RELIEF = 0.3;
const CLEARANCE = 0.2;

/** More numbers than this pile up on the foreshortened floor. */
const MOST_NUMBERED = 25;

const OBLIQUE = turned(turned(AXIS_VIEWS.XZ, -0.35, 0), 0, 0.56);

function pointsOf(count: number, point: (i: number) => number[]): Matrix {
  const data = new Float64Array(3 * count);
  for (let i = 0; i < count; i++) data.set(point(i), 3 * i);
  return { rows: count, columns: 3, data };
}

/** A principal warp as a surface, with the shape drawn on it and on the floor below. */
export function warpSurfaceFigure(
  { grid, footprint }: WarpSurfaces,
  surface: WarpSurface,
): Drawing {
  const { across, down, stride } = grid.lattice;
  const { points, links } = grid;
  const [lowest, highest] = extentOf(surface.heights);
  const side = Math.max(across, down);
  const lift = scaleLinear([lowest, highest], [CLEARANCE * side, (CLEARANCE + RELIEF) * side]);
  const place = (i: number): number[] => [footprint.data[2 * i], footprint.data[2 * i + 1]];
  const nodes = pointsOf(across * down, (i) => [
    i % across,
    Math.floor(i / across),
    lift(surface.heights[i]),
  ]);
  const floor = pointsOf(4, (i) => [i % 3 === 0 ? 0 : across - 1, i < 2 ? 0 : down - 1, 0]);
  const below = pointsOf(points.length, (i) => [...place(i), 0]);
  const above = pointsOf(points.length, (i) => [...place(i), lift(surface.pointHeights[i])]);

  return (options) => {
    const { theme } = options;
    const camera = options.camera ?? OBLIQUE;
    const small = Math.min(options.width, options.height) < 260;
    const { pixels, nearness } = fitProjection(
      [nodes, floor],
      inset(options, small ? 6 : 18),
      camera,
    );
    const [at, near] = [pixels(nodes), nearness(nodes)];
    const [low, , high] = theme.diverging;
    const colour = scaleLinear(
      [lowest, (lowest + highest) / 2, highest],
      [low, '#eef0f2', high],
    ).interpolate(interpolateLab);

    const step = small ? stride : 1;
    const facets: number[][] = [];
    for (let y = 0; y + step < down; y += step) {
      for (let x = 0; x + step < across; x += step) {
        const first = y * across + x;
        facets.push([first, first + step, first + step * (across + 1), first + step * across]);
      }
    }
    // Farthest first, so that nearer facets cover them.
    facets.sort((a, b) => near[a[0]] + near[a[2]] - near[b[0]] - near[b[2]]);
    const sheet = facets.map((corners) => {
      const fill = colour((surface.heights[corners[0]] + surface.heights[corners[2]]) / 2);
      const d = pathThrough(
        corners.map((corner) => at[corner]),
        true,
      );
      return element('path', { d, fill, stroke: lab(fill).darker(0.7).formatHex() });
    });

    const [feet, tops] = [pixels(below), pixels(above)];
    const radius = landmarkRadius(points.length, options);
    const ground = [
      stroke(pathThrough(pixels(floor), true), theme.grid, 0.6),
      linkMarks(feet, links, theme.muted, 1),
      !small &&
        points.length <= 60 &&
        stroke(feet.map((foot, i) => pathThrough([foot, tops[i]])).join(''), theme.grid, 0.6, {
          'stroke-dasharray': '2 3',
        }),
      pointMarks(feet, { radius: 0.8 * radius, theme: { ...theme, ink: theme.muted }, points }),
      !small &&
        points.filter(({ kind }) => kind === 'landmark').length <= MOST_NUMBERED &&
        numberMarks(feet, points, theme),
    ];
    const roof = [
      element('g', { 'stroke-width': 0.4 }, sheet),
      // The surface is pale in either theme.
      pointMarks(tops, { radius, theme: LIGHT, points }),
    ];
    const seenFromAbove = camera[2][2] >= 0;
    return {
      ...figure(
        `Principal warp ${surface.number}`,
        options,
        seenFromAbove ? [ground, roof] : [roof, ground],
      ),
      camera,
    };
  };
}

/** An approximate principal warp with the exact one, side by side or, in a tall figure, stacked. */
export function warpPairFigure(
  shape: WarpSurfaces,
  approximate: WarpSurface,
  exact: WarpSurface,
): Drawing {
  const parts = [
    {
      label: `Approximate, λ ≈ ${formatNumber(approximate.eigenvalue)}`,
      drawing: warpSurfaceFigure(shape, approximate),
    },
    {
      label: `Exact, λ = ${formatNumber(exact.eigenvalue)}`,
      drawing: warpSurfaceFigure(shape, exact),
    },
  ];
  const title = `Principal warp ${exact.number}, approximate and exact`;
  return (options) => panels(title, parts, options.width > 1.3 * options.height ? 2 : 1)(options);
}
