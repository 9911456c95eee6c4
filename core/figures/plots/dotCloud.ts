import { range } from 'd3';

import { dotsAt, element, type Markup, type Pixel } from '../svg/markup';

/** Browsers paint many short paths far faster than one long one. */
const DOTS_PER_PATH = 100;

export interface DotLook {
  colour: string;
  size: number;
  opacity: number;
}

/** Many dots of one colour. Of those that fall on the same pixel, one is drawn. */
export function dotCloud(pixels: readonly Pixel[], { colour, size, opacity }: DotLook): Markup {
  const taken = new Set<number>();
  const dots = pixels.filter(
    ([x, y]) => taken.size < taken.add(65_536 * Math.round(x) + Math.round(y)).size,
  );
  const paths = range(0, dots.length, DOTS_PER_PATH).map((first) =>
    element('path', { d: dotsAt(dots.slice(first, first + DOTS_PER_PATH)) }),
  );
  return element('g', { fill: 'none', stroke: colour, 'stroke-width': size, opacity }, paths);
}
