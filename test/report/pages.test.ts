import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

import { describe, expect, it, vi } from 'vitest';

import { findChrome, printWithChrome } from '../../core/cli/printWithChrome';
import { assembleReport } from '../../core/report/assembleReport';
import { fitToPages, keptTogether } from '../../core/report/fitToPages';
import { reportHtml } from '../../core/report/reportHtml';
import { reportMedia as media } from '../../core/workbench/reportMedia';
import { sampleStudy } from '../support/workbench';

// Vitest empties style sheets.
vi.mock('../../core/report/report.css?raw', () => ({
  default: readFileSync(new URL('../../core/report/report.css', import.meta.url), 'utf8'),
}));

const canPrint = findChrome() && spawnSync('pdftotext', ['-v']).status === 0;

const figure = (height, rigid = false) => ({ figure: null, height, rigid, caption: 'A.' });
const heightsOf = (...blocks) =>
  fitToPages({ notes: '', warnings: [], sections: [{ blocks }] }).sections[0].blocks.map(
    ({ height }) => height,
  );

it('keeps headings and text with the figure or table that follows', () => {
  const kinds = ['heading', 'text', 'warning', 'figure', 'figure', 'text', 'heading', 'table'];
  const groups = keptTogether(kinds.map((kind) => ({ [kind]: '' })));
  expect(groups.map(({ length }) => length)).toEqual([4, 1, 1, 2]);
});

it('squeezes figures that nearly fit a page, stretches those that leave a gap, and spares rigid ones', () => {
  expect(heightsOf(figure(300), figure(300))).toEqual([300, 300]);
  expect(Math.max(...heightsOf(figure(320), figure(320), figure(320)))).toBeLessThan(320);
  const [stretched, rigid, next] = heightsOf(figure(400), figure(400, true), figure(600));
  expect(stretched).toBeGreaterThan(400);
  expect([rigid, next]).toEqual([400, 600]);
});

describe.skipIf(!canPrint)('the printed report', { timeout: 120_000 }, () => {
  // In points, the text of an A4 page runs from 51 to 785 down, and to 544 across.
  const [TOP, BOTTOM, RIGHT] = [51, 785, 544];

  /** For each page, how far its words reach on this side, without the page's number. */
  async function reaches(report, side) {
    const input = await printWithChrome(reportHtml(report));
    const words = execFileSync('pdftotext', ['-bbox', '-', '-'], { input, encoding: 'utf8' });
    return words
      .split('<page ')
      .slice(1)
      .map((page) => [...page.matchAll(new RegExp(`${side}="([\\d.]+)"`, 'g'))])
      .map((found) =>
        Math.max(...found.map(([, at]) => Number(at)).filter((at) => at < BOTTOM + 5)),
      );
  }

  it('fills four fifths of every page but the last', async () => {
    const ends = await reaches(await assembleReport(sampleStudy('apes'), { media }), 'yMax');
    expect(ends.length).toBeGreaterThan(4);
    expect(Math.min(...ends.slice(0, -1))).toBeGreaterThan(TOP + 0.8 * (BOTTOM - TOP));
  });

  it('keeps a wide table within the margins', async () => {
    const columns = Array.from({ length: 14 }, (_, i) => `Plethodon_teyahalee_${i}`);
    const table = { title: 'Wide', columns, rows: [[columns[0], ...Array(13).fill(12)]] };
    const sections = [{ title: 'Wide', blocks: [{ table }] }];
    const report = { title: '', notes: '', warnings: [], sections, methods: [], references: [] };
    expect(await reaches(report, 'xMax')).toBeNear([RIGHT - 3], 3);
  });
});
