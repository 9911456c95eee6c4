import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';

import { Reading } from '../../core/formats/Reading';
import { readPointTable } from '../../core/formats/readPointTable';
import { guardText, unguardText } from '../../core/formats/tables/sheets/spreadsheetText';
import { decodeText } from '../../core/formats/text/decodeText';
import { NumberReader } from '../../core/formats/text/NumberReader';
import { plainNumber } from '../../core/formats/writing/numberTexts';
import { writeCsv } from '../../core/formats/writing/writeCsv';
import { bytesOf, readText } from '../support/readText';

const decode = (bytes, options) => decodeText(bytesOf(bytes), new Reading('a.txt', options));

describe('decodeText', () => {
  const text = 'LM=1\n10 20\nID=Ñandú';
  it.each(['utf-8', 'utf-16le', 'utf-16be', 'utf-32le'])('reads %s with its mark', (encoding) => {
    expect(decode(iconv.encode(text, encoding, { addBOM: true }))).toBe(text);
  });

  it.each(['utf-8', 'utf-16le', 'utf-16be', 'windows-1252'])('reads %s unmarked', (encoding) => {
    expect(decode(iconv.encode(text, encoding))).toBe(text);
  });

  it.each(['\r\n', '\r', '\r\r\n'])('takes %j for one line end, and drops Ctrl-Z', (end) => {
    expect(decode(`${text.replaceAll('\n', end)}${end}\x1a`)).toBe(text);
  });

  it('says how it read a code page, and takes another', () => {
    const reading = new Reading('a.txt');
    decodeText(iconv.encode('ID=Łódź', 'windows-1250'), reading);
    expect(reading.warnings[0]).toMatch(/windows-1252.*--encoding/);
    expect(decode(iconv.encode('Łódź', 'windows-1250'), { encoding: 'cp1250' })).toBe('Łódź');
  });

  it('reads Cyrillic, a file joined from two encodings, and accents as macOS stores them', () => {
    expect(decode(iconv.encode('ID=Гупа Лебота', 'windows-1251'))).toBe('ID=Гупа Лебота');
    expect(decode(Buffer.concat([Buffer.from('Müritz\n'), Buffer.from('Müritz', 'latin1')]))).toBe(
      'Müritz\nMüritz',
    );
    expect(decode('Müritz'.normalize('NFD'))).toBe('Müritz');
  });

  it('refuses empty and binary files', () => {
    expect(() => decode(' \n')).toThrow(/empty/);
    expect(() => decode(Uint8Array.of(1, 0, 0, 0, 9, 8, 7, 6, 5, 4))).toThrow(/neither text/);
  });
});

describe('NumberReader', () => {
  it.each([
    ['290.', 290],
    ['-.450', -0.45],
    ['4.03E-002', 0.0403],
    ['10,5', 10.5],
    ['+7', 7],
    ['−3', -3],
    ['1,5e-3', 0.0015],
    ['1,234.5', 1234.5],
    ['1.234,5', 1234.5],
    ['1 234,5', 1234.5],
    ['1.0D+02', 100],
    ['NA', NaN],
    ['nan', NaN],
    ['', NaN],
    ['11O', undefined],
    ['0x10', undefined],
    ['Infinity', undefined],
    ['1e999', undefined],
    ['1.2.3', undefined],
  ])('reads %j as %s', (text, value) => {
    expect(new NumberReader().read(text)).toBe(value);
  });

  it('reads back every number exactly, short or long', () => {
    const decimals = fc
      .tuple(fc.integer(), fc.nat(12))
      .map(([n, places]) => Number(`${n}e-${places}`));
    const doubles = fc.double({ min: -1e30, max: 1e30, noNaN: true });
    fc.assert(
      fc.property(fc.oneof(decimals, doubles), (value) => {
        expect(plainNumber(value)).not.toMatch(/e/);
        expect(new NumberReader().read(plainNumber(value))).toBe(value + 0);
      }),
      { numRuns: 2000 },
    );
  });

  it('asks about 1,234 only when other numbers make thousands likely', async () => {
    expect((await readText('LM=2\n1,234 5,678\n12,500 0,250')).questions).toEqual([]);
    expect(await readText('LM=1\n1,500 1,234.5')).toMatchObject({
      landmarks: [[[1500, 1234.5]]],
      questions: [],
    });
    const mixed = 'LM=2\n1,234 567\n890 12';
    expect((await readText(mixed)).questions[0].message).toMatch(/"1,234" on line 2.*--decimal/);
    expect((await readText(mixed, { decimal: 'point' })).landmarks[0][0]).toEqual([1234, 567]);
  });
});

describe('writeCsv', () => {
  const cell = (value) => writeCsv({ title: '', columns: ['id'], rows: [[value]] }).split('\n')[1];

  it.each(['=1+1', '+x', '-x', '@SUM(A1)', '007', '1E5', '3-12', 'MAR1', '1969.2260'])(
    'keeps %s as text in a spreadsheet',
    (text) => expect(cell(text)).toBe(`'${text}`),
  );

  it('leaves numbers and ordinary words alone', () => {
    expect([-1.5, '12', '-3', 'wing 1', 'a,"b"'].map(cell)).toEqual([
      '-1.5',
      '12',
      '-3',
      'wing 1',
      '"a,""b"""',
    ]);
  });

  it('guards in a way that reading undoes', () => {
    const awkward = fc.string({ unit: fc.constantFrom(...'\'="07.-e a') });
    fc.assert(
      fc.property(awkward, (text) => unguardText(guardText(text, true)) === text),
      { numRuns: 2000 },
    );
  });
});

describe('readPointTable', () => {
  it.each([
    '1,2\n3.5,4',
    'x,y\n1,2\n3.5,4\n',
    'Points\n\nx;y\n1;2\n3,5;4',
    '1 2\n3,5 4',
    '"","x","y"\n"1",1,2\n"2",3.5,4',
    '"V1" "V2"\n"1" 1 2\n"2" 3.5 4',
    'X,x,y\n1,1,2\n2,3.5,4',
    'X,V1,V2\n1,1,2\n2,3.5,4',
  ])('reads %j', (text) =>
    expect(readPointTable(bytesOf(text), 'p.csv')).toEqual([
      [1, 2],
      [3.5, 4],
    ]),
  );

  it('keeps an x that happens to count up', () => {
    expect(readPointTable(bytesOf('X,Y,Z\n1,5,6\n2,7,8'), 'p.csv')[1]).toEqual([2, 7, 8]);
  });

  it('reads a single column of heights', () => {
    expect(readPointTable(bytesOf('z\n1\n2.5'), 'p.csv')).toEqual([[1], [2.5]]);
  });

  it.each([
    ['1,2\n3', /line 2/],
    ['1,2\n3,NA', /line 2.*missing/],
    ['1O,2\n3,4\n5,6', /line 1.*1O/],
  ])('refuses %j', (text, message) =>
    expect(() => readPointTable(bytesOf(text), 'p.csv')).toThrow(message),
  );
});
