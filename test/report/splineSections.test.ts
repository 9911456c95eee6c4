import { expect, test } from 'vitest';

import { allTables, assembleReport } from '../../core/report/assembleReport';
import { updateSettings } from '../../core/study/edits/edit';
import { readProject } from '../../core/workbench/project/readProject';
import { reportMedia as media } from '../../core/workbench/reportMedia';
import { withSettings } from '../support/syntheticShapes';
import { SAMPLES, sampleStudy } from '../support/workbench';

const blocksOf = (report, title) =>
  report.sections.find((section) => section.title === title)?.blocks;

test('the methods follow the kernel, the smoothing and the approximation', async () => {
  const deform = {
    kernel: { name: 'gaussian', parameter: 90 },
    smoothing: 'auto',
    method: 'basis-subset',
    subset: 6,
  };
  const report = await assembleReport(updateSettings('deform', deform)(sampleStudy('rats')), {
    media,
  });
  expect(report.methods.join(' ')).toMatch(
    /diameter of 500, with U\(r\) = exp\(−r²\/k²\), k = 90, and smoothing chosen by .* from 6 of the 8 points/,
  );
  expect(report.references.join(' ')).toMatch(/Chen, T.*Donato, G/);
  expect(JSON.stringify(blocksOf(report, 'Deformations'))).toMatch(
    /Cross-validation chose a smoothing.*Approximate \(Basis subset\)/,
  );
  expect(blocksOf(report, 'Warped photographs')).toBeUndefined();
});

test('a comparison that is refused leaves the others standing', async () => {
  const mean = { kind: 'mean' };
  const comparisons = [
    { from: { kind: 'specimen', key: 'gone' }, to: mean },
    { from: mean, to: { kind: 'group', classifier: 'age', value: '7' } },
  ];
  const report = await assembleReport(
    updateSettings('report', { comparisons })(sampleStudy('rats')),
    { media },
  );
  const blocks = blocksOf(report, 'Deformations');
  expect(blocks[0].warning).toMatch(/no longer in the study/);
  expect(blocks.filter((block) => block.figure)).toHaveLength(3);
});

test('the exported partial warps share out all of the energy', async () => {
  const { rows } = (await allTables(sampleStudy('rats'), { media })).find(({ title }) =>
    title.startsWith('Partial warps, '),
  );
  expect(rows.reduce((sum, row) => sum + row.at(-1), 0)).toBeNear(100);
});

test('a study with photographs has their average, and each comparison before and after', async () => {
  const { study } = await readProject(`${SAMPLES}/practice/practice.mplate`);
  const chosen = withSettings(study, {
    deform: { kernel: { name: 'linear' } },
    report: { omitted: ['deformations'] },
  });
  const report = await assembleReport(chosen, { media });
  const captions = blocksOf(report, 'Warped photographs').map(({ caption }) => caption);
  expect(captions).toEqual([
    expect.stringMatching(/^Average of 6 photographs/),
    expect.stringMatching(/before and after warping/),
  ]);
  expect(report.methods[1]).toMatch(/U\(r\) = r and .*Photographs were warped/);
});
