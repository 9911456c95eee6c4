import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

import sharp from 'sharp';
import { describe, expect, it } from 'vitest';

import { liveWire } from '../../core/image/outline/liveWire';
import { outlineObject } from '../../core/image/outline/outlineObject';
import { expectedCurve, learnCurve, suggestCurve } from '../../core/image/outline/suggestCurve';
import { distanceToOutline, signedArea } from '../../core/shape/fourier/ellipticFourier';
import { createStudy } from '../../core/study/createStudy';
import { outlineAll } from '../../core/workbench/outlining/outlineAll';
import { blob, chequeredCard, painted } from '../support/syntheticPhotographs';
import { testFolder } from '../support/workbench';

const DARK = [20, 20, 20];
const GREY = [120, 110, 100];
const shape = blob(140, 70, 40);
const onDark = (object, more = () => null) =>
  painted((x, y) => (object?.has(x, y) ? GREY : (more(x, y) ?? DARK)));
const farthest = (points, polygon) =>
  Math.max(...points.map((point) => distanceToOutline(polygon, point)));

describe('outlining an object', () => {
  it('passes over a brighter scale, and runs anticlockwise within a pixel of the edge', () => {
    const { points, doubt } = outlineObject(onDark(shape, chequeredCard));
    expect(farthest(points, shape.edge)).toBeLessThan(1.2);
    expect(farthest(shape.edge, points)).toBeLessThan(1.2);
    expect(signedArea(points)).toBeGreaterThan(0);
    expect(doubt).toBeNull();
  });

  it('finds a dark object under uneven light, and one that differs only in hue', () => {
    const lit = painted((x, y) => (shape.has(x, y) ? GREY : Array(3).fill(170 + x / 3)));
    const hued = painted((x, y) => (shape.has(x, y) ? [150, 100, 90] : [90, 110, 150]));
    for (const photograph of [lit, hued])
      expect(farthest(outlineObject(photograph).points, shape.edge)).toBeLessThan(1.2);
  });

  it('gives stored coordinates from a reduced picture', () => {
    const { points } = outlineObject({ ...onDark(shape), stored: { width: 960, height: 720 } });
    const reduced = points.map(([x, y]) => [x / 4, y / 4]);
    expect(farthest(reduced, shape.edge)).toBeLessThan(1.2);
  });

  it('cuts off a scale that touches the object, and says so', () => {
    const touching = blob(112, 97, 38);
    const { points, doubt } = outlineObject(onDark(touching, chequeredCard));
    expect(farthest(points, touching.edge)).toBeLessThan(5);
    expect(doubt).toMatch(/touches something else/);
  });

  it('doubts an object that the frame cuts', () => {
    expect(outlineObject(onDark(blob(195, 80, 40))).doubt).toMatch(/edge of the photograph/);
  });

  it('doubts one of two objects, and takes the other at a click', () => {
    const [large, small] = [blob(70, 90, 30), blob(175, 90, 26)];
    const photograph = onDark({ has: (x, y) => large.has(x, y) || small.has(x, y) });
    expect(outlineObject(photograph).doubt).toMatch(/another object/);
    expect(farthest(outlineObject(photograph, [175, 90]).points, small.edge)).toBeLessThan(1.2);
    expect(outlineObject(photograph, [120, 20])).toBeNull();
  });

  it.each([
    ['an even background', () => onDark(null)],
    ['noise', () => painted(() => GREY, { noise: 120 })],
    ['a scale alone', () => onDark(null, chequeredCard)],
    [
      'a label alone',
      () => onDark({ has: (x, y) => Math.abs(x - 120) < 50 && Math.abs(y - 90) < 20 }),
    ],
    [
      'a pool of light',
      () =>
        painted((x, y) =>
          Array(3).fill(40 + 150 * Math.exp(-((x - 120) ** 2 + (y - 90) ** 2) / 4000)),
        ),
    ],
    [
      'the edge of a slide',
      () => onDark({ has: (x, y) => Math.abs(y - 90 - 6 * Math.sin(x / 40)) < 4 }),
    ],
    ['one pixel', () => painted(() => GREY, { width: 1, height: 1 })],
  ])('makes no guess in %s', (_, photograph) => {
    expect(outlineObject(photograph())).toBeNull();
  });

  it('outlines a study, keeps what is there, and names what it could not do', async () => {
    const folder = testFolder();
    const path = (name) => join(folder, `${name}.png`);
    for (const [name, object] of Object.entries({ full: shape, empty: null })) {
      const { data, width, height } = onDark(object).raster;
      await sharp(data, { raw: { width, height, channels: 4 } }).toFile(path(name));
    }
    writeFileSync(path('broken'), 'not an image');
    const { study, warnings } = await outlineAll(
      createStudy([
        ...['full', 'empty', 'broken'].map((id) => ({ id, image: path(id), landmarks: [] })),
        { id: 'done', image: path('full'), landmarks: [], outlines: [shape.edge] },
      ]),
    );
    expect(study.specimens.map(({ outlines }) => outlines.length)).toEqual([1, 0, 0, 1]);
    expect(study.specimens[3].outlines[0]).toBe(shape.edge);
    expect(warnings.join(' ')).toMatch(/No object .*: empty\. .* could not be read: broken\./);
  });
});

describe('the live wire', () => {
  it('follows the edge between two clicks, and moves a near miss onto it', () => {
    const [x, y] = shape.at(2.4);
    const wire = liveWire(onDark(shape), shape.at(0), [x - 2, y + 2], 5);
    expect(wire.length).toBeGreaterThan(5);
    expect(farthest(wire, shape.edge)).toBeLessThan(1.5);
    expect(Math.hypot(wire.at(-1)[0] - x, wire.at(-1)[1] - y)).toBeLessThan(5);
  });

  it('goes straight where there is no edge', () => {
    expect(liveWire(onDark(null), [20, 20], [90, 55], 5)).toEqual([[90, 55]]);
  });
});

describe('suggesting a curve', () => {
  const landmarksOf = ({ at }) => [0, Math.PI, 4.7].map(at);
  const example = learnCurve(onDark(shape), landmarksOf(shape), shape.edge.slice(0, 46));
  const other = blob(110, 90, 50, 0.06);

  it('finds the edge where the landmarks alone would miss it', () => {
    const landmarks = landmarksOf(other);
    const { points, doubtful } = suggestCurve(onDark(other), landmarks, [example], [true, true]);
    expect(farthest(expectedCurve([example], landmarks), other.edge)).toBeGreaterThan(2);
    expect(farthest(points, other.edge)).toBeLessThan(1.2);
    expect(doubtful).toBe(false);
  });

  it('is doubtful where the photograph shows nothing like it', () => {
    expect(suggestCurve(onDark(null), landmarksOf(other), [example], [true, true]).doubtful).toBe(
      true,
    );
  });
});
