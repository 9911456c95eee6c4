import { describe, expect, it } from 'vitest';

import { filesForR } from '../../core/analyses/r/filesForR';
import { allTables, assembleReport } from '../../core/report/assembleReport';
import { reportHtml } from '../../core/report/html/reportHtml';
import { updateSpecimens } from '../../core/study/edits/edit';
import { reportMedia as media } from '../../core/workbench/reportMedia';
import { findingOf } from '../support/analyses';
import { changing, noisyStudy, withSettings } from '../support/syntheticShapes';

const MEAN = { kind: 'mean' };
const classifiers = (i) => ({ group: `g${i % 3}`, sex: i < 12 ? 'f' : 'm', pair: `p${i % 12}` });
const study = noisyStudy({ classifiers });
const gappy = changing(study, 0, { landmarks: study.specimens[0].landmarks.with(2, 'missing') });

const reportOf = (of, settings = {}) => assembleReport(withSettings(of, settings), { media });
const blocksOf = (report, title) => report.sections.find((each) => each.title === title).blocks;
const captionsOf = (report, title) =>
  blocksOf(report, title).flatMap(({ caption }) => caption ?? []);

describe('the methods', () => {
  const edited = updateSpecimens(['s2', 's3', 's4'], ({ key }) => ({
    acceptedSuggestions: true,
    included: key !== 's4',
    mirrored: key !== 's2',
  }))(study);

  it('own up to suggestions, mirroring and exclusion, even without the Data section', async () => {
    const { methods } = await reportOf(edited, { report: { omitted: ['data'] } });
    expect(methods[0]).toMatch(
      /leaves out 1 of the 24 specimens\. In 2 of the 23 .*automatically.* 1 specimen were mirrored/,
    );
    expect((await reportOf(study)).methods[0]).not.toMatch(/leaves out|automatic|mirrored/);
    expect(blocksOf(await reportOf(edited), 'Data')).toContainEqual({
      text: expect.stringMatching(/suggestions: s2 and s3\.$/),
    });
  });

  it('say that smoothing leaves the other grids alone', async () => {
    const { methods } = await reportOf(study, { deform: { smoothing: 0.1 } });
    expect(methods[1]).toMatch(/λ = 0\.1\. These choices do not affect the grids of principal/);
  });

  it.each([0, 19])(
    'cite exactly the works that are listed, with %i permutations',
    async (permutations) => {
      const statistics = {
        permutations,
        model: 'group',
        regression: { predictor: 'size' },
        changes: { across: 'sex', within: 'group' },
        pls: { first: '1-3' },
        relativeWarps: { enabled: true },
      };
      const report = await reportOf(gappy, { statistics, superimposition: { missing: 'spline' } });
      const cited = report.methods
        .join(' ')
        .matchAll(/([A-Z]\w+)(?: and \w+| et al\.)? (\d{4})\b/g);
      const listed = report.references.map((work) => /^(\w+),.*?\((\d{4})\)/.exec(work));
      const names = (matches) => new Set([...matches].map(([, name, year]) => `${name} ${year}`));
      expect(names(listed)).toEqual(names(cited));
      expect(names(listed).has('Collyer 2015')).toBe(permutations > 0);
    },
  );
});

describe('the sections', () => {
  it('name the specimen that has estimates, not its average', async () => {
    const superimposition = { missing: 'spline', averageBy: 'pair' };
    const report = await reportOf(gappy, { superimposition });
    const [summary, { table }] = blocksOf(report, 'Data');
    expect(summary.text).toContain('their 12 averages by pair');
    expect(table.rows).toEqual([['s1', '3']]);
    expect(captionsOf(report, 'Superimposition')[0]).toMatch(/^The aligned averages/);
    expect(captionsOf(report, 'Principal components')[0]).toMatch(/Hollow points in the grids/);
  });

  it('add an exaggerated grid only where the change is faint and none was chosen', async () => {
    const faint = noisyStudy({ noise: 0.005 });
    const caption = async (...given) => captionsOf(await reportOf(...given), 'Deformations')[0];
    expect(await caption(faint)).toMatch(/at its true size and exaggerated \d+ times\./);
    expect(await caption(faint, { deform: { exaggeration: 2 } })).toMatch(
      /\d, exaggerated 2 times\./,
    );
    expect(await caption(noisyStudy({ noise: 0.5 }))).toMatch(/at its true size\./);
  });

  it('say that the grids of a 3D study lie on a plane', async () => {
    const deform = { plane: { orientation: 'xz', offset: -0.5 } };
    const report = await reportOf(noisyStudy({ dimensions: 3 }), { deform });
    for (const title of ['Deformations', 'Principal warps'])
      expect(captionsOf(report, title)[0]).toContain('XZ plane, 50% of the way');
  });

  it('print a comparison once, and export the tables of those that can be made', async () => {
    const good = { from: MEAN, to: { kind: 'specimen', key: 's2' } };
    const comparisons = [good, good, { from: MEAN, to: { kind: 'specimen', key: 'gone' } }];
    const chosen = withSettings(study, { report: { comparisons } });
    expect(reportHtml(await assembleReport(chosen, { media })).match(/<h3>/g)).toHaveLength(1);
    expect((await allTables(chosen, { media })).slice(-2).map(({ columns }) => columns[0])).toEqual(
      ['Warp', 'Not computed'],
    );
  });

  it('are named on the first page when they could not be computed', async () => {
    const { warnings } = await reportOf(study, { statistics: { model: 'absent' } });
    expect(warnings).toEqual([expect.stringMatching(/^“Procrustes ANOVA” could not be computed/)]);
  });

  it('fail a strict report when a grid cannot be drawn', async () => {
    const specimens = study.specimens.map((each) => ({
      ...each,
      landmarks: each.landmarks.map(([x]) => [x, 0]),
    }));
    const flat = withSettings(
      { ...study, specimens },
      { report: { omitted: ['principal-warps'] } },
    );
    await expect(assembleReport(flat, { media, strict: true })).rejects.toThrow(/collinear/);
  });
});

describe('a finding', () => {
  const told = (name, statistics) => findingOf(withSettings(study, { statistics }), name);

  it('warns when there are too few permutations for any difference to be clear', () => {
    const regression = { predictor: 'size' };
    const changes = { across: 'sex', within: 'group' };
    expect(told('regression', { regression, permutations: 19 }).warnings).toEqual([
      'No p can fall below 0.05 unless there are at least 20 permutations.',
    ]);
    expect(told('changes', { changes, permutations: 59 }).warnings).toEqual([
      'With 3 pairs, no adjusted p can fall below 0.05 unless there are at least 60 permutations.',
    ]);
    expect(told('changes', { changes, permutations: 60 }).warnings).toEqual([]);
  });

  it('says when means and disparity are adjusted', () => {
    const { answer, tables } = told('groups', { groups: { by: ['sex'], covariates: ['size'] } });
    expect(answer).toMatch(/^The adjusted means/);
    expect(tables[1].caption).toMatch(/their group and size predict\.$/);
  });

  it('has the same interaction in R when there are no permutations', () => {
    const statistics = { permutations: 0, changes: { across: 'sex', within: 'group' } };
    expect(filesForR(withSettings(study, { statistics }))['analysis.R']).toContain(
      'shape ~ factor(group) * factor(sex)',
    );
  });
});
