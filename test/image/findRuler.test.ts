import { describe, expect, it } from 'vitest';

import { seededRandom } from '../../core/common/random';
import { findRuler } from '../../core/image/ruler/findRuler';

const [WIDTH, HEIGHT] = [370, 240];

/** Ink in a card's own millimetres: ticks, and blots where a real one has numerals. */
function card(seed) {
  const random = seededRandom(seed);
  const blots = Array.from({ length: 14 }, () => [14 * random() - 2, -1 - 2 * random()]);
  return (u, v) => {
    if (u < -2.5 || u > 12.5 || v < -4 || v > 2) return 90;
    const isTick = Math.abs(u - Math.round(u)) < 0.15 && v > (Math.round(u) % 5 ? 0.5 : -0.5);
    return isTick || blots.some(([x, y]) => Math.hypot(u - x, v - y) < 0.4) ? 30 : 230;
  };
}
const endless = (u, v) => (Math.abs(v) > 2 ? 90 : Math.abs(u - Math.round(u)) < 0.15 ? 30 : 230);

/** A synthetic photograph, and where its marks at 0 and 10 mm are. */
function photographed(ink, { x, y, perMm, angle = 0, light = 1 }) {
  const random = seededRandom(x);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const data = new Uint8Array(4 * WIDTH * HEIGHT).fill(255);
  for (let i = 0; i < WIDTH * HEIGHT; i++) {
    let sum = 0;
    for (let part = 0; part < 9; part++) {
      const dx = ((i % WIDTH) + ((part % 3) + random()) / 3 - x) / perMm;
      const dy = (Math.floor(i / WIDTH) + (Math.floor(part / 3) + random()) / 3 - y) / perMm;
      sum += ink(dx * cos + dy * sin, dy * cos - dx * sin);
    }
    data.fill((light * sum) / 9 + 16 * random(), 4 * i, 4 * i + 3);
  }
  const stored = { width: 2 * WIDTH, height: 2 * HEIGHT };
  const [from, to] = [0, 10 * perMm].map((d) => [2 * (x + d * cos), 2 * (HEIGHT - y - d * sin)]);
  return { photograph: { raster: { width: WIDTH, height: HEIGHT, data }, stored }, from, to };
}

describe('finding a ruler again', () => {
  const place = { x: 60, y: 170, perMm: 9 };
  const known = photographed(card(1), place);

  it.each([
    { x: 170, y: 70, perMm: 12.6, angle: 0.2, light: 0.6 },
    { x: 220, y: 200, perMm: 7, angle: -0.1 },
  ])('finds both marks at $perMm pixels to the millimetre', (pose) => {
    const { photograph, from, to } = photographed(card(1), pose);
    expect(findRuler(known, photograph)).toBeNear([from, to], 0.5);
  });

  it('finds a long ruler beside a specimen that has changed', () => {
    const beside = (phase) => (u, v) =>
      v < -0.6 || v > 0.6
        ? 128 + 100 * Math.sin(phase * u) * Math.sin(3 * v)
        : card(1)(u, 3 * v - 1);
    const long = photographed(beside(2), { x: 50, y: 170, perMm: 24 });
    const { photograph, from, to } = photographed(beside(5), { x: 70, y: 150, perMm: 22 });
    expect(findRuler(long, photograph)).toBeNear([from, to], 0.5);
  });

  it.each([
    ['is absent', () => 90],
    ['is another one', endless],
    ['is there twice', (u, v) => card(1)(u, v < -5 ? v + 10 : v)],
    ['has a mark covered', (u, v) => (u > 8.5 ? 90 : card(1)(u, v))],
  ])('makes no guess when the ruler %s', (_, ink) => {
    expect(findRuler(known, photographed(ink, { ...place, x: 150 }).photograph)).toBeNull();
  });

  it('makes no guess when every tick looks like the next', () => {
    const { photograph } = photographed(endless, { ...place, x: 150 });
    expect(findRuler(photographed(endless, place), photograph)).toBeNull();
  });
});
