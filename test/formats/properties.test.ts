import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

import { InputError } from '../../core/common/InputError';
import { studyOf } from '../../core/formats/studyOf';
import { isValue } from '../../core/formats/text/NumberReader';
import { prepareExport } from '../../core/formats/writing/prepareExport';
import { WRITERS } from '../../core/formats/writing/writers';
import { writeStudy } from '../../core/formats/writing/writeStudy';
import { createStudy } from '../../core/study/createStudy';
import { studySchema } from '../../core/study/schema';
import { bytesOf, readText } from '../support/readText';
import { SAMPLE_FILES } from '../support/sampleFiles';

const RUNS = Number(process.env.PROPERTY_RUNS ?? 100);

const coordinate = fc
  .oneof(fc.integer({ min: -3000, max: 3000 }), fc.double({ min: -1e6, max: 1e6, noNaN: true }))
  // Text has no negative zero, which scaling a denormal number would make.
  .map((value) => (Math.abs(value) < 1e-200 ? 0 : value));
const text = fc
  .oneof(
    fc.constantFrom(
      '007',
      '1e5',
      '=1+1',
      'LM=3',
      'a, "b"',
      "'x",
      'Ñandú 中',
      '3-12',
      '[names]',
      'NA',
      '<b>',
      'x',
      '# 1',
      '"q"',
      'Total',
      'mean',
      'SD',
      '_x000D_',
      '_x005F_x000D_',
      'one of the wings',
      '% 3',
      'x1',
      'scorer',
      '1.5-2.5',
      '<dataset>',
    ),
    fc.string({ minLength: 1 }),
  )
  .map((value) => value.trim())
  .filter((value) => value !== '');

const studies = fc
  .tuple(fc.constantFrom(2, 3), fc.integer({ min: 3, max: 7 }))
  .chain(([dimensions, count]) => {
    // A point whose coordinates are all equal may be a missing code; that has a test of its own.
    const point = fc
      .array(coordinate, { minLength: dimensions, maxLength: dimensions })
      .filter(([x, y]) => x !== y);
    const landmark = fc.oneof({ arbitrary: point, weight: 6 }, fc.constant('missing'));
    const specimen = fc.record({
      id: text,
      landmarks: fc.tuple(point, ...Array(count - 1).fill(landmark)),
      curves: fc.array(fc.array(point, { minLength: 1, maxLength: 3 }), { maxLength: 2 }),
      scale: fc.option(fc.double({ min: 1e-6, max: 10, noNaN: true })),
      // NA means no value, and a column of numbers is tidied.
      classifiers: fc.record({ site: text.filter((value) => !isValue(value) || value === '007') }),
    });
    return fc
      .array(specimen, { minLength: 1, maxLength: 9 })
      .map((specimens) => createStudy(specimens));
  });

describe('every writer round-trips through its reader', () => {
  it.each(Object.entries(WRITERS))('%s', async (format, { holds }) => {
    const property = fc.asyncProperty(studies, async (original) => {
      const { study } = prepareExport(original, format);
      const { files } = await writeStudy(original, format);
      const reads = await Promise.all(
        files.map(({ name, content }) => readText(content, {}, name)),
      );
      const lift = (p) => (format === 'mrk-json' && Array.isArray(p) ? [p[0], p[1], p[2] ?? 0] : p);
      expect(reads.flatMap(({ questions }) => questions)).toEqual([]);
      const specimens = reads.flatMap((read) => studyOf(read, '').specimens);
      expect(specimens).toMatchObject(
        study.specimens.map(({ id, landmarks, curves, scale, classifiers: { site } }) => ({
          id,
          landmarks: landmarks.map(lift),
          ...(holds.includes('curves') && { curves: curves.map((trace) => trace.map(lift)) }),
          ...(holds.includes('scales') && { scale }),
          ...(holds.includes('classifiers') && {
            classifiers: {
              site: format === 'morphologika' ? site.replace(/\s+|^['[]/g, '_') : site,
            },
          }),
        })),
      );
    });
    await fc.assert(property, {
      numRuns: format === 'xlsx' ? RUNS / 10 : RUNS,
      endOnFailure: true,
    });
  });
});

describe('ids that read like something else come back unchanged', () => {
  const ids = ['a', 'Total', 'mean', 'SD', '_x000D_', 'one of the wings', '#'];
  const shapeOf = (i) => [
    [i * i, 1],
    [40, 2 + i],
    [20.5, 30 - i * i],
  ];
  const idsAfter = async (specimens, format) => {
    const { files } = await writeStudy(createStudy(specimens), format);
    const reads = await Promise.all(files.map(({ name, content }) => readText(content, {}, name)));
    return reads.flatMap((read) => read.ids);
  };

  it.each(Object.keys(WRITERS))('in %s', async (format) => {
    const specimens = ids.map((id, i) => ({ id, landmarks: shapeOf(i) }));
    const expected = format === 'nts' ? ids.map((id) => id.replaceAll(' ', '_')) : ids;
    expect(await idsAfter(specimens, format)).toEqual(expected);
  });

  it.each(['tps', 'csv', 'csv-long', 'xlsx'])(
    'in %s, before they are digitised',
    async (format) => {
      const specimens = ids.map((id, i) => ({ id, landmarks: i === 0 ? shapeOf(0) : [] }));
      expect(await idsAfter(specimens, format)).toEqual(ids);
    },
  );

  it('but a true mean is renamed, or it would be skipped as a summary', async () => {
    const specimens = ['a', 'mean'].map((id) => ({ id, landmarks: shapeOf(1) }));
    expect(await idsAfter(specimens, 'csv')).toEqual(['a', 'mean_shape']);
  });
});

describe('a damaged file gives a valid study or an error that names it', async () => {
  const study = createStudy([
    {
      id: 'a',
      landmarks: [
        [1, 2],
        [3, 4],
        [5, 7],
      ],
    },
  ]);
  const [{ content: xlsx }] = (await writeStudy(study, 'xlsx')).files;

  async function check(bytes) {
    const outcome = await readText(bytes).catch((error) => error);
    if (outcome instanceof InputError) expect(outcome.message).toContain('wings.txt');
    else if (outcome instanceof Error) throw outcome;
    else studySchema.parse(studyOf(outcome, ''));
  }

  const splice = fc.record({
    at: fc.nat(),
    remove: fc.nat(12),
    insert: fc.oneof(
      fc.uint8Array({ maxLength: 3 }),
      fc
        .constantFrom(
          '',
          '\n',
          '"',
          ',',
          ' ',
          '-',
          '0',
          '99999999999',
          '1e999',
          'NA',
          '<',
          '[',
          '=',
        )
        .map(bytesOf),
    ),
  });

  describe.each(Object.entries({ ...SAMPLE_FILES, xlsx }))('%s', (format, content) => {
    const bytes = bytesOf(content);

    it('cut short anywhere', async () => {
      for (let end = 0; end < bytes.length; end += format === 'xlsx' ? 37 : 1)
        await check(bytes.subarray(0, end));
    });

    it('with bytes changed', async () => {
      const mutate = (before, { at, remove, insert }) => {
        const start = at % (before.length + 1);
        // An archive survives only changes that keep its length.
        const end = start + (format === 'xlsx' ? insert.length : remove);
        return Buffer.concat([before.subarray(0, start), insert, before.subarray(end)]);
      };
      const changes = fc.array(splice, { minLength: 1, maxLength: 4 });
      await fc.assert(
        fc.asyncProperty(changes, (splices) => check(splices.reduce(mutate, bytes))),
        { numRuns: RUNS },
      );
    });
  });
});
