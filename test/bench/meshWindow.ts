// A mesh of a million triangles in the real window: from choosing the file to seeing it, and from a
// click to the landmark's place being known. It needs the packaged application and a display.
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

import { writeMesh } from '../../core/formats/mesh/writeMesh';
import { quantiles } from '../../core/common/quantile';
import { HOSTS, launch, scratchFolder } from '../app/support/launch';
import { lumpyMesh } from '../mesh/shapes';

const CLICKS = 20;

// As text, because the page cannot run the helpers that the TypeScript loader adds to functions.
const TIME_CLICKS = `{
  window.clickTimes = [];
  let start;
  addEventListener('pointerup', () => (start = performance.now()), true);
  addEventListener('pointerup', () => clickTimes.push(performance.now() - start));
}`;

const UNTIL_DRAWN = `new Promise((resolve) => {
  setInterval(() => document.querySelector('[aria-busy="false"]:not(.hidden) > canvas') && resolve(), 10);
})`;

async function measure(host, path) {
  const app = await launch(host);
  const { page } = app;
  try {
    await app.choose(path, () => app.menu('File', 'New from meshes…'));
    const start = performance.now();
    const stage = page.getByRole('group', { name: 'Specimen in three dimensions' });
    await page.evaluate(UNTIL_DRAWN);
    const seconds = (performance.now() - start) / 1000;
    await app.settled();
    await page.evaluate(TIME_CLICKS);
    const { x, y, width, height } = await stage.boundingBox();
    for (let i = 0; i < CLICKS; i++)
      await page.mouse.click(x + width / 2 + 15 * (i - CLICKS / 2), y + height / 2);
    await page.getByText(`Click to add landmark ${CLICKS + 1}`).waitFor();
    const [usual, worst] = quantiles(await page.evaluate('clickTimes'), 0.5, 1);
    return `${seconds.toFixed(2)} s | ${usual.toFixed(1)} ms | ${worst.toFixed(1)} ms`;
  } finally {
    await app.close();
  }
}

async function main() {
  const folder = scratchFolder();
  console.log(
    '| Host | Format | Opened in | Median click | Worst click |\n| --- | --- | --- | --- | --- |',
  );
  for (const format of ['ply', 'obj', 'stl']) {
    const path = join(folder, `million.${format}`);
    writeFileSync(path, writeMesh(lumpyMesh(500, 1000), format));
    for (const host of HOSTS) console.log(`| ${host} | ${format} | ${await measure(host, path)} |`);
  }
  rmSync(folder, { recursive: true });
}

void main();
