// The cheapest path between two clicks, where edges are cheap (Mortensen and Barrett 1995).
import type { Point } from '../../study/schema';
import { rounded, simplified, smoothLine } from './followEdge';
import {
  coordinatesOf,
  cropAround,
  type Photograph,
  type Picture,
  pictureOf,
  type Plane,
} from './Picture';

const WINDOW = { margin: 0.5, side: 360 };
/** A step costs half as much across a gradient of this many grey levels a pixel. */
const EDGE = 2;
/** What a step costs on the sharpest edge. It keeps the path from making detours for a brighter one. */
const LEAST_COST = 0.04;
const STEPS = [-1, 0, 1].flatMap((x) => [-1, 0, 1].map((y) => [x, y])).filter(([x, y]) => x || y);

function stepCosts(picture: Picture): Plane {
  const { width, height } = picture[0];
  const data = new Float32Array(width * height).fill(1);
  for (let y = 1; y < height - 1; y++) {
    for (let at = y * width + 1; at < (y + 1) * width - 1; at++) {
      let squares = 0;
      for (const { data: own } of picture)
        squares += (own[at + 1] - own[at - 1]) ** 2 + (own[at + width] - own[at - width]) ** 2;
      data[at] = LEAST_COST + (1 - LEAST_COST) / (1 + Math.sqrt(squares / 12) / EDGE);
    }
  }
  return { width, height, data };
}

/** Dijkstra's search. Costs are made whole, so that a list for each total can stand for a heap. */
function cheapestPath({ width, height, data }: Plane, from: number, to: number): Point[] {
  const totals = new Int32Array(data.length).fill(2 ** 30);
  const cameFrom = new Int32Array(data.length).fill(-1);
  const waiting = new Map<number, number[]>([[0, [from]]]);
  totals[from] = 0;
  for (let total = 0; total < totals[to]; total++) {
    for (const pixel of waiting.get(total) ?? []) {
      if (totals[pixel] < total) continue;
      const [x, y] = [pixel % width, Math.floor(pixel / width)];
      for (const [dx, dy] of STEPS) {
        if (x + dx < 0 || x + dx >= width || y + dy < 0 || y + dy >= height) continue;
        const next = pixel + dy * width + dx;
        const sum = total + Math.ceil((data[pixel] + data[next]) * (dx && dy ? 141 : 100));
        if (sum >= totals[next]) continue;
        totals[next] = sum;
        cameFrom[next] = pixel;
        const list = waiting.get(sum);
        if (list) list.push(next);
        else waiting.set(sum, [next]);
      }
    }
    waiting.delete(total);
  }
  const path: Point[] = [];
  for (let at = to; at >= 0; at = cameFrom[at]) path.push([at % width, Math.floor(at / width)]);
  return path.reverse();
}

function pixelAt({ width, height }: Plane, [x, y]: Point): number {
  const within = (value: number, span: number): number =>
    Math.min(Math.max(Math.round(value), 0), span - 1);
  return within(y, height) * width + within(x, width);
}

/** The point moved onto a clearly sharper edge within reach; without one, the point itself. */
function ontoEdge(costs: Plane, point: Point, reach: number): Point {
  let best = { point, cost: 0.7 * costs.data[pixelAt(costs, point)] };
  const [x, y] = point.map(Math.round);
  for (let dy = -reach; dy <= reach; dy++) {
    for (let dx = -reach; dx <= reach; dx++) {
      const away = Math.hypot(dx, dy) / reach;
      const cost = costs.data[pixelAt(costs, [x + dx, y + dy])] * (1 + 0.3 * away);
      if (away <= 1 && cost < best.cost) best = { point: [x + dx, y + dy], cost };
    }
  }
  return best.point;
}

/**
 * The points that continue a trace from its last point along the edges to a click, which itself
 * may move by `reach` onto an edge. A trace with no point yet gets that one alone.
 */
export function liveWire(
  photograph: Photograph,
  from: Point | null,
  click: Point,
  reach = 0,
): Point[] {
  const crop = cropAround(photograph, from ? [from, click] : [click], WINDOW);
  const { toPixel, toStudy } = coordinatesOf(photograph, crop);
  const costs = stepCosts(pictureOf(photograph.raster, crop));
  const pixels = Math.round(toPixel([click[0] + reach, click[1]])[0] - toPixel(click)[0]);
  const end = pixels > 0 ? ontoEdge(costs, toPixel(click), Math.min(pixels, 10)) : toPixel(click);
  if (!from) return [rounded(toStudy(end))];
  const start = toPixel(from);
  const between = cheapestPath(costs, pixelAt(costs, start), pixelAt(costs, end)).slice(1, -1);
  const line = smoothLine(smoothLine([start, ...between, end], false), false);
  // Where there is no edge to follow, the pixels' stairs would only lengthen a straight line.
  const hasEdge = between.some((pixel) => costs.data[pixelAt(costs, pixel)] < 0.6);
  return (hasEdge ? simplified(line, 0.5) : [start, end]).slice(1).map(toStudy).map(rounded);
}
