import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

import { KIND_NAMES } from '../../core/analyses/kinds';
import { built } from '../../core/analyses/presentation/tables';
import { withP } from '../../core/analyses/presentation/wording';
import { InputError } from '../../core/common/InputError';
import { drawPlot, plotHeight } from '../../core/figures/plots/Plot';
import { LIGHT } from '../../core/figures/theme';
import { findingOf, resultOf } from '../support/analyses';
import { changing, noisyStudy, withSettings } from '../support/syntheticShapes';

const STATISTICS = {
  permutations: 99,
  model: 'log(size) + group * side',
  regression: { predictor: 'age', groups: 'group' },
  groups: { by: ['group'], covariates: ['size'] },
  changes: { across: 'side', within: 'group' },
  cva: { by: ['group'] },
  pls: { first: '1-3' },
  symmetry: { enabled: true, individual: 'group', side: 'side' },
  repeatability: { by: ['group'] },
  relativeWarps: { enabled: true, alpha: 1 },
};

const labelled = (groups) => (i) => ({
  group: `<g${i % groups}>`,
  side: i % 5 < 2 ? 'l' : 'r',
  age: `${i % 7}`,
});
const svgOf = ({ plot }) =>
  drawPlot(plot)({ width: 680, height: plotHeight(plot), theme: LIGHT }).svg;

/** Everything that a finding can show. */
function shown(study, name) {
  const { answer, tables, plots, longTables, methods } = findingOf(study, name);
  const all = [...tables.map(({ table }) => table), ...longTables.map(built)];
  for (const { columns, rows } of all)
    for (const row of rows) expect(row).toHaveLength(columns.length);
  return [
    answer,
    ...methods,
    ...all.flatMap(({ rows }) => rows.flat()),
    ...plots().plots.map(svgOf),
  ].join(' ');
}

describe('findings', () => {
  const study = withSettings(noisyStudy({ count: 30, classifiers: labelled(3) }), {
    statistics: STATISTICS,
  });

  it.each(KIND_NAMES)(
    '%s has an answer, a table, a grid and methods, and keeps names as text',
    (name) => {
      const { answer, tables, plots, methods } = findingOf(study, name);
      expect(answer).toMatch(/\d.*\.$/);
      expect(Math.min(tables.length, methods.length)).toBeGreaterThan(0);
      expect(plots().plots.some(({ plot }) => plot.ends ?? plot.changes)).toBe(true);
      expect(plots().plots.map(svgOf).join()).not.toContain('<g0>');
    },
  );

  // After a deliberate change, look at the new figures and run vitest with --update.
  it.each(['regression', 'changes', 'cva'])('draw %s as they always have', async (name) => {
    const [first] = findingOf(study, name).plots().plots;
    await expect(svgOf(first)).toMatchFileSnapshot(`../fixtures/figures/${name}.svg`);
  });

  it('are explained or free of NaN, however small or odd the study', { timeout: 60_000 }, () => {
    const studies = fc.record({
      count: fc.integer({ min: 1, max: 16 }),
      points: fc.integer({ min: 3, max: 7 }),
      dimensions: fc.constantFrom(2, 3),
      noise: fc.constantFrom(0, 0.05, 0.05, 1),
      groups: fc.integer({ min: 1, max: 4 }),
      permutations: fc.constantFrom(0, 1, 9),
    });
    let answered = 0;
    const property = fc.property(studies, ({ groups, permutations, ...shape }) => {
      const odd = withSettings(noisyStudy({ ...shape, classifiers: labelled(groups) }), {
        statistics: { ...STATISTICS, permutations },
      });
      for (const name of KIND_NAMES) {
        try {
          expect(shown(odd, name), name).not.toMatch(/NaN|Infinity|undefined/);
          answered += 1;
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
        }
      }
    });
    fc.assert(property, { numRuns: 60 });
    expect(answered).toBeGreaterThan(100);
  });

  it('mark estimates in plots and tables', () => {
    const gappy = changing(study, 2, {
      landmarks: study.specimens[2].landmarks.with(4, 'missing'),
    });
    const mended = withSettings(gappy, {
      superimposition: { missing: 'spline' },
      statistics: STATISTICS,
    });
    const { plots, longTables } = findingOf(mended, 'cva');
    expect(svgOf(plots().plots[0])).toContain('s3 (with estimated landmarks)');
    expect(plots().plots[0].caption).toMatch(/Hollow markers/);
    expect(built(longTables[0]).rows[2].slice(0, 2)).toEqual(['s3', '5']);
  });

  it('keep their tests when collinear landmarks allow no grid', () => {
    const specimens = study.specimens.map((each) => ({
      ...each,
      landmarks: each.landmarks.map(([x]) => [x, 0]),
    }));
    const finding = findingOf({ ...study, specimens }, 'model');
    const { plots, warnings } = finding.plots();
    expect(plots[0].plot.ends).toBeNull();
    expect(warnings).toEqual([expect.stringMatching(/No grid can be drawn.*collinear/)]);
    expect(finding.warnings).toEqual([]);
  });

  it('state their exaggeration in the figure itself', () => {
    const doubled = withSettings(study, { statistics: { ...STATISTICS, exaggeration: 2 } });
    expect(svgOf(findingOf(doubled, 'regression').plots().plots[0])).toContain('drawn × 2');
  });

  it('are not computed again for a change of axes, and for a change of seed only if they use it', () => {
    const again = (change, id = 'cva') =>
      resultOf(withSettings(study, { statistics: { ...STATISTICS, ...change } }), id);
    expect(again({ cva: { by: ['group'], axes: [1, 0] } })).toBe(again({}));
    expect(again({ seed: 2 }, 'model')).not.toBe(again({}, 'model'));
    expect(again({ seed: 2 })).toBe(again({}));
  });

  it('never round a p-value across 0.05', () => {
    expect([0.001, 0.0015, 0.0496, 0.275].map((p) => withP({ p }))).toEqual([
      ' (p = 0.001)',
      ' (p = 0.0015)',
      ' (p = 0.0496)',
      ' (p = 0.275)',
    ]);
  });
});
