// Drawing and correcting a line, which the Curves and Outline tools share.
import type { Edit } from '../../../core/study/edits/edit';
import { distanceBetween, nearestStation, pointAt, polyline } from '../../../core/study/polyline';
import type { Point } from '../../../core/study/schema';
import type { ApiResult } from '../../../core/workbench/Api';
import { api } from '../../state/api';
import type { EditOptions } from '../../state/session.svelte';
import type { Mark } from '../canvas/Mark';
import { INK, lines, ring } from '../canvas/pens';
import { carried, drafting, nearest, type PointerActions, REACH, tidy } from '../canvas/pointer';
import { fromScreen, toScreen, type View } from '../canvas/view';
import type { Digitiser } from '../digitiser.svelte';
import { type KeyActions, type SelectedPoint, steppedIndex } from './Tool';

/** In screen pixels: the spacing of a freehand trace, and how far a click may move onto an edge. */
const FREEHAND_STEP = 10;
const SNAP = 5;

/** The line in hand. */
export interface Line {
  /** Tells it from the specimen's other lines: "curve 2". */
  name: string;
  points: Point[];
  /** The edit that gives this line, of this specimen, other points. */
  edit: (points: Point[]) => Edit;
}

export const tracing = new (class {
  /** Whether clicks follow the edges of the photograph. */
  snap = $state(true);
  /** What a click under the pointer would add, after the point that it continues. */
  wire: { key: string; points: Point[] } | null = $state.raw(null);
  /** The latest suggestion, which may be for another curve, and how suggesting is getting on. */
  offered: ApiResult<'suggestTrace'> | undefined = $state.raw();
  suggesting = $state('');
})();

/** The clicks whose paths are still being found, so that a fast one continues from the one before. */
let queued: { id: string; points: Promise<Point[]> } | null = null;
let isPreviewing = false;
let nextPreview: (() => Promise<void>) | null = null;

const snaps = ({ specimen, scheme }: Digitiser): boolean =>
  tracing.snap && scheme.dimensions === 2 && Boolean(specimen?.image);

export function redraw(
  digitiser: Digitiser,
  line: Line,
  points: Point[],
  options?: EditOptions,
): void {
  void digitiser.commit(`Trace ${line.name}`, line.edit(points), options);
}

/** Without a readable photograph, which the view reports, the line goes straight to the click. */
const wireTo = (key: string, from: Point | null, to: Point, reach: number): Promise<Point[]> =>
  api.liveWire({ key, from: from && [...from], to: [...to], reach }).catch(() => [to]);

/** Continues the line along the edges: to a click or, with `null`, back to its own start. */
export function extend(digitiser: Digitiser, line: Line, click: Point | null, reach = 0): void {
  const { key } = digitiser;
  const id = `${key} ${line.name}`;
  const follows = snaps(digitiser);
  const before = queued?.id === id ? queued.points : Promise.resolve(line.points);
  const points = before.then(async (own) => {
    const to = click ?? own.at(0);
    if (!to) return own;
    const added = follows ? await wireTo(key, own.at(-1) ?? null, to, reach) : [to];
    const longer = [...own, ...(click ? added : added.slice(0, -1))];
    redraw(digitiser, line, longer);
    if (digitiser.key === key && click) digitiser.handle = longer.length - 1;
    if (queued?.points === points) queued = null;
    return longer;
  });
  queued = { id, points };
}

/** Finds one wire at a time, always for the pointer's latest place. */
async function preview(find: () => Promise<void>): Promise<void> {
  nextPreview = find;
  if (isPreviewing) return;
  isPreviewing = true;
  while (nextPreview) {
    const next: () => Promise<void> = nextPreview;
    nextPreview = null;
    await next();
  }
  isPreviewing = false;
}

/** Where in the line a click on it inserts a point; `null` when the click is not on it. */
export function insertionAt(points: Point[], at: Point, view: View): number | null {
  if (points.length < 2) return null;
  const line = polyline(points.map((point) => toScreen(view, point)));
  const station = nearestStation(line, at, [0, line.length]);
  const onLine = distanceBetween(pointAt(line, station), at) < REACH && station < line.length;
  return onLine ? line.stations.findIndex((each) => each > station) : null;
}

