import { scratch } from './threads';
import { addTimes, scale } from './vector';

// ½ ln q = ½ e ln 2 + atanh s, where q = 2ᵉm, √½ ≤ m < √2 and s = (m − 1) / (m + 1).

// Constants are read from memory: V8 would rebuild a vector literal at every use.
/* eslint-disable no-loss-of-precision -- AssemblyScript keeps all 64 bits */
const BITS = memory.data<u64>([
  0x00095f619980c433, // 1 − √½, as bit patterns: adding it carries into the exponent at √2
  0x000fffffffffffff, // the mantissa
  0x3fe6a09e667f3bcd, // √½
  0x4330000000000000, // 2⁵², whose mantissa can hold an integer
]);
/* eslint-enable no-loss-of-precision */
/** 2⁵² + 1023, ½ ln 2, and 1. */
const NUMBERS = memory.data<f64>([4503599627371519, 0.34657359027997264, 1]);

/** (atanh s − s) / s³ in powers of s², by Chebyshev interpolation; atanh is within 1.2e-16. */
const SERIES = memory.data<f64>([
  0.3333333333333104, 0.20000000005603255, 0.1428571206916208, 0.11111431140054358,
  0.09070096901432999, 0.08310908576429427,
]);

const HALF_Q_LOG_Q: usize = 0;
const LOG_Q_PLUS_ONE: usize = 1;
const MINUS_ROOT_Q: usize = 2;
const Q_ITSELF: usize = 4;

/** Values per pass. Two short passes overlap in the processor better than one long one. */
const BATCH: usize = 256;
export const PROFILE_SCRATCH: usize = BATCH * 16;

function splitExponents(from: usize, end: usize): void {
  const carry = v128.load64_splat(BITS),
    mantissa = v128.load64_splat(BITS, 8);
  const rootHalf = v128.load64_splat(BITS, 16),
    integer = v128.load64_splat(BITS, 24);
  const bias = v128.load64_splat(NUMBERS),
    halfLn2 = v128.load64_splat(NUMBERS, 8);
  const one = v128.load64_splat(NUMBERS, 16);
  for (let held = scratch(); from < end; from += 16, held += 32) {
    const bits = i64x2.add(v128.load(from), carry);
    const m = i64x2.add(v128.and(bits, mantissa), rootHalf);
    const exponent = f64x2.sub(v128.or(i64x2.shr_u(bits, 52), integer), bias);
    v128.store(held, f64x2.div(f64x2.sub(m, one), f64x2.add(m, one)));
    v128.store(held, f64x2.mul(exponent, halfLn2), 16);
  }
}

function sumSeries(from: usize, end: usize, profile: usize): void {
  const c0 = v128.load64_splat(SERIES),
    c1 = v128.load64_splat(SERIES, 8);
  const c2 = v128.load64_splat(SERIES, 16),
    c3 = v128.load64_splat(SERIES, 24);
  const c4 = v128.load64_splat(SERIES, 32),
    c5 = v128.load64_splat(SERIES, 40);
  const one = v128.load64_splat(NUMBERS, 16);
  for (let held = scratch(); from < end; from += 16, held += 32) {
    const s = v128.load(held);
    const z = f64x2.mul(s, s);
    const zz = f64x2.mul(z, z);
    const tail = addTimes(addTimes(c2, c3, z), addTimes(c4, c5, z), zz);
    const series = addTimes(addTimes(c0, c1, z), tail, zz);
    const half = addTimes(f64x2.add(v128.load(held, 16), s), f64x2.mul(s, z), series);
    if (profile === HALF_Q_LOG_Q) v128.store(from, f64x2.mul(half, v128.load(from)));
    else if (profile === LOG_Q_PLUS_ONE) v128.store(from, f64x2.add(f64x2.add(half, half), one));
    else v128.store(from, f64x2.mul(f64x2.neg(half), f64x2.sqrt(v128.load(from))));
  }
}

function logarithms(from: usize, count: usize, profile: usize): void {
  for (const end = from + (count << 3); from < end; from += BATCH << 3) {
    const stop = min(end, from + (BATCH << 3));
    splitExponents(from, stop);
    sumSeries(from, stop, profile);
  }
}

function minusRoots(from: usize, count: usize): void {
  for (const end = from + (count << 3); from < end; from += 16) {
    v128.store(from, f64x2.neg(f64x2.sqrt(v128.load(from))));
  }
}

/**
 * Replaces an even number of q, each first multiplied by `factor`, with ½ q ln q (profile 0),
 * ln q + 1 (1), −√q (2), −√q ln √q (3) or q (4). Here ln 0 is about −709, so the products are 0
 * at 0.
 */
export function applyProfile(profile: usize, factor: f64, from: usize, count: usize): void {
  if (factor !== 1) scale(from, factor, count);
  if (profile === MINUS_ROOT_Q) minusRoots(from, count);
  else if (profile !== Q_ITSELF) logarithms(from, count, profile);
}
