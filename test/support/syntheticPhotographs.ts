import { seededRandom } from '../../core/common/random';

/** A synthetic photograph whose colour at each point, with y up, comes from `paint`. */
export function painted(paint, { width = 240, height = 180, noise = 4 } = {}) {
  const random = seededRandom(1);
  const data = new Uint8Array(4 * width * height);
  for (let i = 0; i < width * height; i++) {
    const colour = paint((i % width) + 0.5, height - Math.floor(i / width) - 0.5);
    const noisy = colour.map((value) =>
      Math.min(255, Math.max(0, value + noise * (random() - 0.5))),
    );
    data.set([...noisy, 255], 4 * i);
  }
  return { raster: { width, height, data }, stored: { width, height } };
}

/** A lopsided blob: whether a point is inside it, and points of its edge. */
export function blob(x0, y0, size, lobe = 0.1) {
  const radius = (angle) =>
    size * (1 + 0.25 * Math.cos(2 * angle) + lobe * Math.cos(3 * angle + 0.5));
  const at = (angle) => [
    x0 + radius(angle) * Math.cos(angle),
    y0 + radius(angle) * Math.sin(angle),
  ];
  return {
    at,
    has: (x, y) => Math.hypot(x - x0, y - y0) < radius(Math.atan2(y - y0, x - x0)),
    edge: Array.from({ length: 90 }, (_, i) => at((2 * Math.PI * i) / 90)),
  };
}

/** The colour of a chequered card in the top left corner, or `null` beside it. */
export function chequeredCard(x, y) {
  if (x > 90 || y < 125) return null;
  const onSquares = x > 8 && x < 82 && y > 133 && y < 172;
  const isDark = onSquares && (Math.floor(x / 12) + Math.floor(y / 12)) % 2 === 0;
  return isDark ? [20, 20, 20] : [240, 240, 240];
}
