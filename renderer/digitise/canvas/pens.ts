import type { Point } from '../../../core/study/schema';
import type { Bounds, Mark } from './Mark';
import { stamp } from './stamp';

type Context = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

/** Every mark is cased in dark, so the same colours read on any photograph and in both themes. */
export const INK = {
  placed: '#ffd23f',
  selected: '#ffffff',
  suggested: '#4fd8ff',
  doubtful: '#ff9ef5',
  curve: '#5be3a5',
  faded: '#aab2bf',
  casing: 'rgb(10 14 20 / 72%)',
};

export interface Pen {
  colour: string;
  width?: number;
  dash?: number[];
  opacity?: number;
}

/** How far a stroke or a dot reaches beyond its path: its width, casing and smoothing. */
const MARGIN = 3;
/** No letter of a label is wider, in pixels. */
const WIDEST_LETTER = 11;

function strokeCased(context: Context, { colour, width = 1.5, dash = [], opacity = 1 }: Pen): void {
  context.globalAlpha = opacity;
  context.lineJoin = 'round';
  context.lineWidth = width + 1.6;
  context.strokeStyle = INK.casing;
  context.setLineDash([]);
  context.stroke();
  context.lineWidth = width;
  context.strokeStyle = colour;
  context.setLineDash(dash);
  context.stroke();
  context.globalAlpha = 1;
}

const nameOf = ({ colour, width, dash, opacity }: Pen): string =>
  `${colour} ${width} ${dash} ${opacity}`;

function circle(context: Context, radius: number): void {
  context.beginPath();
  context.arc(0, 0, radius, 0, 2 * Math.PI);
}

function stamped(at: Point, radius: number, name: string, draw: (context: Context) => void): Mark {
  const reach = radius + MARGIN;
  return {
    look: [name, radius, at[0], at[1]],
    bounds: [at[0] - reach, at[1] - reach, at[0] + reach, at[1] + reach],
    draw: (context, pixelRatio) =>
      stamp(context, pixelRatio, at, { name: `${name} ${radius}`, reach, draw }),
  };
}

export function lines(paths: readonly Point[][], pen: Pen): Mark {
  const look: Mark['look'] = [nameOf(pen)];
  const bounds: Bounds = [Infinity, Infinity, -Infinity, -Infinity];
  for (const path of paths) {
    look.push('line');
    for (const point of path) {
      look.push(point[0], point[1]);
      for (const axis of [0, 1]) {
        bounds[axis] = Math.min(bounds[axis], point[axis] - MARGIN);
        bounds[axis + 2] = Math.max(bounds[axis + 2], point[axis] + MARGIN);
      }
    }
  }
  const draw = (context: Context): void => {
    context.beginPath();
    for (const path of paths)
      path.forEach(([x, y], i) => (i ? context.lineTo(x, y) : context.moveTo(x, y)));
    strokeCased(context, pen);
  };
  return { look, bounds, draw };
}

export function ring(at: Point, radius: number, pen: Pen): Mark {
  return stamped(at, radius, nameOf(pen), (context) => {
    circle(context, radius);
    strokeCased(context, pen);
  });
}

export function dot(at: Point, radius: number, colour: string): Mark {
  return stamped(at, radius, colour, (context) => {
    circle(context, radius + 0.9);
    context.fillStyle = INK.casing;
    context.fill();
    circle(context, radius);
    context.fillStyle = colour;
    context.fill();
  });
}

/** Four arms that leave the point itself in sight. */
export function cross([x, y]: Point, [from, to]: number[], pen: Pen): Mark {
  const arms = [
    [1, 0],
    [-1, 0],
    [0, 1],
    [0, -1],
  ].map(([u, v]) => [from, to].map((r) => [x + u * r, y + v * r]));
  return lines(arms, pen);
}

/** Text on a small dark plate, or dark on a bright one, above and to the right of a point. */
export function label([x, y]: Point, text: string, colour: string, bright = false): Mark {
  const draw = (context: Context): void => {
    context.font = "600 11px 'Inter Variable', sans-serif";
    context.beginPath();
    context.roundRect(x + 7, y - 21, context.measureText(text).width + 7, 15, 4);
    context.fillStyle = bright ? colour : INK.casing;
    context.fill();
    context.fillStyle = bright ? 'black' : colour;
    context.fillText(text, x + 10.5, y - 9.5);
  };
  const bounds: Bounds = [x + 6, y - 22, x + 15 + WIDEST_LETTER * text.length, y - 5];
  return { look: ['label', x, y, text, colour, bright], bounds, draw };
}
