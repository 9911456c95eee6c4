import { expect, it } from 'vitest';

import { pickedBy } from '../../core/figures/plots/specimenMarks';
import { placeLabels } from '../../core/figures/shapes/placeLabels';

const meet = (a, b) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

it('keeps the labels of close landmarks off each other and off the points', () => {
  const pixels = [
    [50, 50],
    [53, 44],
    [58, 52],
  ];
  const boxes = placeLabels(pixels, ['13', '15', '9']);
  const points = pixels.map(([x, y]) => ({ x: x - 3, y: y - 3, width: 6, height: 6 }));
  for (const box of boxes) {
    expect([...boxes, ...points].filter((other) => meet(box, other))).toEqual([box]);
  }
});

const crowd = { keys: Array.from({ length: 2000 }, (_, i) => `k${i}`), at: (row) => [5 * row, 0] };

it('finds the dot under a click in a crowd, and nothing far from every dot', () => {
  expect(pickedBy([[51, 2]], crowd)).toEqual({ keys: ['k10'], isLasso: false });
  expect(pickedBy([[51, 40]], crowd).keys).toEqual([]);
});

it('finds the dots inside a lasso', () => {
  const lasso = [
    [8, -9],
    [23, -9],
    [23, 9],
    [8, 9],
  ];
  expect(pickedBy(lasso, crowd)).toEqual({ keys: ['k2', 'k3', 'k4'], isLasso: true });
});
