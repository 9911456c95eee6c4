import { InputError } from '../common/InputError';
import { listed } from '../common/words';
import { type Matrix, selectRows } from '../linalg/matrix';
import type { Scheme } from '../study/schema';
import { mirrorImage, pointDistance } from './configuration';
import { similarityBetween } from './procrustes/fitOnto';
import type { AnalysedPoint, Superimposition } from './Superimposition';

/**
 * For each analysed landmark, the point opposite: itself on the midline. A landmark whose partner
 * is excluded has no entry, and nor has a semilandmark from a curve.
 */
export function landmarkPartners(scheme: Scheme, points: AnalysedPoint[]): Map<number, number> {
  if (scheme.pairs.length === 0) {
    throw new InputError(
      'No landmarks are paired as left and right. Pair them in the scheme, or load a table of pairs.',
    );
  }
  const opposite = new Map<number, number>();
  for (const [left, right] of scheme.pairs) {
    for (const [landmark, partner] of [
      [left, right],
      [right, left],
    ]) {
      if (opposite.has(landmark)) {
        throw new InputError(
          `Landmark ${landmark + 1} is listed twice among the left-right pairs. Keep one of them.`,
        );
      }
      opposite.set(landmark, partner);
    }
  }
  const placeOf = new Map(points.map(({ landmark }, place) => [landmark, place]));
  const partners = new Map<number, number>();
  points.forEach(({ landmark }, place) => {
    const partner = landmark === null ? undefined : placeOf.get(opposite.get(landmark) ?? landmark);
    if (partner !== undefined) partners.set(place, partner);
  });
  return partners;
}

/** A point is suspect when its mirror image misses its partner by this share of a typical radius. */
const ASTRAY = 0.25;

/** A shape's mirror image, laid over it so that each point lies near its partner. */
export function imageOverPartners(shape: Matrix, partners: Map<number, number>): Matrix {
  const mirrored = mirrorImage(shape);
  return similarityBetween(
    selectRows(mirrored, [...partners.keys()]),
    selectRows(shape, [...partners.values()]),
  )(mirrored);
}

/** Warns where the mean shape does not bear out the left-right pairs. */
export function lopsidedPoints(
  { consensus, points }: Pick<Superimposition, 'consensus' | 'points'>,
  partners: Map<number, number>,
  image = imageOverPartners(consensus, partners),
): string[] {
  const limit = ASTRAY / Math.sqrt(points.length);
  const astray = points.filter((_, i) => {
    const partner = partners.get(i);
    return partner !== undefined && pointDistance(image, i, consensus, partner) > limit;
  });
  if (astray.length === 0) return [];
  return [
    `The mean shape is far from symmetric at ${listed(astray.map(({ label }) => label))}. Check ` +
      'the pairs: a landmark in no pair is taken to lie on the midline.',
  ];
}
