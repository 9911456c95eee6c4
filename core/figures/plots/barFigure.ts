import type { WarpAnalysis } from '../../shape/deformation/warpAnalysis';
import { type Drawing, figure } from '../Figure';
import { element } from '../svg/markup';
import { columnTicks, extentOf, plotFrame } from './plotFrame';

const WIDEST_BAR = 44;

export interface Bars {
  title: string;
  xLabel: string;
  yLabel: string;
  bars: readonly { label: string; value: number; muted?: boolean }[];
}

/** Bars from zero, for values that are never negative. */
export function barFigure({ title, xLabel, yLabel, bars }: Bars): Drawing {
  return (options) => {
    const { theme } = options;
    const { ticks, slanted } = columnTicks(
      bars.map(({ label }) => label),
      options.width,
    );
    const [, tallest] = extentOf(bars.map(({ value }) => value));
    const { x, y, axes } = plotFrame(
      {
        x: { label: xLabel, domain: [-0.6, bars.length - 0.4], padding: 0, ticks },
        y: { label: yLabel, domain: [0, tallest || 1], padding: [0, 0.05] },
        slanted,
      },
      options,
    );
    const width = Math.min(WIDEST_BAR, 0.72 * (x(1) - x(0)));
    const marks = bars.map(({ value, muted }, i) =>
      element('rect', {
        x: x(i) - width / 2,
        y: y(value),
        width,
        height: y(0) - y(value),
        fill: muted ? theme.grid : theme.accent,
      }),
    );
    return figure(title, options, marks, axes);
  };
}

/** Each partial warp's share of a deformation's bending energy. */
export function spectrumFigure({ partials, rest }: WarpAnalysis): Drawing {
  const bars = partials.map(({ share }, j) => ({ label: String(j + 1), value: 100 * share }));
  return barFigure({
    title: 'Bending energy by partial warp',
    xLabel: 'Partial warp, broadest first',
    yLabel: 'Bending energy (%)',
    bars: rest ? [...bars, { label: 'rest', value: 100 * rest.share, muted: true }] : bars,
  });
}
