// What the tools share in following the pointer on a photograph.
import { distanceBetween } from '../../../core/study/polyline';
import type { Point } from '../../../core/study/schema';
import type { Digitiser } from '../digitiser.svelte';
import type { Drag } from './gestures';
import { fromScreen, toScreen, type View } from './view';

/** How near, in screen pixels, the pointer must be to take hold of something. */
export const REACH = 8;

/** What the pointer does on the photograph. Positions are in screen pixels. */
export interface PointerActions {
  /** The point that a drag from here would move. */
  target: (at: Point) => Point | null;
  grab: (at: Point, shift: boolean) => Drag | null;
  click: (at: Point, shift: boolean) => void;
  /** `null` when the pointer has left. */
  hover?: (at: Point | null) => void;
}

/** Keeps a hundredth of a screen pixel or finer, and drops the noise that would bloat files. */
export function tidy(point: Point, { zoom }: View): Point {
  const decimals = Math.min(15, Math.max(2, Math.ceil(Math.log10(zoom) + 1.5)));
  return point.map((x) => Number(x.toFixed(decimals)));
}

/** The index of the nearest point within reach, or −1. Among coincident ones `preferred` wins. */
export function nearest(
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
export function carried(view: View, point: Point, from: Point, to: Point): Point {
  const [start, end] = [fromScreen(view, from), fromScreen(view, to)];
  return tidy(
    point.map((x, axis) => x + end[axis] - start[axis]),
    view,
  );
}

/** A drag that shows its edit as a draft, and makes it on release. */
export function drafting(digitiser: Digitiser, move: Drag['move'], finish: () => void): Drag {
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
