import { setTrace } from '../../../core/study/edits/curves';
import { setLandmark } from '../../../core/study/edits/setLandmark';
import { isPlaced } from '../../../core/study/landmarks';
import { distanceBetween, nearestStation, pointAt, polyline } from '../../../core/study/polyline';
import type { Point } from '../../../core/study/schema';
import type { Digitiser, Tool } from '../digitiser.svelte';
import type { Drag } from './gestures';
import { positionOf } from './marksOf';
import { fromScreen, toScreen, type View } from './view';

/** How near, in screen pixels, the pointer must be to take hold of something. */
const REACH = 8;
/** The spacing of a freehand trace's points, in screen pixels. */
const FREEHAND_STEP = 10;

/** What the pointer does on the photograph. Positions are in screen pixels. */
export interface CanvasTool {
  /** The point that a drag from here would move. */
  target: (at: Point) => Point | null;
  grab: (at: Point, shift: boolean) => Drag | null;
  click: (at: Point, shift: boolean) => void;
}

/** Keeps a hundredth of a screen pixel or finer, and drops the noise that would bloat files. */
export function tidy(point: Point, { zoom }: View): Point {
  const decimals = Math.min(15, Math.max(2, Math.ceil(Math.log10(zoom) + 1.5)));
  return point.map((x) => Number(x.toFixed(decimals)));
}

/** The index of the nearest point within reach, or −1. Among coincident ones `preferred` wins. */
function nearest(
  points: readonly (Point | null)[],
  at: Point,
  view: View,
  preferred: number | null,
): number {
  let best = { index: -1, gap: REACH };
  points.forEach((point, index) => {
    if (!point) return;
    const gap = distanceBetween(toScreen(view, point), at) - (index === preferred ? 1 : 0);
    if (gap < best.gap) best = { index, gap };
  });
  return best.index;
}

/** The point follows the pointer's movement, so that taking hold of it does not make it jump. */
function carried(view: View, point: Point, from: Point, to: Point): Point {
  const [start, end] = [fromScreen(view, from), fromScreen(view, to)];
  return tidy(
    point.map((x, axis) => x + end[axis] - start[axis]),
    view,
  );
}

function drafting(digitiser: Digitiser, move: Drag['move'], finish: () => void): Drag {
  const cancel = (): void => void (digitiser.draft = null);
  return {
    move,
    cancel,
    finish: () => {
      cancel();
      finish();
    },
  };
}

function landmarkTool(digitiser: Digitiser, view: View): CanvasTool {
  const positions = digitiser.landmarks.map(positionOf);
  const indexAt = (at: Point): number => nearest(positions, at, view, digitiser.selected);
  return {
    target: (at) => positions[indexAt(at)] ?? null,
    grab: (at, shift) => {
      const index = shift ? -1 : indexAt(at);
      const start = positions[index];
      if (!start) return null;
      let point = start;
      const move = (to: Point): void => {
        point = carried(view, start, at, to);
        Object.assign(digitiser, {
          selected: index,
          draft: setLandmark(digitiser.key, index, point),
        });
      };
      return drafting(digitiser, move, () => digitiser.move(index, point));
    },
    click: (at, shift) => {
      const placed = digitiser.landmarks.map((each) => (isPlaced(each) ? each : null));
      const index = shift ? -1 : nearest(placed, at, view, digitiser.selected);
      if (index >= 0) digitiser.select(index);
      else if (digitiser.next === null) digitiser.selected = null;
      else digitiser.settle(tidy(fromScreen(view, at), view));
    },
  };
}

function curveTool(digitiser: Digitiser, view: View): CanvasTool {
  const { trace, key, curve } = digitiser;
  const defined = curve < digitiser.scheme.curves.length;
  const indexAt = (at: Point): number => nearest(trace, at, view, digitiser.handle);
  return {
    target: (at) => trace[indexAt(at)] ?? null,
    grab: (at, shift) => {
      const index = indexAt(at);
      if (!defined || (index < 0 && !shift)) return null;
      let edited = shift ? [...trace, tidy(fromScreen(view, at), view)] : trace;
      const move = (to: Point): void => {
        if (!shift) edited = trace.map((p, i) => (i === index ? carried(view, p, at, to) : p));
        else if (distanceBetween(toScreen(view, edited[edited.length - 1]), to) > FREEHAND_STEP) {
          edited = [...edited, tidy(fromScreen(view, to), view)];
        }
        Object.assign(digitiser, {
          handle: shift ? edited.length - 1 : index,
          draft: setTrace(key, curve, edited),
        });
      };
      return drafting(digitiser, move, () => digitiser.retrace(edited));
    },
    click: (at, shift) => {
      if (!defined) return;
      if (!shift && indexAt(at) >= 0) return void (digitiser.handle = indexAt(at));
      let place = trace.length;
      if (!shift && trace.length > 1) {
        const line = polyline(trace.map((point) => toScreen(view, point)));
        const station = nearestStation(line, at, [0, line.length]);
        const onLine = distanceBetween(pointAt(line, station), at) < REACH;
        if (onLine && station < line.length)
          place = line.stations.findIndex((each) => each > station);
      }
      digitiser.handle = place;
      digitiser.retrace([
        ...trace.slice(0, place),
        tidy(fromScreen(view, at), view),
        ...trace.slice(place),
      ]);
    },
  };
}

function scaleTool(digitiser: Digitiser, view: View): CanvasTool {
  const { ruler } = digitiser;
  return {
    target: (at) => ruler[nearest(ruler, at, view, null)] ?? null,
    grab: (at) => {
      const index = nearest(ruler, at, view, null);
      if (index < 0) return null;
      return {
        move: (to) =>
          (digitiser.ruler = ruler.map((p, i) => (i === index ? carried(view, p, at, to) : p))),
        cancel: () => (digitiser.ruler = ruler),
      };
    },
    click: (at) => (digitiser.ruler = [...(ruler.length === 1 ? ruler : []), fromScreen(view, at)]),
  };
}

export const TOOLS: Record<Tool, (digitiser: Digitiser, view: View) => CanvasTool> = {
  landmarks: landmarkTool,
  curves: curveTool,
  scale: scaleTool,
};
