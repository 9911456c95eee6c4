import { readFileSync } from 'node:fs';
import { join } from 'node:path';

import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';

import { allTables, assembleReport } from '../../core/report/assembleReport';
import { dataHash } from '../../core/report/methods/dataHash';
import { reportHtml } from '../../core/report/html/reportHtml';
import { updateSettings, updateSpecimens } from '../../core/study/edits/edit';
import { setLandmark } from '../../core/study/edits/editLandmarks';
import { reportMedia as media } from '../../core/workbench/reportMedia';
import { writeTables } from '../../core/workbench/export/writeArchives';
import { sampleStudy, testFolder } from '../support/workbench';

const edited = (...edits) => edits.reduce((study, edit) => edit(study), sampleStudy('apes'));
const htmlOf = async (study) => reportHtml(await assembleReport(study, { media }));

const HOSTILE = [
  '<script>alert(1)</script>',
  '"><img src=x>',
  '=HYPERLINK("x")',
  '@SUM(1)',
  'Ñandú 猿 قرد',
];

function hostileStudy() {
  const apes = sampleStudy('apes');
  const specimens = apes.specimens.slice(0, 20).map((specimen, i) => ({
    ...specimen,
    id: `${HOSTILE[i % 5]}${i}`,
    included: i > 0,
    classifiers: { [HOSTILE[0]]: HOSTILE[i % 5] },
  }));
  const to = { kind: 'group', classifier: HOSTILE[0], value: HOSTILE[1] };
  return edited(
    (study) => ({
      ...study,
      name: HOSTILE[0],
      notes: HOSTILE[1],
      specimens,
      classifiers: [HOSTILE[0]],
    }),
    updateSettings('shapes', { colourBy: HOSTILE[0] }),
    updateSettings('deform', { from: { kind: 'mean' }, to }),
  );
}

describe('the report', () => {
  it('is the same each time, self-contained, and numbers its figures in order', async () => {
    const html = await htmlOf(edited());
    expect(await htmlOf(edited())).toBe(html);
    expect(html).not.toMatch(/<script|<link|(src|href)="(?!data:|#)|NaN|undefined/);
    const numbers = [...html.matchAll(/<b>Figure (\d+)\./g)].map(([, number]) => Number(number));
    expect(numbers.length).toBeGreaterThanOrEqual(6);
    expect(numbers).toEqual(numbers.map((_, i) => i + 1));
  });

  it('owns up to exclusions, estimates and mirrorings', async () => {
    const html = await htmlOf(
      edited(
        updateSpecimens(['s1'], () => ({ included: false })),
        updateSpecimens(['s2'], () => ({ mirrored: true })),
        setLandmark('s3', 4, 'missing'),
        updateSettings('superimposition', { missing: 'spline' }),
      ),
    );
    expect(html).toMatch(/Specimens left out.*?apes_001/);
    expect(html).toMatch(/Landmarks that are estimates.*?apes_003<\/td><td>5</);
    expect(html).toMatch(/Specimens mirrored.*?apes_002/);
  });

  it('follows the chosen sections, comparisons and settings', async () => {
    const comparisons = ['male', 'female'].map((value) => ({
      from: { kind: 'mean' },
      to: { kind: 'group', classifier: 'sex', value },
    }));
    const report = await assembleReport(
      edited(
        updateSettings('report', { omitted: ['pca'], comparisons }),
        updateSettings('deform', { smoothing: 0.02 }),
      ),
      { media },
    );
    expect(report.sections.map(({ title }) => title)).not.toContain('Principal components');
    const { blocks } = report.sections.find(({ title }) => title === 'Deformations');
    expect(blocks.flatMap(({ heading }) => heading ?? [])).toEqual([
      expect.stringMatching(/= male/),
      expect.stringMatching(/= female/),
    ]);
    expect(report.methods.join(' ')).toMatch(/λ = 0\.02/);
  });

  it('says why a comparison cannot be made, and keeps the rest', async () => {
    const to = { kind: 'group', classifier: 'genus', value: 'Homo' };
    const html = await htmlOf(edited(updateSettings('deform', { to })));
    expect(html).toMatch(/class="warning">No analysed specimen has genus = Homo/);
    expect(html).toContain('Principal warps</h2>');
  });

  it('hashes the measurements, and not where the images lie', () => {
    const hash = dataHash(edited());
    expect(dataHash(edited(updateSpecimens(['s1'], () => ({ image: 'a.jpg' }))))).toBe(hash);
    expect(dataHash(edited(setLandmark('s1', 0, [5, 193.001])))).not.toBe(hash);
  });
});

describe('users’ text', () => {
  it('stays text in the report and its figures', async () => {
    const html = await htmlOf(hostileStudy());
    expect(html).not.toMatch(/<script|<img src=x/);
    expect(html).toContain('&lt;script&gt;alert(1)&lt;/script&gt;');
    expect(html).toContain('Ñandú 猿 قرد');
  });

  it('stays text in CSV files and workbooks', async () => {
    const tables = await allTables(hostileStudy(), { media });
    const contents = async (name) => {
      const path = join(testFolder(), name);
      await writeTables(path, tables);
      return Object.values(unzipSync(readFileSync(path))).map((bytes) => strFromU8(bytes));
    };
    const files = await contents('tables.zip');
    expect(files).toHaveLength(tables.length);
    expect(files.join()).toContain('HYPERLINK');
    expect(files.join('\n')).not.toMatch(/(^|,)"?(=HYPERLINK|@SUM)/m);

    const workbook = (await contents('tables.xlsx')).join();
    expect(workbook).toMatch(/<t[^>]*>=HYPERLINK/);
    expect(workbook).not.toMatch(/<f>|<script/);
  });
});
