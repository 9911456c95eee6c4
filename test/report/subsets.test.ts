import { describe, expect, it } from 'vitest';

import { filesForR } from '../../core/analyses/r/filesForR';
import { LIGHT } from '../../core/figures/theme';
import { allTables, assembleReport } from '../../core/report/assembleReport';
import { updateSettings } from '../../core/study/edits/edit';
import { removeSubset } from '../../core/study/edits/editSubsets';
import { reportMedia as media } from '../../core/workbench/reportMedia';
import { withAnalysis, withSubset } from '../support/analyses';
import { changing, noisyStudy, withSettings } from '../support/syntheticShapes';

const ODD = 'head <b>\nstop("x")';
const base = withSettings(
  noisyStudy({ points: 8, classifiers: (i) => ({ site: 'abc'[i % 3], sex: 'fm'[i % 2] }) }),
  { statistics: { permutations: 19 }, report: { omitted: ['principal-warps'] } },
);
const study = [
  ['model', { formula: 'site + sex' }, {}],
  ['model', { formula: 'site' }, { subset: 'males' }],
  ['cva', { by: ['site'] }, { subset: ODD }],
  ['model', { formula: 'sex' }, { name: 'Sex alone' }],
].reduce(
  (each, analysis) => withAnalysis(each, ...analysis),
  [
    { name: 'males', conditions: [{ classifier: 'sex', values: ['m'] }] },
    { name: ODD, points: '1-5' },
  ].reduce((each, subset) => withSubset(each, subset), base),
);
const tablesOf = ({ blocks }) => blocks.flatMap(({ table }) => table ?? []);

describe('a report of several subsets', () => {
  it('has a section for each analysis, in order, and says what each subset holds', async () => {
    const { sections, methods } = await assembleReport(study, { media });
    expect(sections.slice(-4).map(({ title }) => title)).toEqual([
      'Procrustes ANOVA',
      'Procrustes ANOVA (males)',
      `Canonical variates (${ODD})`,
      'Sex alone',
    ]);
    expect(tablesOf(sections[0]).at(-1).rows).toEqual([
      ['males', 'sex = m', 12, 8],
      [ODD, 'landmarks 1-5', 24, 5],
    ]);
    expect(methods.join(' ')).toMatch(/modelled as site by [^.]*, in the subset “males”\./);
  });

  it('names the subset on every figure and table, also of the subset that Shapes shows', async () => {
    const shown = updateSettings('shapes', { subset: 'males' })(study);
    const { sections } = await assembleReport(shown, { media });
    const own = sections.filter(({ title }) => title.endsWith('(males)'));
    expect(own).toHaveLength(4);
    for (const { table, figure } of own.flatMap(({ blocks }) => blocks)) {
      if (table) expect(table.title).toMatch(/\(males\)$/);
      if (figure)
        expect(figure({ width: 600, height: 300, theme: LIGHT }).svg).toContain('Subset: males');
    }
    expect(sections[0].title).toBe('Data');
  });

  it('gives the warnings of a subset’s own superimposition, and survives its loss', async () => {
    const gappy = changing(study, 1, { landmarks: study.specimens[1].landmarks.with(0, null) });
    const other = changing(gappy, 0, { landmarks: study.specimens[0].landmarks.with(0, null) });
    const { sections, warnings } = await assembleReport(removeSubset(ODD)(other), { media });
    expect(sections.at(-3).blocks[0].warning).toMatch(/^1 specimen left out: s2 /);
    expect(sections.at(-2).blocks).toEqual([{ warning: expect.stringMatching(/been removed/) }]);
    expect(warnings.at(-1)).toMatch(/Canonical variates[^]*could not be computed/);
  });
});

it('exports tables that can be told apart, with the subset in a column', async () => {
  const tables = await allTables(study, { media });
  expect(new Set(tables.map(({ title }) => title)).size).toBe(tables.length);
  const { columns, rows } = tables.find(({ title }) => /^Scores on.*\(males\)/.test(title));
  expect([columns.at(-1), rows.length, rows[0].at(-1)]).toEqual(['Subset', 12, 'males']);
});

it('gives R each subset’s own data before its analyses, and names stay comments', () => {
  const files = filesForR(study);
  const script = files['analysis.R'];
  expect([...script.matchAll(/^landmarks <- read_points\("(.*)"/gm)].map((m) => m[1])).toEqual([
    'landmarks.csv',
    'subset-1-landmarks.csv',
    'subset-2-landmarks.csv',
    'landmarks.csv',
  ]);
  expect(files['subset-1-specimens.csv'].trim().split('\n')).toHaveLength(13);
  expect(files['subset-2-landmarks.csv'].split('\n')[0].split(',')).toHaveLength(11);
  expect(script).not.toMatch(/^stop/m);
});