/** `join` says what a freehand stroke makes of the line. */
export function linePointer(
  digitiser: Digitiser,
  line: Line,
  view: View,
  join = (stroke: Point[]): Point[] => [...line.points, ...stroke],
): PointerActions {
  const { points } = line;
  const { key } = digitiser;
  const indexAt = (at: Point): number => nearest(points, at, view, digitiser.handle);
  const pointUnder = (at: Point): Point => tidy(fromScreen(view, at), view);
  return {
    target: (at) => points[indexAt(at)] ?? null,
    hover: (at) => {
      const from = points.at(-1);
      const continues = at && indexAt(at) < 0 && insertionAt(points, at, view) === null;
      void preview(async () => {
        tracing.wire =
          from && continues && snaps(digitiser)
            ? {
                key,
                points: [from, ...(await wireTo(key, from, pointUnder(at), SNAP / view.zoom))],
              }
            : null;
      });
    },
    grab: (at, shift) => {
      const index = indexAt(at);
      if (index < 0 && !shift) return null;
      const stroke = [pointUnder(at)];
      let edited = shift ? join(stroke) : points;
      const move = (to: Point): void => {
        if (!shift) edited = points.map((p, i) => (i === index ? carried(view, p, at, to) : p));
        else if (distanceBetween(toScreen(view, stroke[stroke.length - 1]), to) > FREEHAND_STEP) {
          stroke.push(pointUnder(to));
          edited = join(stroke);
        }
        const handle = shift ? edited.indexOf(stroke[stroke.length - 1]) : index;
        Object.assign(digitiser, { handle: handle < 0 ? null : handle, draft: line.edit(edited) });
      };
      return drafting(digitiser, move, () => redraw(digitiser, line, edited));
    },
    click: (at, shift) => {
      if (!shift && indexAt(at) >= 0) return void (digitiser.handle = indexAt(at));
      const inserted = shift ? null : insertionAt(points, at, view);
      if (inserted === null && !shift && snaps(digitiser))
        return extend(digitiser, line, pointUnder(at), SNAP / view.zoom);
      const place = inserted ?? points.length;
      digitiser.handle = place;
      redraw(digitiser, line, [...points.slice(0, place), pointUnder(at), ...points.slice(place)]);
    },
  };
}

/** The line's handles, thinned where they would crowd, and the wire from its end to the pointer. */
export function lineMarks({ handle, key, draft }: Digitiser, { points }: Line, view: View): Mark[] {
  let last: Point | null = null;
  const handles = points.flatMap((point, i) => {
    const at = toScreen(view, point);
    if (i !== handle && last && distanceBetween(last, at) < 2 * REACH) return [];
    last = at;
    const pen = { colour: i === handle ? INK.selected : INK.curve, width: 1.2 };
    return ring(at, i === handle ? 5.5 : 3, pen);
  });
  const { wire } = tracing;
  const end = points.at(-1);
  const isLive = wire?.key === key && !draft && end && distanceBetween(wire.points[0], end) === 0;
  if (!isLive) return handles;
  const onScreen = wire.points.map((point) => toScreen(view, point));
  return [lines([onScreen], { colour: INK.suggested, width: 1.2 }), ...handles];
}

export function lineKeys(digitiser: Digitiser, line: Line): KeyActions {
  const { points } = line;
  const step = (by: 1 | -1): void => {
    if (points.length > 0) digitiser.handle = steppedIndex(digitiser.handle, by, points.length);
  };
  return {
    delete: () => {
      if (points.length === 0) return;
      const index = Math.min(digitiser.handle ?? Infinity, points.length - 1);
      redraw(
        digitiser,
        line,
        points.filter((_, i) => i !== index),
      );
      digitiser.handle = index > 0 ? index - 1 : null;
    },
    ',': () => step(-1),
    '.': () => step(1),
    e: () => Object.assign(tracing, { snap: !tracing.snap, wire: null }),
  };
}

export function selectedOnLine(digitiser: Digitiser, line: Line): SelectedPoint | null {
  const { handle } = digitiser;
  const { points, name } = line;
  if (handle === null || handle >= points.length) return null;
  return {
    name: `point ${handle} of ${name}`,
    position: points[handle],
    move: (to, options) =>
      redraw(
        digitiser,
        line,
        points.map((p, i) => (i === handle ? to : p)),
        options,
      ),
  };
}
