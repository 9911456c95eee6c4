import { listed } from '../common/words';
import { type Matrix, selectRows } from '../linalg/matrix';
import { mirrorImage, pointDistance } from './configuration';
import { similarityBetween } from './fitOnto';
import type { Superimposition } from './Superimposition';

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
