import { group, mean as average, range } from 'd3';

import type { Matrix } from '../../linalg/matrix';
import type { Superimposition } from '../../shape/Superimposition';
import { distanceBetween } from '../../study/polyline';
import { cornerNote, type Drawing, figure, inset } from '../Figure';
import { dotCloud } from '../plots/dotCloud';
import { groupLegend } from '../plots/groupLegend';
import { groupColour, type Groups } from '../plots/groupMarks';
import { widestView } from './camera';
import { fitProjection } from './projection';
import {
  axisTriad,
  canBeNumbered,
  landmarkMarks,
  landmarkRadius,
  linkMarks,
  numberMarks,
} from './shapeMarks';

/** Beyond this, more dots only darken the same clouds. */
const MOST_DOTS = 12_000;
const SMALLEST_MEAN = 1.8;

export type AlignedShapes = Pick<Superimposition, 'aligned' | 'consensus' | 'points' | 'links'> &
  Partial<Pick<Superimposition, 'estimated'>>;

export interface AlignedFigureOptions {
  groups?: Groups | null;
  /** The row of a specimen to pick out. */
  highlight?: number;
  showLegend?: boolean;
  /** Other superimposed specimens that must fit, so that two figures share a scale. */
  alsoFit?: Matrix;
}

/** The superimposed specimens as dots, with their consensus and its links. */
export function alignedFigure(
  { aligned, consensus, points, links, estimated = [] }: AlignedShapes,
  { groups = null, highlight = -1, showLegend = false, alsoFit }: AlignedFigureOptions = {},
): Drawing {
  const shapeOf = (row: number, { data } = aligned): Matrix => ({
    ...consensus,
    data: data.subarray(row * aligned.columns, (row + 1) * aligned.columns),
  });
  const count = Math.min(aligned.rows, Math.ceil(MOST_DOTS / points.length));
  const rows = range(count).map((i) => Math.floor((i * aligned.rows) / count));
  const others = alsoFit ? rows.map((row) => shapeOf(row, alsoFit)) : [];
  const legend = groupLegend(showLegend ? groups : null);
  const squares = rows.map((row) => distanceBetween(shapeOf(row).data, consensus.data) ** 2);
  const scatter = Math.sqrt((average(squares) ?? 0) / points.length);
  const widest = consensus.columns === 3 ? widestView(consensus) : undefined;

  return (options) => {
    const { theme } = options;
    const camera = widest && (options.camera ?? widest);
    const box = inset(options, 24);
    box.width -= legend.width;
    const shown = highlight < 0 ? rows : [...rows, highlight];
    const { pixels, scale } = fitProjection(
      [consensus, ...others, ...shown.map((row) => shapeOf(row))],
      box,
      camera,
    );
    const radius = landmarkRadius(points.length, options);
    // The mean's markers shrink when specimens scatter little, so that they hide none.
    const meanRadius = Math.min(radius, Math.max(SMALLEST_MEAN, 0.6 * scale * scatter));
    const mean = pixels(consensus);
    const picked = highlight < 0 ? null : pixels(shapeOf(highlight));
    const byColour = group(rows, (row) => groupColour(groups?.of[row] ?? -1, theme, groups));
    const clouds = [...byColour].map(([colour, members]) => {
      const dots = members.flatMap((row) =>
        pixels(shapeOf(row)).filter((_, point) => !estimated[row]?.includes(point)),
      );
      return dotCloud(dots, { colour, size: Math.min(3, radius), opacity: 0.65 });
    });
    const estimates = rows.flatMap((row) =>
      estimated[row]?.length
        ? pixels(shapeOf(row)).filter((_, point) => estimated[row].includes(point))
        : [],
    );
    const drawn = figure(
      'Aligned specimens',
      options,
      clouds,
      picked && [
        linkMarks(picked, links, theme.vector, 1),
        landmarkMarks(picked, {
          radius: 0.8 * radius,
          fill: theme.background,
          outline: theme.vector,
          points,
        }),
      ],
      linkMarks(mean, links, theme.ink, 1.4),
      landmarkMarks(mean, {
        radius: meanRadius,
        fill: theme.ink,
        outline: theme.background,
        points,
      }),
      landmarkMarks(estimates, { radius: 2.6, fill: 'none', outline: theme.alarm }),
      canBeNumbered(points) && numberMarks(mean, points, theme),
      legend.draw(box.x + box.width + 10, 4, options.height, theme),
      camera && axisTriad(camera, options),
      count < aligned.rows && cornerNote(`${count} of ${aligned.rows} specimens drawn`, options),
    );
    return { ...drawn, camera };
  };
}
