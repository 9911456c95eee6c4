import { type Drawing, figure, stroke } from '../Figure';
import { element, pathThrough, type Pixel } from '../svg/markup';
import { plotFrame } from './plotFrame';

/** Past the first of these, neighbouring ranks overlap, so only some are drawn. */
const MOST_MARKS = 300;

export interface Ranking {
  /** Farthest first. */
  specimens: readonly { key: string; name: string; distance: number; flagged: boolean }[];
  fence: number | null;
}

/** Each specimen's distance from the mean by its rank. Those with a finding are diamonds. */
export function rankingFigure({ specimens, fence }: Ranking): Drawing {
  const every = Math.ceil(specimens.length / MOST_MARKS);
  const top = Math.max(specimens[0]?.distance ?? 0, fence ?? 0) || 1;
  const count = specimens.length;
  return (options) => {
    const { theme } = options;
    const ticks =
      count < 8 ? specimens.map((_, i): [number, string] => [i + 1, `${i + 1}`]) : undefined;
    const { x, y, box, axes } = plotFrame(
      {
        x: { label: 'Rank', domain: [1, count], padding: 0.03, ticks },
        y: { label: 'Distance', domain: [0, top], padding: [0, 0.18] },
      },
      options,
    );
    const marks = specimens.map(({ key, name, distance, flagged }, i) => {
      if (i >= MOST_MARKS && i % every !== 0) return null;
      const [cx, cy] = [x(i + 1), y(distance)];
      const title = element('title', {}, name);
      const diamond = pathThrough(
        [
          [cx - 5, cy],
          [cx, cy - 5],
          [cx + 5, cy],
          [cx, cy + 5],
        ],
        true,
      );
      return flagged
        ? element('path', { d: diamond, fill: theme.vector, 'data-key': key }, title)
        : element(
            'circle',
            { cx, cy, r: count > 80 ? 2.2 : 3.2, fill: theme.accent, 'data-key': key },
            title,
          );
    });
    const right = box.x + box.width;
    const limit = fence !== null && [
      stroke(
        pathThrough([
          [box.x, y(fence)],
          [right, y(fence)],
        ]),
        theme.muted,
        1,
        { 'stroke-dasharray': '4 4' },
      ),
      element(
        'text',
        {
          x: right - 6,
          y: y(fence) - 4,
          'text-anchor': 'end',
          'font-size': 11,
          fill: theme.muted,
        },
        'unusually far',
      ),
    ];
    const keys = specimens.map(({ key }) => key);
    const at = (rank: number): Pixel => [x(rank + 1), y(specimens[rank].distance)];
    const drawn = figure('Distance from the mean', options, axes, limit, marks);
    return { ...drawn, specimens: { box, keys, at } };
  };
}
