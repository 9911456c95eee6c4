import { centroidSizeOf } from '../../core/image/suggest/frame';
import { suggestLandmarks } from '../../core/image/suggest/suggestLandmarks';

export const quantile = (values, share) =>
  [...values].sort((a, b) => a - b)[Math.round(share * (values.length - 1))];

/**
 * Suggests for one specimen, with only the `given` landmarks placed. Returns each suggestion with
 * its error: in pixels of the photograph before any rescaling, and as a share of centroid size.
 */
export function suggestionErrors(model, { image, landmarks, zoom = 1 }, given = [], calibration) {
  const placed = landmarks.map((point, i) => (given.includes(i) ? point : null));
  return suggestLandmarks(model, image, placed, { calibration }).flatMap((suggestion, i) => {
    if (!suggestion) return [];
    const gap = Math.hypot(...suggestion.suggested.map((x, axis) => x - landmarks[i][axis]));
    return [{ ...suggestion, pixels: gap / zoom, error: gap / centroidSizeOf(landmarks) }];
  });
}

/** The photograph turned and rescaled on a canvas that holds all of it, with its landmarks. */
export function turned({ raster, landmarks }, angle, zoom, mirrored = false) {
  const [cos, sin, hand] = [Math.cos(angle), Math.sin(angle), mirrored ? -1 : 1];
  const width = Math.ceil(zoom * (Math.abs(cos) * raster.width + Math.abs(sin) * raster.height));
  const height = Math.ceil(zoom * (Math.abs(sin) * raster.width + Math.abs(cos) * raster.height));
  const data = new Uint8Array(4 * width * height);
  const clamp = (value, size) => Math.max(0, Math.min(size - 1.001, value));
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      const [u, v] = [(column + 0.5 - width / 2) / zoom, (height / 2 - row - 0.5) / zoom];
      const x = clamp(raster.width / 2 + hand * (cos * u + sin * v) - 0.5, raster.width);
      const y = clamp(raster.height / 2 - (cos * v - sin * u) - 0.5, raster.height);
      for (let channel = 0; channel < 4; channel++) {
        const at = (c, r) => raster.data[4 * (r * raster.width + c) + channel];
        const along = (r) => at(x | 0, r) * (1 - (x % 1)) + at((x | 0) + 1, r) * (x % 1);
        const value = along(y | 0) * (1 - (y % 1)) + along((y | 0) + 1) * (y % 1);
        data[4 * (row * width + column) + channel] = Math.round(value);
      }
    }
  }
  const moved = landmarks.map(([x, y]) => {
    const [u, v] = [hand * zoom * (x - raster.width / 2), zoom * (y - raster.height / 2)];
    return [width / 2 + cos * u - sin * v, height / 2 + sin * u + cos * v];
  });
  return { raster: { width, height, data }, landmarks: moved, zoom };
}
