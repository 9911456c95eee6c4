import type { Study } from '../study/schema';

/** The plane on which a 3D study's grids lie, as a caption names it; `null` in 2D. */
export function planeWords({ scheme, settings }: Study): string | null {
  if (scheme.dimensions === 2) return null;
  const { orientation, offset } = settings.deform.plane;
  const name = orientation === 'widest' ? 'widest' : orientation.toUpperCase();
  const share = `${Math.round(100 * Math.abs(offset))}%`;
  const place =
    offset === 0 ? 'through its centroid' : `${share} of the way from its centroid to one side`;
  return `the shape’s ${name} plane, ${place}`;
}
