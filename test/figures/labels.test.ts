import { expect, it } from 'vitest';

import { shortened } from '../../core/figures/Figure';
import { barFigure } from '../../core/figures/plots/barFigure';
import { groupLegend } from '../../core/figures/plots/groupLegend';
import { toText } from '../../core/figures/svg/markup';
import { LIGHT } from '../../core/figures/theme';

const textsOf = (svg) => [...svg.matchAll(/<text[^>]*>([^<]*)/g)].map(([, text]) => text);

function barLabels(labels) {
  const bars = labels.map((label) => ({ label, value: 0.5 }));
  const drawing = barFigure({ title: '', xLabel: '', yLabel: '', bars });
  const { svg } = drawing({ width: 680, height: 300, theme: LIGHT });
  return textsOf(svg).filter((text) => labels.includes(text));
}

it('tells long names apart in a legend when they differ only at the end', () => {
  const levels = ['male', 'female'].map((sex) => `Pan troglodytes schweinfurthii × ${sex}`);
  const legend = groupLegend({ classifier: 'group', levels, of: [0, 1] });
  expect(textsOf(toText(legend.draw(0, 0, 300, LIGHT)))).toEqual([
    'group',
    'Pan troglod…rthii × male',
    'Pan troglod…hii × female',
  ]);
  expect([shortened('abc', 3), shortened('abc', 1)]).toEqual(['abc', '…']);
});

it('names every bar of a group, and thins only numbers', () => {
  const species = [...'abcdefghij'].map((letter) => `Plethodon species ${letter}`);
  expect(barLabels(species)).toEqual(species);
  const numbers = Array.from({ length: 61 }, (_, i) => `${i + 1}`);
  expect(barLabels(numbers).slice(0, 3)).toEqual(['1', '4', '7']);
});
