import { group, mean, range } from 'd3';

import type { Groups } from './groupMarks';
import type { Place } from './groupOutlines';
import type { Route } from './scatterFigure';

/** With more series than this, each is a faint trail and only their mean has an arrow. */
const MOST_ARROWS = 6;
const MOST_TRAILS = 300;
const MOST_LABELS = 12;

export interface Series {
  /** What orders a trajectory, such as age. */
  along: Groups;
  /** What tells trajectories apart, such as the individual; `null` for one through all. */
  by: Groups | null;
  /** The classifier that colours the plot. */
  colouredBy: string | null;
}

/** Lines through the mean position at each value of a classifier, in its order. */
export function trajectoryRoutes(
  x: ArrayLike<number>,
  y: ArrayLike<number>,
  { along, by, colouredBy }: Series,
): Route[] {
  const through = (rows: number[], kind: Route['kind'], colour: number | null): Route => {
    const stops = [...group(rows, (row) => along.of[row])].sort((a, b) => a[0] - b[0]);
    const places = stops.map(([, members]): Place => [
      mean(members, (row) => x[row]) ?? 0,
      mean(members, (row) => y[row]) ?? 0,
    ]);
    const labelled = kind === 'arrow' && stops.length <= MOST_LABELS;
    return {
      kind,
      group: colour,
      places,
      labels: labelled ? stops.map(([i]) => along.levels[i]) : [],
    };
  };
  const rows = range(x.length).filter((row) => along.of[row] >= 0);
  const series = by ? [...group(rows, (row) => by.of[row])].filter(([index]) => index >= 0) : [];
  const few = series.length > 0 && series.length <= MOST_ARROWS;
  const routes = series
    .slice(0, MOST_TRAILS)
    .map(([index, members]) =>
      through(members, few ? 'arrow' : 'trail', by?.classifier === colouredBy ? index : null),
    );
  return [...routes, ...(few ? [] : [through(rows, 'arrow', null)])].filter(
    ({ places }) => places.length > 1,
  );
}
