import { group, mean, range } from 'd3';

import { type Drawing, figure, stroke } from '../Figure';
import { pathThrough, type Pixel } from '../svg/markup';
import type { Groups } from './groupMarks';
import { columnTicks, extentOf, plotFrame } from './plotFrame';
import { type Marked, specimenMarks, specimenPlaces } from './specimenMarks';

const GOLDEN = (Math.sqrt(5) - 1) / 2;
const WIDEST_STRIP = 56;

export interface Strip extends Marked {
  title: string;
  yLabel: string;
  y: ArrayLike<number>;
  groups: Groups;
}

/** One value for each specimen, in a column for each group, with a bar at the group's mean. */
export function stripFigure(data: Strip): Drawing {
  const { groups } = data;
  const columns = [...group(range(data.y.length), (row) => groups.of[row])].sort(
    (a, b) => a[0] - b[0],
  );
  const names = columns.map(([index]) => groups.levels[index] ?? 'no value');
  // Neighbours in value are pushed far apart sideways, the same way every time.
  const places: { column: number; aside: number }[] = [];
  columns.forEach(([, rows], column) =>
    [...rows]
      .sort((a, b) => data.y[a] - data.y[b])
      .forEach((row, rank) => (places[row] = { column, aside: ((0.5 + rank * GOLDEN) % 1) - 0.5 })),
  );
  return (options) => {
    const { ticks, slanted } = columnTicks(names, options.width);
    const { x, y, box, axes } = plotFrame(
      {
        x: { label: groups.classifier, domain: [-0.6, columns.length - 0.4], padding: 0, ticks },
        y: { label: data.yLabel, domain: extentOf(data.y) },
        slanted,
      },
      options,
    );
    const width = Math.min(WIDEST_STRIP, 0.6 * (x(1) - x(0)));
    const at = (row: number): Pixel => [
      x(places[row].column) + width * places[row].aside,
      y(data.y[row]),
    ];
    const bars = columns.map(([, rows], i) => {
      const level = y(mean(rows, (row) => data.y[row]) ?? 0);
      return pathThrough([-0.65, 0.65].map((side) => [x(i) + side * width, level]));
    });
    const marks = specimenMarks(data, at, options.theme);
    const means = stroke(bars.join(''), options.theme.ink, 2);
    const drawn = figure(data.title, options, axes, marks, means);
    return { ...drawn, specimens: specimenPlaces(data, box, at) };
  };
}
