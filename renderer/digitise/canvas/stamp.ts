import type { Point } from '../../../core/study/schema';

/** A stamp is kept at this many places across and down a device pixel, so it errs by an eighth. */
const PHASES = 4;
const MOST_KEPT = 64;

type Pen = OffscreenCanvasRenderingContext2D;

const sheets = new Map<string, ImageBitmap>();

function sheetOf(side: number, pixelRatio: number, draw: (pen: Pen) => void): ImageBitmap {
  const canvas = new OffscreenCanvas(PHASES * side, PHASES * side);
  const pen = canvas.getContext('2d');
  for (let cell = 0; pen && cell < PHASES ** 2; cell++) {
    const [x, y] = [cell % PHASES, Math.floor(cell / PHASES)].map(
      (phase) => phase * side + side / 2 + phase / PHASES,
    );
    pen.setTransform(pixelRatio, 0, 0, pixelRatio, x, y);
    draw(pen);
  }
  return canvas.transferToImageBitmap();
}

/**
 * Paints what `draw` puts within `reach` of the origin at a point. It is drawn once for each
 * `name` and copied from then on, which is many times quicker than a smooth circle in software.
 */
export function stamp(
  context: CanvasRenderingContext2D,
  pixelRatio: number,
  at: Point,
  { name, reach, draw }: { name: string; reach: number; draw: (pen: Pen) => void },
): void {
  const half = Math.ceil(reach * pixelRatio) + 1;
  const key = `${name} ${pixelRatio}`;
  let sheet = sheets.get(key);
  if (!sheet) {
    if (sheets.size >= MOST_KEPT) sheets.clear();
    sheets.set(key, (sheet = sheetOf(2 * half, pixelRatio, draw)));
  }
  const across = Math.round(at[0] * pixelRatio * PHASES);
  const down = Math.round(at[1] * pixelRatio * PHASES);
  const x = Math.floor(across / PHASES);
  const y = Math.floor(down / PHASES);
  const side = 2 * half;
  context.drawImage(
    sheet,
    (across - x * PHASES) * side,
    (down - y * PHASES) * side,
    side,
    side,
    (x - half) / pixelRatio,
    (y - half) / pixelRatio,
    side / pixelRatio,
    side / pixelRatio,
  );
}
