import { describe, expect, it } from 'vitest';

import { readTypedNumber } from '../../renderer/kit/typedNumber';

describe('a typed number', () => {
  it.each([
    ['2,5', 2.5],
    ['2.5', 2.5],
    [' 0,5 ', 0.5],
    [',5', 0.5],
    ['0,500', 0.5],
    ['2,125', 2.125],
    ['−3,25', -3.25],
    ['1e-3', 0.001],
    ['1 234,5', 1234.5],
    ['1,234.5', 1234.5],
    ['２．５', 2.5],
  ])('%s is %d', (text, value) => expect(readTypedNumber(text)).toEqual({ value }));

  it.each(['', 'NA', '-', '2,5,1', '2ю5', '5 mm', '0x10', 'Infinity', '1e999', '2 5'])(
    '"%s" is refused',
    (text) => expect(readTypedNumber(text)).toEqual({ problem: expect.stringMatching(/^Type a/) }),
  );

  it('is refused where its mark may separate thousands', () => {
    expect(readTypedNumber('1,000').problem).toMatch('1 or 1000');
    expect(readTypedNumber('2.500').problem).toMatch('2.5 or 2500');
  });

  it('may mark thousands where it must be whole', () => {
    const read = (text) => readTypedNumber(text, { whole: true });
    expect(['9,999', '9.999', '9 999', '9999,0'].map((text) => read(text).value)).toEqual([
      9999, 9999, 9999, 9999,
    ]);
    expect(read('2,5')).toEqual({ problem: 'Type a whole number.' });
  });
});
