import { expect, it } from 'vitest';

import { fitToPages, keptTogether } from '../../core/report/html/fitToPages';

const figure = (height, rigid = false) => ({ figure: null, height, rigid, caption: 'A.' });
const heightsOf = (...blocks) =>
  fitToPages({ notes: '', warnings: [], sections: [{ blocks }] }).sections[0].blocks.map(
    ({ height }) => height,
  );

it('keeps headings and text with the figure or table that follows', () => {
  const kinds = ['heading', 'text', 'warning', 'figure', 'figure', 'text', 'heading', 'table'];
  const groups = keptTogether(kinds.map((kind) => ({ [kind]: '' })));
  expect(groups.map(({ length }) => length)).toEqual([4, 1, 1, 2]);
});

it('squeezes figures that nearly fit a page, stretches those that leave a gap, and spares rigid ones', () => {
  expect(heightsOf(figure(300), figure(300))).toEqual([300, 300]);
  expect(Math.max(...heightsOf(figure(320), figure(320), figure(320)))).toBeLessThan(320);
  const [stretched, rigid, next] = heightsOf(figure(400), figure(400, true), figure(600));
  expect(stretched).toBeGreaterThan(400);
  expect([rigid, next]).toEqual([400, 600]);
});
