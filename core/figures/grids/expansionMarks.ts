import { contours, interpolateLab, range, scaleLinear } from 'd3';

import type { Lattice } from '../../shape/deformation/lattice';
import { colourKey, ratioScale } from '../colourKey';
import type { FigureOptions } from '../Figure';
import { type Content, element, pathThrough, type Pixel } from '../svg/markup';

const BANDS = 21;

/** Path data for where `values` reach each threshold, carried onto the deformed lattice. */
function regions(
  { across, down }: Lattice,
  nodes: readonly Pixel[],
  values: number[],
  thresholds: number[],
): string[] {
  // d3 puts each value at the middle of a unit square.
  const carry = ([u, v]: number[]): Pixel => {
    const [x, y] = [
      Math.max(0, Math.min(across - 1, u - 0.5)),
      Math.max(0, Math.min(down - 1, v - 0.5)),
    ];
    const [i, j] = [Math.min(across - 2, Math.floor(x)), Math.min(down - 2, Math.floor(y))];
    const mix = (axis: number): number => {
      const along = (at: number): number =>
        nodes[at][axis] + (x - i) * (nodes[at + 1][axis] - nodes[at][axis]);
      const [low, high] = [along(j * across + i), along((j + 1) * across + i)];
      return low + (y - j) * (high - low);
    };
    return [mix(0), mix(1)];
  };
  const tracer = contours().size([across, down]);
  return thresholds.map((threshold) =>
    tracer
      .contour(values, threshold)
      .coordinates.flat()
      .map((ring) => pathThrough(ring.map(carry), true))
      .join(''),
  );
}

/** Local expansion in colour, on a log scale so that halving and doubling look alike, with its key. */
export function expansionMarks(
  lattice: Lattice,
  nodes: readonly Pixel[],
  ratios: Float64Array,
  options: FigureOptions,
): Content {
  const { theme } = options;
  const farthest = ratios.reduce(
    (most, ratio) => (ratio > 0 ? Math.max(most, ratio, 1 / ratio) : most),
    1,
  );
  const folded = ratios.some((ratio) => ratio <= 0);
  const measure = lattice.nodes.columns === 3 ? 'volume' : 'area';
  const { end, labels } = ratioScale(farthest, farthest, measure);
  const colour = scaleLinear([0, (BANDS - 1) / 2, BANDS - 1], theme.diverging).interpolate(
    interpolateLab,
  );
  const thresholds = range(BANDS).map((band) =>
    band === 0 ? -Number.MAX_VALUE : end ** ((2 * band) / BANDS - 1),
  );
  const bands = regions(lattice, nodes, [...ratios], thresholds);
  const [fold] = regions(
    lattice,
    nodes,
    Array.from(ratios, (ratio) => -ratio),
    folded ? [0] : [],
  );

  const ramp = range(BANDS).map(colour);
  return [
    bands.map((d, band) => d && element('path', { d, fill: ramp[band], 'fill-rule': 'evenodd' })),
    fold && element('path', { d: fold, fill: theme.alarm, stroke: theme.alarm, 'stroke-width': 2 }),
    colourKey({ ramp, labels, folded }, options, theme.alarm),
  ];
}
