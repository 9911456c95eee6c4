/** In the order in which the kernels number them. */
const VECTORISED = ['halfQLogQ', 'logQPlusOne', 'minusRootQ'] as const;

/**
 * A function of squared distance q: a vectorised one by name, −r ln r with distances multiplied by
 * `rLogRAt`, or any other.
 */
export type Profile = (typeof VECTORISED)[number] | { rLogRAt: number } | ((q: number) => number);

/** What the kernels take for a profile. For a function they give q itself. */
export function profileCode(profile: Profile): [kind: number, factor: number] {
  if (typeof profile === 'string') return [VECTORISED.indexOf(profile), 1];
  if (typeof profile === 'object') return [VECTORISED.length, profile.rLogRAt ** 2];
  return [VECTORISED.length + 1, 1];
}
