import { describe, expect, it } from 'vitest';

import { assembleReport } from '../../core/report/assembleReport';
import { reportHtml } from '../../core/report/html/reportHtml';
import { reportMedia as media } from '../../core/workbench/reportMedia';
import { findingOf } from '../support/analyses';
import { changing, noisyStudy, withSettings } from '../support/syntheticShapes';

const study = withSettings(noisyStudy({ noise: 0.005 }), {
  superimposition: { missing: 'spline' },
  statistics: { model: 'log(size)', permutations: 9 },
});

describe('a report', () => {
  it('does not repeat its opening warning in a section that the warning stops', async () => {
    const report = await assembleReport(changing(study, 0, { scale: 2, unit: 'mm' }), { media });
    expect(report.warnings[0]).toMatch(/^Sizes cannot be compared/);
    expect(report.sections.at(-1).blocks).toEqual([
      { text: expect.stringMatching(/could not be computed/) },
    ]);
  });

  it('gives the methods a paragraph for each topic, and makes small changes visible', async () => {
    const report = await assembleReport(study, { media });
    expect(report.methods).toEqual(
      [/superimposed.*Principal components/, /thin-plate/, /^Shape was modelled/, /SHA-256/].map(
        (pattern) => expect.stringMatching(pattern),
      ),
    );
    expect(reportHtml(report)).toMatch(/ends of each axis, exaggerated \d+ times/);
  });
});

it('says on every table and figure of a finding that it rests on estimates', () => {
  const gap = changing(study, 0, { landmarks: study.specimens[0].landmarks.with(2, 'missing') });
  const { tables, plots } = findingOf(gap, 'model');
  for (const { caption } of [tables[0], plots().plots[0]]) {
    expect(caption).toContain('estimates of landmark 3, in 1 specimen');
  }
  expect(plots().plots[0].plot.ends.estimated).toEqual([2]);
  expect(findingOf(study, 'model').tables[0].caption).not.toContain('estimates');
});
