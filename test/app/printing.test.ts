// These print with the installed Chrome, and read the PDF with Poppler.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

import { describe, expect, it, vi } from 'vitest';

import { printWithChrome } from '../../core/cli/printWithChrome';
import { assembleReport } from '../../core/report/assembleReport';
import { reportHtml } from '../../core/report/html/reportHtml';
import { reportMedia as media } from '../../core/workbench/reportMedia';
import { sampleStudy } from '../support/workbench';

// Vitest empties style sheets.
vi.mock('../../core/report/html/report.css?raw', () => ({
  default: readFileSync(new URL('../../core/report/html/report.css', import.meta.url), 'utf8'),
}));

describe('the printed report', () => {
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
