import { format, scaleLinear, scaleLog } from 'd3';

import { type Drawing, figure, shortened, stroke } from '../Figure';
import { arrowMarks, haloText } from '../shapes/shapeMarks';
import { type Content, element, pathThrough, type Pixel } from '../svg/markup';
import type { Theme } from '../theme';
import { groupLegend } from './groupLegend';
import { groupColour, type Groups, marker } from './groupMarks';
import { groupOutlines, type OutlineKind, type Place } from './groupOutlines';
import { extentOf, plotFrame } from './plotFrame';
import { type Marked, specimenMarks, specimenPlaces } from './specimenMarks';

/** A line over a scatter plot, in the data's coordinates. */
export interface Route {
  places: Place[];
  /** Its colour; `null` for plain ink. */
  group: number | null;
  /** A `trail` is one of many, drawn faintly behind the specimens; a `mean` is a single place. */
  kind: 'line' | 'arrow' | 'trail' | 'mean';
  /** Written beside each place. */
  labels?: string[];
}

export interface Scatter extends Marked {
  title: string;
  xLabel: string;
  yLabel: string;
  x: ArrayLike<number>;
  y: ArrayLike<number>;
  equalScales?: boolean;
  /** The x values are natural logarithms, and the axis shows the numbers that they came from. */
  logX?: boolean;
  outline?: OutlineKind;
  routes?: readonly Route[];
}

function logTicks([least, most]: [number, number]): [number, string][] {
  const domain = [Math.exp(least), Math.exp(most)];
  const decades = (most - least) / Math.LN10;
  const leading = decades > 3 ? /^1/ : /^[125]/;
  const values =
    decades < 1
      ? scaleLinear(domain, [0, 1]).ticks(5)
      : scaleLog(domain, [0, 1])
          .ticks(20)
          .filter((value) => leading.test(value.toExponential(0)));
  return values.map((value) => [Math.log(value), format(',~r')(value)]);
}

function routeMarks(route: Route, pixels: Pixel[], groups: Groups | null, theme: Theme): Content {
  const { group, kind, labels = [] } = route;
  const plain = kind === 'trail' ? theme.grid : theme.ink;
  const colour = group === null ? plain : groupColour(group, theme, groups);
  if (kind === 'trail') return stroke(pathThrough(pixels), colour, 0.7, { opacity: 0.55 });
  const ring = { stroke: theme.ink, 'stroke-width': 1 };
  const stops = kind === 'arrow' ? pixels.slice(0, -1) : [];
  return [
    kind === 'line' && stroke(pathThrough(pixels), colour, 1.8),
    kind === 'arrow' && [
      stroke(pathThrough(pixels), theme.background, 5, { opacity: 0.7 }),
      stroke(pathThrough(stops), theme.ink, 1.6),
      arrowMarks(stops.slice(-1), pixels.slice(-1), theme.ink, 0),
      stops.map((stop) =>
        group === null
          ? element('circle', { cx: stop[0], cy: stop[1], r: 3, fill: colour })
          : marker(stop, group, theme, { area: 60, groups, attributes: ring }),
      ),
    ],
    kind === 'mean' &&
      marker(pixels[0], group ?? 0, theme, { area: 130, groups, attributes: ring }),
    labels.map((text, i) => {
      // The ends of an arrow are labelled away from it, so that short ones stay legible.
      const below = pixels.length === 2 && pixels[i][1] > pixels[1 - i][1];
      const at: Pixel = [pixels[i][0], pixels[i][1] + (below ? 17 : -10)];
      return haloText(at, shortened(text, 24), theme, {
        'text-anchor': 'middle',
        'font-weight': 600,
      });
    }),
  ];
}

/** Specimens as points, with outlines round their groups and lines through them. */
export function scatterFigure(data: Scatter): Drawing {
  const { groups, routes = [] } = data;
  const legend = groupLegend(groups);
  const outlines = groupOutlines(data, data.outline ?? 'none');
  const drawnPlaces = [...outlines, ...routes].flatMap(({ places }) => places);
  const [across, up] = [data.x, data.y].map((values, axis) =>
    extentOf([...extentOf(values), ...drawnPlaces.map((place) => place[axis])]),
  );
  return (options) => {
    const { theme } = options;
    const { x, y, box, axes, invert } = plotFrame(
      {
        x: { label: data.xLabel, domain: across, ticks: data.logX ? logTicks(across) : undefined },
        y: { label: data.yLabel, domain: up },
        equalScales: data.equalScales,
        rightMargin: legend.width,
      },
      options,
    );
    const pixelsOf = (places: Place[]): Pixel[] => places.map(([a, b]) => [x(a), y(b)]);
    const at = (row: number): Pixel => [x(data.x[row]), y(data.y[row])];
    const drawRoutes = (behind: boolean): Content =>
      routes
        .filter(({ kind }) => (kind === 'trail') === behind)
        .map((route) => routeMarks(route, pixelsOf(route.places), groups, theme));
    const drawn = figure(
      data.title,
      options,
      axes,
      outlines.map(({ group, places }) => {
        const colour = groups?.continuous ? theme.grid : groupColour(group, theme, groups);
        const d = pathThrough(pixelsOf(places), true);
        return stroke(d, colour, 1, { fill: colour, 'fill-opacity': 0.09 });
      }),
      drawRoutes(true),
      specimenMarks(data, at, theme),
      element('g', { 'pointer-events': 'none' }, drawRoutes(false)),
      legend.draw(box.x + box.width, box.y, options.height - box.y, theme),
    );
    return { ...drawn, invert, specimens: specimenPlaces(data, box, at) };
  };
}
