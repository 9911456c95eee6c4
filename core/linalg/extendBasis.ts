import { dot } from './matrix';

/** What is left of a vector counts as new when it is above this share of the vector. */
const INDEPENDENT = 1e-9;

/**
 * Adds to an orthonormal basis the part of a vector that lies outside it, by Gram-Schmidt done
 * twice. Returns whether there was such a part.
 */
export function extendBasis(basis: Float64Array[], vector: Float64Array): boolean {
  const rest = vector.slice();
  for (let pass = 0; pass < 2; pass++) {
    for (const axis of basis) {
      const along = dot(axis, rest);
      for (let i = 0; i < rest.length; i++) rest[i] -= along * axis[i];
    }
  }
  const length = Math.sqrt(dot(rest, rest));
  if (!(length > INDEPENDENT * Math.sqrt(dot(vector, vector)))) return false;
  basis.push(rest.map((value) => value / length));
  return true;
}
