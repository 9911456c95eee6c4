// Endurance of the packaged application: 500 photographs of 24 megapixels in Digitise, then 1,000
// changes under Deform › Photo. It fails if a process dies, GLib complains or memory keeps growing.
// Other counts may be given as arguments, and MORPHOPLATE_APP names another build to compare.
import { linkSync, rmSync } from 'node:fs';
import { join } from 'node:path';

import sharp from 'sharp';

import { launch, ROOT, scratchFolder } from '../app/support/launch';
import { quantile } from '../support/suggestionTrials';

const [PHOTOGRAPHS = 500, STEPS = 1000] = process.argv.slice(2).map(Number);
const [WIDTH, HEIGHT] = [6000, 4000];
/** From the second quarter of a run to the last. The first is spent filling caches. */
const MOST_GROWTH_MB = 100;

async function makePhotographs(folder) {
  const first = join(folder, 'first.jpg');
  const noise = { type: 'gaussian', mean: 128, sigma: 6 } as const;
  const grain = { width: WIDTH, height: HEIGHT, channels: 3, background: 'grey', noise } as const;
  await sharp(join(ROOT, 'resources/samples/practice/leaf01_ridge.jpg'))
    .resize(WIDTH, HEIGHT)
    .composite([{ input: { create: grain }, blend: 'overlay' }])
    .jpeg({ quality: 92 })
    .toFile(first);
  for (let i = 0; i <= PHOTOGRAPHS; i++) linkSync(first, join(folder, `${i}.jpg`));
}

const median = (values) => Math.round(quantile(values, 0.5));

/** Repeats a step, and reports its time and the memory of the main process and of all together. */
async function endure(title, { electron }, count, step) {
  await electron.evaluate(({ app }) => {
    const deaths = Object.assign(globalThis, { deaths: [] }).deaths;
    app.on('child-process-gone', (_event, { type }) => deaths.push(type));
    app.on('render-process-gone', () => deaths.push('page'));
  });
  const samples = [];
  for (let i = 0; i < count; i++) {
    const start = performance.now();
    await step(i);
    const ms = performance.now() - start;
    const megabytes = await electron.evaluate(({ app }) =>
      app.getAppMetrics().map(({ memory }) => memory.workingSetSize / 1024),
    );
    samples.push({ ms, main: megabytes[0], all: megabytes.reduce((sum, each) => sum + each) });
  }
  const quarters = (name) =>
    [0, 1, 2, 3].map((q) =>
      median(samples.slice((q * count) / 4, ((q + 1) * count) / 4).map((each) => each[name])),
    );
  const deaths = await electron.evaluate(() => globalThis['deaths']);
  const all = quarters('all');
  console.log(`${title}: ${count}, median ${median(samples.map(({ ms }) => ms))} ms`);
  console.log(`  MB by quarter: main ${quarters('main').join(', ')}; all ${all.join(', ')}`);
  console.log(`  Deaths: ${deaths.join(', ') || 'none'}`);
  if (deaths.length > 0 || all[3] - all[1] > MOST_GROWTH_MB) process.exitCode = 1;
}

async function leafThrough() {
  const folder = scratchFolder();
  await makePhotographs(folder);
  const app = await launch('desktop', { flags: [] });
  const { page } = app;
  const nextImage = () =>
    page.waitForEvent('requestfinished', (sent) => /image\?/.test(sent.url()));
  try {
    await app.choose(folder, () => app.button(/^New from photographs/).click());
    await nextImage();
    await page.waitForTimeout(5000);
    // Each press shows a preloaded photograph, and the step lasts until the one after it has come.
    await endure('Photographs', app, PHOTOGRAPHS, () =>
      Promise.all([nextImage(), page.keyboard.press('n')]),
    );
  } finally {
    await app.close().finally(() => rmSync(folder, { recursive: true }));
  }
}

async function deform() {
  const app = await launch('desktop', { flags: [] });
  const { page } = app;
  const field = (label) => page.getByLabel(label, { exact: true });
  const leaves = ['leaf01_ridge', 'leaf03_valley'];
  const changes = [
    (turn) => field('From').selectOption(leaves[turn % 2]),
    (turn) => field('To').selectOption(leaves[turn % 2]),
    (turn) => page.getByLabel('Way from the first shape').fill(['0.2', '0.5', '0.8'][turn % 3]),
  ];
  try {
    await app.openSample('Practise digitising');
    await app.view('Deform');
    await page.getByRole('radio', { name: 'Photo', exact: true }).check();
    await endure('Deform steps', app, STEPS, async (i) => {
      await changes[i % 3](Math.floor(i / 3));
      await app.settled();
    });
    await page.locator('figure g > image').first().waitFor();
  } finally {
    await app.close();
  }
}

async function main() {
  if (PHOTOGRAPHS > 0) await leafThrough();
  if (STEPS > 0) await deform();
}

void main();
