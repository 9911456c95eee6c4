import { type ScaleLinear, scaleLinear } from 'd3';

import { type Box, type Figure, type FigureOptions, shortened, stroke, textWidth } from '../Figure';
import { type Content, element, pathThrough, round } from '../svg/markup';

const PADDING = 0.06;
const PIXELS_PER_TICK = 80;
const LONGEST_LABEL = 22;
const GAP = 8;
const SLANTED_ROOM = 15;
/** Labels up to this wide are numbers in a series, of which some can be left out. */
const WIDEST_NUMBER = 27;

export interface Axis {
  label: string;
  /** The values that must fit. */
  domain: readonly [number, number];
  /** Room beyond the domain, as a share of it at each end. */
  padding?: number | [number, number];
  /** Values to mark, with their labels, instead of round numbers. */
  ticks?: [number, string][];
}

export interface PlotFrameOptions {
  x: Axis;
  y: Axis;
  /** One unit is as long on both axes, as distances between shapes need. */
  equalScales?: boolean;
  /** Room at the right, for a legend. */
  rightMargin?: number;
  /** Slants the labels of the x axis, when they are too long to stand side by side. */
  slanted?: boolean;
}

export interface PlotFrame {
  x: ScaleLinear<number, number>;
  y: ScaleLinear<number, number>;
  box: Box;
  /** Frame, ticks and labels: draw them before the data. */
  axes: Content;
  invert: Figure['invert'];
}

function padded({ domain: [least, most], padding = PADDING }: Axis): [number, number] {
  const span = most - least || Math.abs(most) || 1;
  const [below, above] = typeof padding === 'number' ? [padding, padding] : padding;
  return most > least ? [least - below * span, most + above * span] : [least - span, most + span];
}

function widened([least, most]: [number, number], span: number): [number, number] {
  return [(least + most - span) / 2, (least + most + span) / 2];
}

function ticksOf(
  axis: Axis,
  scale: ScaleLinear<number, number>,
  length: number,
): [number, string][] {
  const count = Math.max(3, Math.round(length / PIXELS_PER_TICK));
  return axis.ticks ?? scale.ticks(count).map((value) => [value, scale.tickFormat(count)(value)]);
}

/** Labels for columns 0, 1, 2… in a figure this wide: slanted or thinned where they would touch. */
export function columnTicks(
  names: readonly string[],
  width: number,
): { ticks: [number, string][]; slanted: boolean } {
  const labels = names.map((name) => shortened(name, LONGEST_LABEL));
  const room = Math.max(1, width - 90) / labels.length;
  const widest = labels.reduce((most, label) => Math.max(most, textWidth(label)), 0);
  const slanted = widest > Math.max(room - GAP, WIDEST_NUMBER);
  const every = Math.ceil((slanted ? SLANTED_ROOM : widest + GAP) / room);
  const last = labels.length - 1;
  const ticks = labels.flatMap((label, i): [number, string][] =>
    i === last || (i % every === 0 && last - i >= every) ? [[i, label]] : [],
  );
  return { ticks, slanted };
}

/** Scales and axes for a plot that fills the figure. */
export function plotFrame(frame: PlotFrameOptions, options: FigureOptions): PlotFrame {
  const { width, height, theme } = options;
  let [across, up] = [padded(frame.x), padded(frame.y)];
  const labels = ticksOf(frame.y, scaleLinear(up, [0, 1]), height).map(([, text]) =>
    textWidth(text),
  );
  const overhang = frame.slanted
    ? 0.6 * Math.max(0, ...(frame.x.ticks ?? []).map(([, text]) => textWidth(text)))
    : 0;
  const left = Math.round(38 + Math.max(24, overhang - 30, ...labels));
  const box = {
    x: left,
    y: 14,
    width: Math.max(10, width - left - Math.max(18, frame.rightMargin ?? 0)),
    height: Math.max(10, height - 14 - 48 - overhang),
  };
  if (frame.equalScales) {
    const unit = Math.max((across[1] - across[0]) / box.width, (up[1] - up[0]) / box.height);
    [across, up] = [widened(across, unit * box.width), widened(up, unit * box.height)];
  }
  const [right, bottom] = [box.x + box.width, box.y + box.height];
  const x = scaleLinear(across, [box.x, right]);
  const y = scaleLinear(up, [bottom, box.y]);
  const [xTicks, yTicks] = [ticksOf(frame.x, x, box.width), ticksOf(frame.y, y, box.height)];

  const line = (x1: number, y1: number, x2: number, y2: number): string =>
    pathThrough([
      [x1, y1],
      [x2, y2],
    ]);
  const zeroLines = [
    !frame.x.ticks && across[0] < 0 && across[1] > 0 ? line(x(0), box.y, x(0), bottom) : '',
    !frame.y.ticks && up[0] < 0 && up[1] > 0 ? line(box.x, y(0), right, y(0)) : '',
  ];
  const axisLines = [
    line(box.x, box.y, box.x, bottom),
    line(box.x, bottom, right, bottom),
    ...xTicks.map(([value]) => line(x(value), bottom, x(value), bottom + 4)),
    ...yTicks.map(([value]) => line(box.x - 4, y(value), box.x, y(value))),
  ];
  const axes = [
    stroke(zeroLines.join(''), theme.faint, 1),
    stroke(axisLines.join(''), theme.muted, 1),
    element(
      'g',
      { fill: theme.muted, 'font-size': 11 },
      xTicks.map(([value, text]) =>
        element(
          'text',
          frame.slanted
            ? {
                transform: `translate(${round(x(value) + 3)} ${round(bottom + 14)}) rotate(-40)`,
                'text-anchor': 'end',
              }
            : { x: x(value), y: bottom + 17, 'text-anchor': 'middle' },
          text,
        ),
      ),
      yTicks.map(([value, text]) =>
        element('text', { x: box.x - 7, y: y(value) + 4, 'text-anchor': 'end' }, text),
      ),
    ),
    element(
      'text',
      { x: box.x + box.width / 2, y: bottom + 38 + overhang, 'text-anchor': 'middle' },
      frame.x.label,
    ),
    element(
      'text',
      { transform: `translate(20 ${box.y + box.height / 2}) rotate(-90)`, 'text-anchor': 'middle' },
      frame.y.label,
    ),
  ];
  const invert: Figure['invert'] = (px, py) =>
    px < box.x || px > right || py < box.y || py > bottom ? null : [x.invert(px), y.invert(py)];
  return { x, y, box, axes, invert };
}

/** The least and greatest of some values; [0, 0] of none. */
export function extentOf(values: ArrayLike<number>): [number, number] {
  let [least, most] = [values[0] ?? 0, values[0] ?? 0];
  for (let i = 1; i < values.length; i++) {
    least = Math.min(least, values[i]);
    most = Math.max(most, values[i]);
  }
  return [least, most];
}
