import type { Camera } from './shapes/camera';
import { type Attributes, type Content, element, Markup, type Pixel } from './svg/markup';
import type { Theme } from './theme';

export const FONT_SIZE = 12;

/** Chinese, Japanese and Korean characters. */
const FULL_WIDTH = /[\u2e80-\ud7ff\uff01-\uff60]/g;

export interface FigureOptions {
  width: number;
  height: number;
  theme: Theme;
  /** Where a 3D figure is seen from. Each has its own default. */
  camera?: Camera | null;
}

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Where a plot has put its specimens, for picking them, and the area of its axes. */
export interface SpecimenPlaces {
  box: Box;
  keys: readonly string[];
  at: (row: number) => Pixel;
}

export interface Figure {
  title: string;
  width: number;
  height: number;
  /** A complete SVG document. Elements with `data-key` stand for specimens. */
  svg: string;
  /** The view of a figure that can be turned. */
  camera?: Camera;
  /** The data's coordinates under a pixel, or `null` outside the plot. */
  invert?: (x: number, y: number) => [number, number] | null;
  specimens?: SpecimenPlaces;
}

/** A figure not yet given a size or a theme: the window, exports and reports each give their own. */
export type Drawing = (options: FigureOptions) => Figure;

/** The SVG document that holds this content, on the theme's background. */
export function figure(title: string, options: FigureOptions, ...content: Content[]): Figure {
  const { width, height, theme } = options;
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role: 'img',
    'aria-label': title,
    'font-family': theme.font,
    'font-size': FONT_SIZE,
    fill: theme.ink,
    'stroke-linecap': 'round',
    'stroke-linejoin': 'round',
  };
  const background = element('rect', { width, height, fill: theme.background });
  return { title, width, height, svg: element('svg', root, background, content).text };
}

/** A figure set inside another. */
export function placed({ svg }: Figure, { x, y }: Pick<Box, 'x' | 'y'>): Markup {
  return element('g', { transform: `translate(${x} ${y})` }, new Markup(svg));
}

/** Small print in the bottom-right corner, which travels with the figure when it is exported. */
export function cornerNote(text: string, { width, height, theme }: FigureOptions): Markup {
  const look = { 'text-anchor': 'end', 'font-size': 11, fill: theme.muted };
  return element('text', { x: width - 10, y: height - 5, ...look }, text);
}

const NOTE_HEIGHT = 16;

/** A figure with the name of its subset underneath, so that an exported copy still says it. */
export function withSubsetNote(drawing: Drawing, subset: string | null): Drawing {
  if (subset === null) return drawing;
  return (options) => {
    const main = drawing({ ...options, height: options.height - NOTE_HEIGHT });
    const look = { x: 14, y: options.height - 5, 'font-size': 11, fill: options.theme.muted };
    const note = element('text', look, `Subset: ${shortened(subset, 80)}`);
    return { ...main, ...figure(main.title, options, placed(main, { x: 0, y: 0 }), note) };
  };
}

/** The figure's area, less a margin all round. */
export function inset({ width, height }: FigureOptions, margin: number): Box {
  return {
    x: margin,
    y: margin,
    width: Math.max(1, width - 2 * margin),
    height: Math.max(1, height - 2 * margin),
  };
}

/** A stroked, unfilled path. */
export function stroke(d: string, colour: string, width: number, more: Attributes = {}): Markup {
  return element('path', { d, fill: 'none', stroke: colour, 'stroke-width': width, ...more });
}

/** An estimate, since figures are also drawn where there is no page to measure text in. */
export function textWidth(text: string): number {
  return FONT_SIZE * (0.56 * text.length + 0.44 * (text.match(FULL_WIDTH)?.length ?? 0));
}

/** Cuts from the middle, because names of groups often differ only in how they end. */
export function shortened(text: string, most: number): string {
  const characters = [...text];
  if (characters.length <= most) return text;
  const tail = Math.floor(most / 2);
  const head = Math.max(0, most - tail - 1);
  return [...characters.slice(0, head), '…', ...characters.slice(characters.length - tail)].join(
    '',
  );
}
