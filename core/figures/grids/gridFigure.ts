import type { Matrix } from '../../linalg/matrix';
import type { Displacement, Grid } from '../../shape/deformation/deformationGrid';
import type { Lattice } from '../../shape/deformation/lattice';
import { KEY_HEIGHT } from '../colourKey';
import { type Drawing, figure, inset, stroke } from '../Figure';
import { outlineChangeFigure } from '../outlines/outlineFigures';
import { turned, widestView } from '../shapes/camera';
import { pointMarks } from '../shapes/pointMarks';
import { fitProjection, type Projection } from '../shapes/projection';
import {
  arrowMarks,
  axisTriad,
  landmarkMarks,
  landmarkRadius,
  linkMarks,
  numberMarks,
} from '../shapes/shapeMarks';
import { type Content, pathThrough, type Pixel } from '../svg/markup';
import { expansionMarks } from './expansionMarks';

/** More vectors than this would hide one another, so they are thinned. */
const MOST_VECTORS = 150;

/** Displacements, each with how much of it to apply. */
export type Mixture = readonly (readonly [weight: number, displacement: Displacement])[];

export interface GridFigureOptions {
  title: string;
  showVectors?: boolean;
  showLinks?: boolean;
  showNumbers?: boolean;
  /** The ratio of area or volume at each node, drawn as colour. */
  expansion?: Float64Array | null;
  /** Points drawn hollow, because they are estimates. */
  estimated?: readonly number[];
  /** Points drawn with a ring, because an approximation passes through them. */
  ringed?: readonly number[] | null;
  /** Other states that must also fit, so that the figure keeps still while it is animated or compared. */
  alsoFit?: readonly Mixture[];
  /** Drawn beneath the grid. */
  underlay?: (projection: Projection) => Content;
}

/** The grid's nodes and shape, moved by a mixture. */
export function displaced({ lattice, shape }: Grid, mixture: Mixture): Displacement {
  const moved = (base: Matrix, part: keyof Displacement): Matrix => {
    const data = base.data.slice();
    for (const [weight, displacement] of mixture) {
      const change = displacement[part].data;
      for (let i = 0; i < data.length; i++) data[i] += weight * change[i];
    }
    return { ...base, data };
  };
  return { nodes: moved(lattice.nodes, 'nodes'), shape: moved(shape, 'shape') };
}

/** Path data for a lattice's grid lines, given where its nodes are drawn. */
export function gridLines(
  { across, down, stride }: Omit<Lattice, 'nodes'>,
  nodes: readonly Pixel[],
): string {
  const lines: Pixel[][] = [];
  for (let y = 0; y < down; y += stride) lines.push(nodes.slice(y * across, (y + 1) * across));
  for (let x = 0; x < across; x += stride) {
    lines.push(Array.from({ length: down }, (_, y) => nodes[y * across + x]));
  }
  return lines.map((line) => pathThrough(line)).join('');
}

/** A spline's grid, with the shape that it carries. */
export function gridFigure(grid: Grid, mixture: Mixture, look: GridFigureOptions): Drawing {
  const {
    title,
    showVectors = false,
    showLinks = true,
    showNumbers = false,
    expansion,
    alsoFit = [],
  } = look;
  const { lattice, points, links } = grid;
  const now = displaced(grid, mixture);
  const states = [now, ...alsoFit.map((each) => displaced(grid, each))];
  if (grid.isOutline) {
    const others = states.map(({ shape }) => shape);
    return outlineChangeFigure({ title, from: grid.shape, to: now.shape, alsoFit: others });
  }
  const extent = [grid.shape, ...states.flatMap(({ nodes, shape }) => [nodes, shape])];
  const oblique =
    grid.shape.columns === 3 ? turned(widestView(lattice.nodes), -0.3, -0.5) : undefined;

  const every = Math.ceil(points.length / MOST_VECTORS);
  const sparse = points.filter(({ kind }) => kind === 'landmark').length <= MOST_VECTORS;
  const thinned = <Item>(items: readonly Item[]): Item[] =>
    items.filter((_, row) => row % every === 0 || (sparse && points[row].kind === 'landmark'));

  return (options) => {
    const { theme } = options;
    const camera = oblique && (options.camera ?? oblique);
    const small = Math.min(options.width, options.height) < 260;
    const box = inset(options, small ? 6 : 14);
    if (expansion) box.height -= KEY_HEIGHT;
    const projection = fitProjection(extent, box, camera);
    const [nodes, before, after] = [now.nodes, grid.shape, now.shape].map(projection.pixels);
    const radius = landmarkRadius(points.length, options);
    const drawn = figure(
      title,
      options,
      look.underlay?.(projection),
      expansion && expansionMarks(lattice, nodes, expansion, options),
      stroke(gridLines(lattice, nodes), theme.grid, small ? 0.5 : 0.7),
      showVectors &&
        showLinks &&
        linkMarks(before, links, theme.muted, 1, { 'stroke-dasharray': '3 4' }),
      showLinks && linkMarks(after, links, theme.ink, small ? 1.1 : 1.7),
      showVectors && [
        landmarkMarks(thinned(before), {
          radius: 0.7 * radius,
          fill: theme.grid,
          outline: theme.background,
          points: thinned(points),
        }),
        arrowMarks(thinned(before), thinned(after), theme.vector, radius),
      ],
      pointMarks(after, { ...look, radius, theme, points }),
      showNumbers && numberMarks(after, points, theme),
      camera && !small && axisTriad(camera, options),
    );
    return { ...drawn, camera };
  };
}
