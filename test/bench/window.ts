// The real window: launching, and every view of 10,000 specimens of 100 landmarks. Then Digitise.
// It needs a display and the packaged application (`npm run package:test`).
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';

import { median } from 'd3';

import { writeProject } from '../../core/workbench/project/writeProject';
import { desktopCommand, launch, scratchFolder } from '../app/support/launch';
import { withAnalysis } from '../support/analyses';
import { noisyStudy } from '../support/syntheticShapes';

const LAUNCHES = 5;

/** Polls more often than Playwright's own waits, which would blur the timings. */
async function until(page, condition) {
  const deadline = performance.now() + 600_000;
  while (!(await page.evaluate(`Boolean(${condition})`))) {
    if (performance.now() > deadline) throw new Error(`Never true: ${condition}`);
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
}

async function timeLaunches() {
  const dataFolder = scratchFolder();
  const times = [];
  for (let i = 0; i < LAUNCHES; i++) {
    const start = performance.now();
    const { page, button, close } = await launch('desktop', { dataFolder, flags: [] });
    await button(/^Rat skull growth/).dispatchEvent('click');
    await until(page, "document.querySelector('figure [data-key]')");
    times.push((performance.now() - start) / 1000);
    await close();
  }
  console.log(`Launch to the rats' plot: median ${median(times).toFixed(2)} s of ${LAUNCHES}`);
}

// The longest gap between the beats of a timer is the longest time that its thread was blocked.
const WATCH = `{
  let last = performance.now();
  globalThis.longest = 0;
  setInterval(() => {
    globalThis.longest = Math.max(globalThis.longest, performance.now() - last);
    last = performance.now();
  }, 5);
}`;
const TAKE = '[globalThis.longest, (globalThis.longest = 0)][0]';

async function timeLargeStudy() {
  const folder = scratchFolder();
  const file = join(folder, 'large.mplate');
  const study = noisyStudy({ count: 10_000, points: 100, noise: 0.01 });
  study.settings.shapes.colourBy = 'group';
  study.analyses = withAnalysis(study, 'model', { formula: 'log(size) * group' }).analyses;
  await writeProject(study, file);

  const app = await launch('desktop', { flags: [] });
  const { page, electron } = app;
  const idle = () => until(page, `!document.querySelector('[aria-busy="true"], dialog')`);
  const timed = async (name, action) => {
    await Promise.all([page, electron].map((thread) => thread.evaluate(TAKE)));
    const start = performance.now();
    await action();
    await page.waitForTimeout(100);
    await idle();
    const seconds = ((performance.now() - start) / 1000).toFixed(1);
    await page.waitForTimeout(500);
    const blocked = await Promise.all([page, electron].map((thread) => thread.evaluate(TAKE)));
    console.log(
      `| ${name} | ${seconds} s | ${blocked.map((ms) => `${ms.toFixed(0)} ms`).join(' | ')} |`,
    );
  };
  // Plain selectors: searching by role is slow on a large page, and would be counted as blocking.
  const view = (number) => page.keyboard.press(`Control+${number}`);
  try {
    await app.button(/^Open…/).waitFor();
    await Promise.all([page, electron].map((thread) => thread.evaluate(WATCH)));
    console.log(
      '\n| 10,000 × 100 | Takes | Window blocked | Main process blocked |\n| --- | --- | --- | --- |',
    );
    await timed('Open, to Shapes', async () => {
      await app.choose(file, () => page.keyboard.press('Control+o'));
      await until(page, "document.querySelector('nav')");
    });
    await timed('Select in Shapes', () => page.keyboard.press('PageDown'));
    for (const [number, name] of [
      [1, 'Digitise'],
      [2, 'Check'],
      [4, 'Deform'],
      [5, 'Warps'],
      [6, 'Statistics'],
      [7, 'Report'],
    ]) {
      await timed(name, () => view(number));
    }
    await view(4);
    await idle();
    await timed('Exclude a specimen in Deform', () => page.keyboard.press('Control+e'));
    await timed('Save', async () => {
      await page.keyboard.press('Control+s');
      await until(page, "!document.title.startsWith('•')");
    });
  } finally {
    await app.close();
    rmSync(folder, { recursive: true });
  }
}

async function main() {
  if (!existsSync(desktopCommand()[0]) || (process.platform === 'linux' && !process.env.DISPLAY)) {
    console.log('Skipped: it needs a display, and the application from `npm run package:test`.');
    return;
  }
  await timeLaunches();
  await timeLargeStudy();
  console.log('');
  await import('./digitiseWindow');
}

void main();
