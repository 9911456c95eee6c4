/** Left, top, right and bottom, in screen pixels. */
export type Bounds = [number, number, number, number];

/** One thing on a canvas. */
export interface Mark {
  /** All that decides how it looks, so that two marks can be compared without being drawn. */
  look: (number | string | boolean)[];
  /** It paints nothing beyond these. */
  bounds: Bounds;
  draw: (context: CanvasRenderingContext2D, pixelRatio: number) => void;
}
