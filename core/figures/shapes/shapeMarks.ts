import { type FigureOptions, stroke } from '../Figure';
import { type Attributes, element, type Markup, pathThrough, type Pixel } from '../svg/markup';
import type { Theme } from '../theme';
import type { Camera } from './camera';
import { placeLabels } from './placeLabels';

const MOST_NUMBERED = 80;

export type Link = readonly [number, number];

/** What a figure needs to know of each analysed point. */
export interface PointStyle {
  label: string;
  kind: 'landmark' | 'semilandmark';
}

/** Smaller where points crowd or the figure is a thumbnail. */
export function landmarkRadius(count: number, { width, height }: FigureOptions): number {
  return Math.max(1.3, Math.min(4.5, Math.min(width, height) / 70, 30 / Math.sqrt(count)));
}

/** The lines that join linked points. */
export function linkMarks(
  pixels: readonly Pixel[],
  links: readonly Link[],
  colour: string,
  width: number,
  more: Attributes = {},
): Markup {
  const d = links.map(([a, b]) => pathThrough([pixels[a], pixels[b]])).join('');
  return stroke(d, colour, width, more);
}

export interface LandmarkMarkOptions {
  radius: number;
  fill: string;
  outline: string;
  points?: readonly PointStyle[];
}

/** Semilandmarks are drawn smaller. */
export function landmarkMarks(pixels: readonly Pixel[], options: LandmarkMarkOptions): Markup {
  const { radius, fill, outline, points } = options;
  const circles = pixels.map(([cx, cy], i) =>
    element('circle', { cx, cy, r: points?.[i].kind === 'semilandmark' ? 0.62 * radius : radius }),
  );
  return element(
    'g',
    { fill, stroke: outline, 'stroke-width': Math.min(1.2, radius / 3) },
    circles,
  );
}

/** Text with a halo, which stays legible over lines in programs that ignore `paint-order`. */
export function haloText([x, y]: Pixel, text: string, theme: Theme, more: Attributes = {}): Markup {
  const halo = { stroke: theme.background, 'stroke-width': 3, 'aria-hidden': 'true' };
  return element(
    'g',
    more,
    element('text', { x, y, ...halo }, text),
    element('text', { x, y }, text),
  );
}

/** Whether the landmarks are few enough for their numbers to be read. */
export function canBeNumbered(points: readonly PointStyle[]): boolean {
  return points.filter(({ kind }) => kind === 'landmark').length <= MOST_NUMBERED;
}

/** The landmarks' numbers, each on its freest side. */
export function numberMarks(
  pixels: readonly Pixel[],
  points: readonly PointStyle[],
  theme: Theme,
): Markup[] {
  const labels = points.map(({ kind, label }) =>
    kind === 'landmark' ? label.split(' ')[0] : null,
  );
  return placeLabels(pixels, labels).flatMap((box, i) =>
    box ? haloText([box.x + 1, box.y + box.height - 1], labels[i] ?? '', theme) : [],
  );
}

/** Arrows that stop `gap` pixels short, at the edge of the mark they point to. */
export function arrowMarks(
  from: readonly Pixel[],
  to: readonly Pixel[],
  colour: string,
  gap: number,
): Markup {
  const shafts: string[] = [];
  const heads: string[] = [];
  from.forEach(([x, y], i) => {
    const distance = Math.hypot(to[i][0] - x, to[i][1] - y);
    const length = distance - gap;
    if (length < 1) return;
    const [u, v] = [(to[i][0] - x) / distance, (to[i][1] - y) / distance];
    const head = Math.min(8, 0.6 * length);
    const at = (ahead: number, aside = 0): Pixel => [
      x + u * ahead - v * aside,
      y + v * ahead + u * aside,
    ];
    shafts.push(pathThrough([[x, y], at(length - head)]));
    heads.push(
      pathThrough(
        [at(length), at(length - head, 0.42 * head), at(length - head, -0.42 * head)],
        true,
      ),
    );
  });
  return element(
    'g',
    {},
    stroke(shafts.join(''), colour, 1.6),
    element('path', { d: heads.join(''), fill: colour }),
  );
}

/** Small x, y and z axes in the bottom-left corner, which say how a 3D figure is turned. */
export function axisTriad([right, up]: Camera, { height, theme }: FigureOptions): Markup {
  const [x, y, length] = [30, height - 30, 16];
  const arms = ['x', 'y', 'z'].map((name, axis) => {
    const at = (distance: number): Pixel => [x + distance * right[axis], y - distance * up[axis]];
    const [labelX, labelY] = at(length + 7);
    return [
      stroke(pathThrough([[x, y], at(length)]), theme.muted, 1),
      Math.hypot(right[axis], up[axis]) > 0.25 &&
        element('text', { x: labelX, y: labelY + 3 }, name),
    ];
  });
  return element('g', { fill: theme.muted, 'font-size': 10, 'text-anchor': 'middle' }, arms);
}
