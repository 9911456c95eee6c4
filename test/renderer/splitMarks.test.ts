import { describe, expect, it } from 'vitest';

import { dot, label, lines, ring } from '../../renderer/digitise/canvas/pens';
import { NO_MARKS, splitMarks } from '../../renderer/digitise/canvas/splitMarks';

const dots = (...xs) => xs.map((x) => dot([x, 0], 2, 'red'));
const after = (...frames) => frames.reduce(splitMarks, NO_MARKS);

describe('splitMarks', () => {
  it('leaves the still marks alone from the second move of a drag', () => {
    const first = after(dots(1, 2, 3), dots(1, 2.5, 3));
    const second = splitMarks(first, dots(1, 2.7, 3));
    expect([...second.moving]).toEqual([1]);
    expect(second.still).toBe(first.still);
    expect(second.still.map(({ look }) => look)).toEqual(dots(1, 3).map(({ look }) => look));
  });

  it.each([
    ['most of them move', dots(5, 6, 3)],
    ['one is added', dots(1, 2.5, 3, 4)],
    ['one goes', dots(1, 2.5)],
  ])('paints them all again when %s', (_, marks) => {
    const { still, moving } = after(dots(1, 2, 3), dots(1, 2.5, 3), marks);
    expect([still, moving.size]).toEqual([marks, 0]);
  });

  const path = [
    [0, 0],
    [1, 1],
  ];
  it.each([
    [dot([0, 0], 2, 'red'), dot([0, 0], 2, 'blue')],
    [ring([0, 0], 2, { colour: 'red' }), ring([0, 0], 3, { colour: 'red' })],
    [ring([0, 0], 2, { colour: 'red' }), ring([0, 0], 2, { colour: 'red', dash: [1, 1] })],
    [lines([path], { colour: 'red' }), lines([path], { colour: 'red', opacity: 0.5 })],
    [lines([path], { colour: 'red' }), lines([[path[0]], [path[1]]], { colour: 'red' })],
    [label([0, 0], '1', 'red'), label([0, 0], '1', 'red', true)],
  ])('notices a change of look alone (%#)', (before, changed) => {
    expect([...after([before, ...dots(1)], [changed, ...dots(1)]).moving]).toEqual([0]);
  });
});
