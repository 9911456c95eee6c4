import { InputError } from '../../common/InputError';
import { listed } from '../../common/words';
import { type Matrix, rowOf } from '../../linalg/matrix';
import { imageOverPartners, landmarkPartners, lopsidedPoints } from '../../shape/landmarkPartners';
import type { Superimposition } from '../../shape/Superimposition';
import { isFreeRing } from '../../study/curves';
import { distanceBetween } from '../../study/polyline';
import type { Scheme } from '../../study/schema';

/** Pairs each curve with the one, perhaps itself, that its mirror image lies along. */
function pairCurves(
  fit: Superimposition,
  scheme: Scheme,
  image: Matrix,
  opposite: Map<number, number>,
): void {
  const numbers = [...new Set(fit.points.flatMap(({ curve }) => curve ?? []))];
  const curves = numbers.map((n) => fit.points.flatMap(({ curve }, i) => (curve === n ? i : [])));
  // Run backwards, a ring still starts at its first point.
  const backwards = (points: number[]): number[] =>
    isFreeRing(scheme.curves[numbers[curves.indexOf(points)]])
      ? [points[0], ...points.slice(1).reverse()]
      : [...points].reverse();
  for (const points of curves) {
    const gap = (others: number[]): number =>
      points.reduce(
        (sum, point, i) =>
          sum + distanceBetween(rowOf(image, point), rowOf(fit.consensus, others[i])),
        0,
      );
    const best = curves
      .filter((others) => others.length === points.length)
      .flatMap((others) => [others, backwards(others)])
      .reduce((a, b) => (gap(b) < gap(a) ? b : a));
    points.forEach((point, i) => opposite.set(point, best[i]));
  }
}

/** For each analysed point, the one that it becomes in a mirror: itself on the midline. */
export function oppositePoints(
  fit: Superimposition,
  scheme: Scheme,
): { opposite: number[]; warnings: string[] } {
  const partners = landmarkPartners(scheme, fit.points);
  const image = imageOverPartners(fit.consensus, partners);
  pairCurves(fit, scheme, image, partners);

  const opposite = fit.points.map((_, i) => partners.get(i) ?? -1);
  const single = fit.points.filter((_, i) => opposite[opposite[i]] !== i).map(({ label }) => label);
  if (single.length > 0) {
    throw new InputError(
      `There is no partner on the other side for point ${listed(single)}. Include or exclude both ` +
        'landmarks of a pair, and take as many semilandmarks from a left curve as from its right.',
    );
  }
  return { opposite, warnings: lopsidedPoints(fit, partners, image) };
}
