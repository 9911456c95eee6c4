import type { Drawing } from './Figure';
import type { Camera } from './shapes/camera';
import { LIGHT } from './theme';

/** Sets a figure's 12-pixel text at 7.5 points, which is what journals ask for. */
const PIXELS_PER_MILLIMETRE = 4.5;

export interface PrintOptions {
  /** In millimetres. */
  width: number;
  height: number;
  camera?: Camera | null;
}

/** An SVG document that measures this much on paper, in light colours. */
export function atPrintSize(drawing: Drawing, { width, height, camera }: PrintOptions): string {
  const [across, down] = [width, height].map((side) => Math.round(side * PIXELS_PER_MILLIMETRE));
  const { svg } = drawing({ width: across, height: down, theme: LIGHT, camera });
  return svg.replace(
    `width="${across}" height="${down}"`,
    `width="${width}mm" height="${height}mm"`,
  );
}
