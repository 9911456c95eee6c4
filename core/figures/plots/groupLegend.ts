import { range, scaleLinear } from 'd3';

import { FONT_SIZE, shortened, textWidth } from '../Figure';
import { type Content, element } from '../svg/markup';
import type { Theme } from '../theme';
import { type Groups, marker, rampColour } from './groupMarks';

const ROW = 19;
const LONGEST_NAME = 24;
const BAR_STEPS = 40;

export interface Legend {
  /** The room to leave for it at the right of the plot. */
  width: number;
  draw: (x: number, y: number, height: number, theme: Theme) => Content;
}

const widthFor = (texts: string[]): number =>
  34 + texts.reduce((most, text) => Math.max(most, textWidth(text)), 30);

const heading = (title: string, x: number, y: number): Content =>
  element('text', { x: x + 14, y: y + FONT_SIZE, 'font-weight': 600 }, title);

function colourBar({ levels }: Groups, title: string): Legend {
  const scale = scaleLinear([Number(levels[0]), Number(levels[levels.length - 1])], [0, 1]);
  const ticks = scale
    .ticks(4)
    .map((value) => ({ at: scale(value), text: scale.tickFormat(4)(value) }));
  return {
    width: widthFor([title, ...ticks.map(({ text }) => text)]),
    draw: (x, y, height, theme) => {
      const length = Math.max(30, Math.min(130, height - 30));
      const down = (shade: number): number => y + 24 + length * (1 - shade);
      const steps = range(BAR_STEPS).map((i) =>
        element('rect', {
          x: x + 14,
          y: down((i + 1) / BAR_STEPS),
          width: 10,
          height: length / BAR_STEPS + 0.5,
          fill: rampColour((i + 0.5) / BAR_STEPS, theme),
        }),
      );
      const labels = ticks.map(({ at, text }) =>
        element('text', { x: x + 30, y: down(at) + 4 }, text),
      );
      return [heading(title, x, y), steps, labels];
    },
  };
}

/** Lists the groups that occur, or shows the ramp of a measurement. Without groups it takes no room. */
export function groupLegend(groups: Groups | null): Legend {
  if (!groups) return { width: 0, draw: () => null };
  const title = shortened(groups.classifier, LONGEST_NAME);
  if (groups.continuous) return colourBar(groups, title);
  const present = [...new Set(groups.of)].sort((a, b) => (a < 0 ? 1 : b < 0 ? -1 : a - b));
  const names = present.map((group) => shortened(groups.levels[group] ?? 'no value', LONGEST_NAME));
  return {
    width: widthFor([title, ...names]),
    draw: (x, y, height, theme) => {
      const room = Math.max(2, Math.floor(height / ROW) - 1);
      const shown = present.length > room ? room - 1 : present.length;
      const baseline = (row: number): number => y + FONT_SIZE + ROW * (row + 1);
      const more = { x: x + 14, y: baseline(shown), fill: theme.muted };
      return [
        heading(title, x, y),
        present
          .slice(0, shown)
          .map((group, row) => [
            marker([x + 19, baseline(row) - 4], group, theme, { groups }),
            element('text', { x: x + 30, y: baseline(row) }, names[row]),
          ]),
        shown < present.length && element('text', more, `${present.length - shown} more`),
      ];
    },
  };
}
