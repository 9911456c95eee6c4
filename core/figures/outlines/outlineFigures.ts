import type { Matrix } from '../../linalg/matrix';
import type { RebuiltOutlines } from '../../shape/fourier/rebuiltOutlines';
import { cornerNote, type Drawing, figure, inset, stroke } from '../Figure';
import { barFigure } from '../plots/barFigure';
import { groupLegend } from '../plots/groupLegend';
import { groupColour, type Groups } from '../plots/groupMarks';
import { fitProjection } from '../shapes/projection';
import { element, pathThrough } from '../svg/markup';

export interface OutlineChange {
  title: string;
  from: Matrix;
  to: Matrix;
  /** Other outlines that must fit, so that several figures share a scale. */
  alsoFit?: readonly Matrix[];
}

/** An outline, over the dashed one that it is compared with. */
export function outlineChangeFigure({ title, from, to, alsoFit = [] }: OutlineChange): Drawing {
  return (options) => {
    const { theme } = options;
    const small = Math.min(options.width, options.height) < 260;
    const { pixels } = fitProjection([from, to, ...alsoFit], inset(options, small ? 10 : 20));
    const [before, after] = [from, to].map((outline) => pathThrough(pixels(outline), true));
    return figure(
      title,
      options,
      element('path', { d: after, fill: theme.accent, 'fill-opacity': 0.12 }),
      stroke(before, theme.muted, 1, { 'stroke-dasharray': '3 4' }),
      stroke(after, theme.accent, small ? 1.5 : 2),
    );
  };
}

export interface AlignedOutlinesOptions {
  groups?: Groups | null;
  /** The row of a specimen to pick out. */
  highlight?: number;
  showLegend?: boolean;
}

/** The aligned outlines as thin lines, with their mean. */
export function alignedOutlinesFigure(
  { mean, drawn, total }: RebuiltOutlines,
  { groups = null, highlight = -1, showLegend = false }: AlignedOutlinesOptions = {},
): Drawing {
  const legend = groupLegend(showLegend ? groups : null);
  const picked = drawn.find(({ row }) => row === highlight);
  return (options) => {
    const { theme } = options;
    const box = inset(options, 20);
    box.width -= legend.width;
    const { pixels } = fitProjection([mean, ...drawn.map(({ outline }) => outline)], box);
    const path = (outline: Matrix): string => pathThrough(pixels(outline), true);
    return figure(
      'Aligned outlines',
      options,
      drawn.map(({ row, outline }) =>
        stroke(path(outline), groupColour(groups?.of[row] ?? -1, theme, groups), 0.8, {
          'stroke-opacity': 0.55,
        }),
      ),
      stroke(path(mean), theme.ink, 2),
      picked && stroke(path(picked.outline), theme.vector, 1.6),
      legend.draw(box.x + box.width + 10, 4, options.height, theme),
      drawn.length < total && cornerNote(`${drawn.length} of ${total} specimens drawn`, options),
    );
  };
}

/** How much of the outlines' detail each number of harmonics holds; those not used recede. */
export function powerFigure({ power, harmonics }: { power: number[]; harmonics: number }): Drawing {
  return barFigure({
    title: 'Harmonic power',
    xLabel: 'Harmonics',
    yLabel: 'Power (%)',
    bars: power.map((share, i) => ({
      label: String(i + 2),
      value: 100 * share,
      muted: i + 2 > harmonics,
    })),
  });
}

export const POWER_CAPTION =
  'The share of the outlines’ detail, beyond their first ellipse, that so many harmonics hold; those in colour are used.';
