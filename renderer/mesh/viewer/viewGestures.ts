import type { Attachment } from 'svelte/attachments';

import type { Pixel } from '../../../core/figures/svg/markup';
import type { Viewer } from './Viewer.svelte';

const RADIANS_PER_PIXEL = 0.008;
/** A press that strays farther than this many pixels is a drag, and places nothing. */
const CLICK_SLACK = 4;

export interface Drag {
  move: (to: Pixel) => void;
  finish?: () => void;
  cancel?: () => void;
}

/** What the main button does to the things in a scene. Whatever it does not grab turns the view. */
export interface SceneTool {
  click: (at: Pixel, shift: boolean) => void;
  grab: (at: Pixel, shift: boolean) => Drag | null;
}

function viewDrag(
  viewer: Viewer,
  from: Pixel,
  { button, ctrlKey, metaKey, altKey }: PointerEvent,
): Drag {
  let last = from;
  const bearing = ([x, y]: Pixel): number =>
    Math.atan2(y - viewer.height / 2, x - viewer.width / 2);
  return {
    move(to) {
      const [right, down] = [to[0] - last[0], to[1] - last[1]];
      if (button !== 0 || ctrlKey || metaKey) viewer.pan(right, down);
      else if (altKey) viewer.roll(bearing(to) - bearing(last));
      else viewer.turn(RADIANS_PER_PIXEL * right, RADIANS_PER_PIXEL * down);
      last = to;
    },
  };
}

/** Dragging turns, other buttons pan, Alt rolls and the wheel zooms. A key abandons a drag. */
export function viewGestures(
  viewer: Viewer,
  tool: () => SceneTool | undefined,
): Attachment<HTMLElement> {
  return (element) => {
    const listening = new AbortController();
    let press: { event: PointerEvent; at: Pixel; drag: Drag | null; isPlain: boolean } | null =
      null;
    const pixelOf = ({ clientX, clientY }: MouseEvent): Pixel => {
      const { left, top } = element.getBoundingClientRect();
      return [clientX - left, clientY - top];
    };
    const abandon = (): void => {
      press?.drag?.cancel?.();
      press = null;
    };
    const start = (event: PointerEvent): void => {
      abandon();
      element.setPointerCapture(event.pointerId);
      const isPlain = event.button === 0 && !event.ctrlKey && !event.metaKey && !event.altKey;
      press = { event, at: pixelOf(event), drag: null, isPlain };
    };
    const move = (event: PointerEvent): void => {
      if (press?.event.pointerId !== event.pointerId) return;
      const [{ at, isPlain }, to] = [press, pixelOf(event)];
      if (!press.drag && Math.hypot(to[0] - at[0], to[1] - at[1]) <= CLICK_SLACK) return;
      press.drag ??=
        (isPlain && tool()?.grab(at, press.event.shiftKey)) || viewDrag(viewer, at, press.event);
      press.drag.move(to);
    };
    const end = (): void => {
      if (press?.drag) press.drag.finish?.();
      else if (press?.isPlain) tool()?.click(press.at, press.event.shiftKey);
      press = null;
    };
    // Any key but a modifier could change the specimen under the press.
    const key = (event: KeyboardEvent): void => {
      if (!press || ['Shift', 'Control', 'Alt', 'Meta'].includes(event.key)) return;
      if (event.key === 'Escape') event.preventDefault();
      // Working fast, the key for the next specimen comes before the button is up.
      if (event.key === 'Escape' || press.drag) abandon();
      else end();
    };
    const wheel = (event: WheelEvent): void => {
      event.preventDefault();
      // Pinching comes as small steps with Ctrl held; some mice count lines, not pixels.
      const rate = event.deltaMode === 0 ? (event.ctrlKey ? 0.01 : 0.002) : 0.05;
      if (!press) viewer.zoom(Math.exp(-rate * event.deltaY), ...pixelOf(event));
    };
    const { signal } = listening;
    element.addEventListener('pointerdown', start, { signal });
    element.addEventListener('pointermove', move, { signal });
    element.addEventListener('pointerup', end, { signal });
    element.addEventListener('pointercancel', abandon, { signal });
    element.addEventListener('wheel', wheel, { signal, passive: false });
    element.addEventListener('contextmenu', (event) => event.preventDefault(), { signal });
    window.addEventListener('keydown', key, { signal, capture: true });
    return () => listening.abort();
  };
}
