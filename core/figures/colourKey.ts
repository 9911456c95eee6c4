import type { FigureOptions } from './Figure';
import { type Content, element } from './svg/markup';

/** The room that a key takes at the foot of its figure. */
export const KEY_HEIGHT = 44;

const KEY_WIDTH = 220;

/** A scale of ratios ends at one of these and its reciprocal. */
const RATIO_ENDS = [1.01, 1.02, 1.05, 1.1, 1.2, 1.5, 2, 3, 5, 10];

export interface ColourKey {
  /** From the low end to the high. */
  ramp: string[];
  /** At the low end, the middle and the high end. */
  labels: [string, string, string];
  /** Adds the colour of folds. */
  folded: boolean;
}

/**
 * A colour scale that ends at a round ratio above `usual`. Its labels show if `largest` is beyond.
 */
export function ratioScale(
  usual: number,
  largest: number,
  measure: 'area' | 'volume',
): { end: number; labels: ColourKey['labels'] } {
  const end = RATIO_ENDS.find((each) => each >= usual) ?? RATIO_ENDS[RATIO_ENDS.length - 1];
  const [below, above] = largest > end ? ['≤ ', '≥ '] : ['', ''];
  const least = Number((1 / end).toFixed(2));
  return { end, labels: [`${below}×${least}`, `same ${measure}`, `${above}×${end}`] };
}

/** A bar of colours with its labels, centred at the foot of the figure. */
export function colourKey(
  { ramp, labels, folded }: ColourKey,
  { width, height, theme }: FigureOptions,
  foldColour: string,
): Content {
  const length = Math.max(40, Math.min(KEY_WIDTH, width - 130));
  const [x, y] = [(width - length) / 2, height - 32];
  const band = (left: number, across: number, fill: string, stroke?: string): Content =>
    element('rect', { x: x + left, y, width: across, height: 8, fill, stroke });
  const label = (at: number, text: string): Content =>
    element('text', { x: x + at, y: y + 22 }, text);
  return element(
    'g',
    { fill: theme.muted, 'font-size': 11, 'text-anchor': 'middle', 'stroke-width': 0.5 },
    // Each band runs to the end, under the later ones, so that no seams show.
    ramp.map((fill, i) => band((i * length) / ramp.length, length * (1 - i / ramp.length), fill)),
    band(0, length, 'none', theme.grid),
    labels.map((text, i) => label((i * length) / 2, text)),
    folded && [band(length + 32, 18, foldColour), label(length + 41, 'fold')],
  );
}
