// Elliptic Fourier coefficients (Kuhl and Giardina 1982) are kept in a row: a1, b1, c1, d1, a2, …
import { type Matrix, zeros } from '../../linalg/matrix';
import { distanceBetween, nearestStation, pointAt, polyline } from '../../study/polyline';
import type { Point } from '../../study/schema';

/** How many points stand for an outline that is rebuilt from its coefficients. */
export const OUTLINE_POINTS = 200;

/** Positive when the polygon runs anticlockwise. */
export function signedArea(polygon: readonly Point[]): number {
  const [x0, y0] = polygon[0];
  return polygon.reduce((sum, [x, y], i) => {
    const [nextX, nextY] = polygon[(i + 1) % polygon.length];
    return sum + ((x - x0) * (nextY - y0) - (nextX - x0) * (y - y0)) / 2;
  }, 0);
}

/** The polygon without repeated points, running anticlockwise from the same first point. */
export function anticlockwise(points: readonly Point[]): Point[] {
  const ring = points.filter((point, i) => i === 0 || distanceBetween(point, points[i - 1]) > 0);
  if (ring.length > 1 && distanceBetween(ring[0], ring[ring.length - 1]) === 0) ring.pop();
  return signedArea(ring) < 0 ? [ring[0], ...ring.slice(1).reverse()] : ring;
}

/** The harmonics of a closed polygon, by arc length and without resampling. */
export function fourierCoefficients(polygon: readonly Point[], harmonics: number): Float64Array {
  const { points, stations, length } = polyline([...polygon, polygon[0]]);
  const coefficients = new Float64Array(4 * harmonics);
  for (let k = 1; k <= harmonics; k++) {
    const factor = length / (2 * Math.PI ** 2 * k ** 2);
    let [lastCos, lastSin] = [1, 0];
    for (let i = 1; i < points.length; i++) {
      const step = stations[i] - stations[i - 1];
      if (step === 0) continue;
      const phase = (2 * Math.PI * k * stations[i]) / length;
      const [cos, sin] = [Math.cos(phase), Math.sin(phase)];
      for (let axis = 0; axis < 2; axis++) {
        const slope = (factor * (points[i][axis] - points[i - 1][axis])) / step;
        coefficients[4 * (k - 1) + 2 * axis] += slope * (cos - lastCos);
        coefficients[4 * (k - 1) + 2 * axis + 1] += slope * (sin - lastSin);
      }
      [lastCos, lastSin] = [cos, sin];
    }
  }
  return coefficients;
}

/** The phase, from 0 to 2π, at which a closed polygon comes nearest to a point. */
export function phaseNearest(polygon: readonly Point[], point: ArrayLike<number>): number {
  const ring = polyline([...polygon, polygon[0]]);
  return (2 * Math.PI * nearestStation(ring, point, [0, ring.length])) / ring.length;
}

/** How far a point lies from a closed polygon's edge. */
export function distanceToOutline(polygon: readonly Point[], point: ArrayLike<number>): number {
  const ring = polyline([...polygon, polygon[0]]);
  return distanceBetween(pointAt(ring, nearestStation(ring, point, [0, ring.length])), point);
}

/** Moves the outline's start forward by a phase, in place. */
export function moveStart(coefficients: Float64Array, phase: number): void {
  for (let i = 0; i < coefficients.length; i += 2) {
    const angle = ((i >> 2) + 1) * phase;
    const [u, v] = [coefficients[i], coefficients[i + 1]];
    coefficients[i] = u * Math.cos(angle) + v * Math.sin(angle);
    coefficients[i + 1] = v * Math.cos(angle) - u * Math.sin(angle);
  }
}

/** Turns the outline anticlockwise and divides it by a size, in place. */
export function turnOutline(coefficients: Float64Array, angle: number, size = 1): void {
  const [cos, sin] = [Math.cos(angle) / size, Math.sin(angle) / size];
  for (let k = 0; k < coefficients.length; k += 4) {
    for (const i of [k, k + 1]) {
      const [x, y] = [coefficients[i], coefficients[i + 2]];
      coefficients[i] = cos * x - sin * y;
      coefficients[i + 2] = sin * x + cos * y;
    }
  }
}

/** Points of the outline at equal steps of phase from 0. They are linear in the coefficients. */
export function outlineOf(coefficients: Float64Array, count = OUTLINE_POINTS): Matrix {
  const outline = zeros(count, 2);
  const cosines = Float64Array.from({ length: count }, (_, i) =>
    Math.cos((2 * Math.PI * i) / count),
  );
  const sines = Float64Array.from({ length: count }, (_, i) => Math.sin((2 * Math.PI * i) / count));
  for (let k = 1; 4 * k <= coefficients.length; k++) {
    const [a, b, c, d] = coefficients.subarray(4 * k - 4, 4 * k);
    for (let i = 0; i < count; i++) {
      const step = (k * i) % count;
      outline.data[2 * i] += a * cosines[step] + b * sines[step];
      outline.data[2 * i + 1] += c * cosines[step] + d * sines[step];
    }
  }
  return outline;
}

/**
 * For H = 2 … `most`, the share that harmonics 2 … H have of the power of 2 … `most`, averaged
 * over the outlines. The first harmonic is left out, because it holds nearly all the power.
 */
export function cumulativePower(outlines: readonly Float64Array[], most: number): number[] {
  const shares = new Array<number>(Math.max(0, most - 1)).fill(0);
  for (const coefficients of outlines) {
    const powerOf = (k: number): number =>
      Math.hypot(...coefficients.subarray(4 * k - 4, 4 * k)) ** 2;
    let total = 0;
    const sums = shares.map((_, i) => (total += powerOf(i + 2)));
    // A regular polygon has only rounding error in these harmonics.
    const isPlain = total < 1e-24 * powerOf(1);
    sums.forEach((sum, i) => (shares[i] += (isPlain ? 1 : sum / total) / outlines.length));
  }
  return shares;
}
