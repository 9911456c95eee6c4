import { describe, expect, it } from 'vitest';

import { safeFileName, withExtension } from '../../core/common/fileNames';
import { cellFormats } from '../../core/common/Table';
import { counted, formatNumber, listed, naturalOrder } from '../../core/common/words';

const shown = (...column) => {
  const [{ show }] = cellFormats({ title: '', columns: ['a'], rows: column.map((cell) => [cell]) });
  return column.map(show);
};

describe('wording', () => {
  it('counts and lists', () => {
    expect([counted(1, 'wing'), counted(1200, 'wing')]).toEqual(['1 wing', '1,200 wings']);
    expect([listed([1]), listed([1, 2, 3]), listed([1, 2, 3, 4], 2)]).toEqual([
      '1',
      '1, 2 and 3',
      '1, 2 and 2 more',
    ]);
  });

  it('writes numbers for people', () => {
    expect([0, -0.19331, 12345.6, 2e-7, NaN].map((value) => formatNumber(value))).toEqual([
      '0',
      '−0.1933',
      '12346',
      '2.000e−7',
      '–',
    ]);
  });

  it('sorts numbers by value', () => {
    expect(['wing10', 'wing2'].sort(naturalOrder)).toEqual(['wing2', 'wing10']);
    expect(['0.5', '150', '-3', '0.25', '7'].sort(naturalOrder)).toEqual([
      '-3',
      '0.25',
      '0.5',
      '7',
      '150',
    ]);
  });

  it('lines up a column, and never rounds a small value to zero', () => {
    expect(shown(2, 161, null)).toEqual(['2', '161', '']);
    expect(shown(0.001, 0.25)).toEqual(['0.001', '0.250']);
    expect(shown(0.47521, 0.067044)).toEqual(['0.4752', '0.0670']);
    expect(shown(588.912, 0.00031)).toEqual(['588.9120', '0.0003']);
    expect(shown(144.8, 1.7, 0.0101)).toEqual(['144.800', '1.700', '0.010']);
    expect(shown(0.078, 5.51e-6, 0.00046)).toEqual(['0.0780000', '0.0000055', '0.0004600']);
    expect(shown(12.345, 1e-12, -1e-12, 0)).toEqual(['12.35', '< 0.01', '> −0.01', '0.00']);
    expect(shown(2e-5, 3.14e-9, NaN)).toEqual(['2.00e−5', '3.14e−9', '–']);
  });

  it('makes file names', () => {
    expect(safeFileName('../a/b: <c>?')).toBe('-a-b- -c-');
    const filters = [{ extensions: ['tif', 'tiff'] }];
    expect(['a', 'a.TIFF', 'a.1'].map((name) => withExtension(name, filters))).toEqual([
      'a.tif',
      'a.TIFF',
      'a.1.tif',
    ]);
  });
});

it('gives the percentages of a table the same decimals', () => {
  const rows = [
    [51.0753, 51.0753, 51.0753],
    [0.0123, 100, 100],
  ];
  const formats = cellFormats({ title: '', columns: ['Share (%)', 'Cumulative (%)', 'F'], rows });
  expect(formats.map(({ show }) => show(51.0753))).toEqual(['51.075', '51.075', '51.1']);
});
