import type { View } from '../../../core/figures/mesh/Pose';
import type { SightTest } from '../../../core/figures/mesh/sightTest';
import type { Pixel } from '../../../core/figures/svg/markup';
import { isPlaced } from '../../../core/study/landmarks';
import { distanceBetween, nearestStation, pointAt, polyline } from '../../../core/study/polyline';
import type { Landmark, Point } from '../../../core/study/schema';
import type { Drag, SceneTool } from '../viewer/viewGestures';
import { pixelOf } from './specimenMarks';
import type { Surface } from './Surface';

/** How near, in pixels, the pointer must be to take hold of something. */
const REACH = 8;
const FREEHAND_STEP = 10;

/** What is on screen. Without a surface, points can be selected but not placed or moved. */
export interface Sight {
  view: View;
  isSeen: SightTest;
  surface: Surface | null;
}

export interface LandmarkActions {
  place?: (point: Point) => void;
  select?: (index: number) => void;
  move?: (index: number, point: Point) => void;
  /** Shows a drag under way, or with `null` ends that. */
  preview: (landmarks: Landmark[] | null) => void;
}

export interface TraceActions {
  select?: (handle: number) => void;
  retrace?: (trace: Point[], handle: number) => void;
  preview: (trace: Point[] | null) => void;
}

const gapBetween = (a: Pixel, b: Pixel): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** The nearest point within reach that is not hidden, or −1. */
function indexAt(points: readonly Landmark[], at: Pixel, { view, isSeen }: Sight): number {
  const gaps = points.map((point) =>
    isPlaced(point) && isSeen(point) ? gapBetween(pixelOf(view, point), at) : Infinity,
  );
  const least = gaps.reduce((a, b) => Math.min(a, b), Infinity);
  return least < REACH ? gaps.indexOf(least) : -1;
}

/** Slides a point over the surface by the pointer's movement, so that it does not jump when taken. */
function slide(
  surface: Surface,
  start: Point,
  from: Pixel,
  show: (point: Point | null) => void,
  done: (point: Point) => void,
): Drag {
  const [x, y] = pixelOf(surface.view, start);
  let point: Point | null = null;
  return {
    move: (to) => show((point = surface.at([x + to[0] - from[0], y + to[1] - from[1]]) ?? point)),
    cancel: () => show(null),
    finish() {
      show(null);
      if (point) done(point);
    },
  };
}

const replaced = <Item>(items: readonly Item[], index: number, item: Item): Item[] =>
  items.map((each, i) => (i === index ? item : each));

/** A click places or selects a landmark, and a drag slides one. Shift places beside another. */
export function landmarkTool(
  landmarks: Landmark[],
  sight: Sight,
  actions: LandmarkActions,
): SceneTool {
  const { surface } = sight;
  return {
    click(at, shift) {
      const index = shift ? -1 : indexAt(landmarks, at, sight);
      const point = surface?.at(at);
      if (index >= 0) actions.select?.(index);
      else if (point) actions.place?.(point);
    },
    grab(at) {
      const index = indexAt(landmarks, at, sight);
      const start = landmarks[index];
      if (!surface || !actions.move || !isPlaced(start)) return null;
      actions.select?.(index);
      const show = (point: Point | null): void =>
        actions.preview(point && replaced(landmarks, index, point));
      return slide(surface, start, at, show, (point) => actions.move?.(index, point));
    },
  };
}

/** Where in a trace a click belongs: within it if it is on the line, or else at its end. */
function placeInTrace(trace: Point[], at: Pixel, { view, isSeen }: Sight): number {
  if (trace.length < 2) return trace.length;
  const line = polyline(trace.map((point) => [...pixelOf(view, point)]));
  const station = nearestStation(line, [...at], [0, line.length]);
  const next = line.stations.findIndex((each) => each > station);
  const isOnLine = next > 0 && distanceBetween(pointAt(line, station), [...at]) < REACH;
  return isOnLine && isSeen(trace[next]) ? next : trace.length;
}

/** A click adds a point to the trace, a drag slides one, and a drag with Shift draws freehand. */
export function traceTool(
  trace: Point[],
  sight: Sight,
  actions: TraceActions,
): SceneTool | undefined {
  const { surface, view } = sight;
  if (!surface) return undefined;
  const join = (before: Point[], point: Point, after: Point[]): void => {
    const head =
      before.length > 0 ? [...before, ...surface.between(before[before.length - 1], point)] : [];
    const tail = after.length > 0 ? [...surface.between(point, after[0]), ...after] : [];
    actions.retrace?.([...head, point, ...tail], head.length);
  };
  const freehand = (from: Pixel): Drag => {
    const drawn = [surface.at(from)].filter(isPlaced);
    return {
      move(to) {
        const last = drawn.at(-1);
        const point =
          !last || gapBetween(pixelOf(view, last), to) > FREEHAND_STEP ? surface.at(to) : null;
        if (point) drawn.push(...(last ? surface.between(last, point) : []), point);
        actions.preview([...trace, ...drawn]);
      },
      cancel: () => actions.preview(null),
      finish() {
        actions.preview(null);
        if (drawn.length > 0) join(trace, drawn[0], drawn.slice(1));
      },
    };
  };
  return {
    click(at, shift) {
      const index = shift ? -1 : indexAt(trace, at, sight);
      if (index >= 0) return actions.select?.(index);
      const [point, place] = [
        surface.at(at),
        shift ? trace.length : placeInTrace(trace, at, sight),
      ];
      if (point) join(trace.slice(0, place), point, trace.slice(place));
    },
    grab(at, shift) {
      if (shift) return freehand(at);
      const index = indexAt(trace, at, sight);
      if (index < 0) return null;
      actions.select?.(index);
      const show = (point: Point | null): void =>
        actions.preview(point && replaced(trace, index, point));
      return slide(surface, trace[index], at, show, (point) =>
        join(trace.slice(0, index), point, trace.slice(index + 1)),
      );
    },
  };
}
