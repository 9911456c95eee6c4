import fc from 'fast-check';
import { XMLValidator } from 'fast-xml-parser';
import { describe, expect, it } from 'vitest';

import { atPrintSize } from '../../core/figures/atPrintSize';
import { figure } from '../../core/figures/Figure';
import { AXIS_VIEWS, turned, widestView } from '../../core/figures/shapes/camera';
import { fitProjection } from '../../core/figures/shapes/projection';
import { element } from '../../core/figures/svg/markup';
import { fromRows } from '../../core/linalg/matrix';

describe('markup', () => {
  it('escapes text and attributes', () => {
    expect(element('text', { id: '"><a', x: 1 / 3, y: null }, '<b>&\u0001').text).toBe(
      '<text id="&quot;&gt;&lt;a" x="0.33">&lt;b&gt;&amp;</text>',
    );
  });

  it('is well formed whatever the text', () => {
    fc.assert(
      fc.property(fc.string({ unit: 'binary-ascii' }), (text) => {
        expect(XMLValidator.validate(element('text', { id: text }, text).text)).toBe(true);
      }),
    );
  });

  it('is sized in millimetres and light for print', () => {
    const svg = atPrintSize((options) => figure('A', options), { width: 80, height: 40 });
    expect(svg).toMatch(/^<svg [^>]*width="80mm" height="40mm" viewBox="0 0 360 180"/);
    expect(svg).toContain('fill="#ffffff"');
  });
});

describe('projection', () => {
  it('keeps one scale on both axes, with y up', () => {
    const shape = fromRows([
      [0, 0],
      [2, 1],
    ]);
    const { pixels } = fitProjection([shape], { x: 0, y: 0, width: 100, height: 100 });
    expect(pixels(shape)).toBeNear([
      [0, 75],
      [100, 25],
    ]);
  });

  it('moves the near side the way of the drag', () => {
    const [right, up] = turned(AXIS_VIEWS.XY, 0.2, 0.1);
    expect([Math.sign(right[2]), Math.sign(up[2])]).toEqual([1, -1]);
  });

  it('faces a flat cloud without mirroring it', () => {
    const cloud = fromRows([
      [0, 0, -5],
      [0, 0, 5],
      [0, 1, 0],
      [0, -1, 0],
    ]);
    expect(widestView(cloud)).toBeNear([
      [0, 0, 1],
      [0, 1, 0],
      [-1, 0, 0],
    ]);
  });
});
