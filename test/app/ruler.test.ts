import { join, resolve } from 'node:path';

import sharp from 'sharp';
import { describe, expect, it, onTestFinished } from 'vitest';

import { createStudy } from '../../core/study/createStudy';
import { writeProject } from '../../core/workbench/project/writeProject';
import { HOSTS, launch, scratchFolder } from './support/launch';
import { savedStudy, stageOf } from './support/stage';

const ZOOM = 1.25;

/** Two synthetic leaves with rulers of 9 pixels to the millimetre, the second then enlarged. */
async function unscaledLeaves() {
  const folder = scratchFolder();
  const [first, second] = ['leaf01_ridge', 'leaf02_slope'].map((name) =>
    resolve(`resources/samples/practice/${name}.jpg`),
  );
  const closer = join(folder, 'closer.png');
  const { width } = await sharp(second).metadata();
  await sharp(second)
    .resize(Math.round(ZOOM * width))
    .toFile(closer);
  const landmarks = [
    [300, 300],
    [600, 300],
    [450, 600],
  ];
  const file = join(folder, 'leaves.mplate');
  const specimens = [first, closer].map((image, i) => ({ id: `leaf${i + 1}`, image, landmarks }));
  await writeProject(createStudy(specimens), file);
  return file;
}

describe.each(HOSTS)('the ruler in the %s host', (host) => {
  it('is found again at another magnification, and gives a scale only once accepted', async () => {
    const app = await launch(host, { file: await unscaledLeaves() });
    onTestFinished(app.close);
    const { page } = app;
    await app.view('Digitise');
    const { click, stage } = await stageOf(app);
    await stage.press('r');
    await click([70, 80]);
    await click([520, 80]);
    await page.getByLabel('Length').fill('50');
    await app.button('Set scale').click();
    await page.getByRole('main').getByRole('status').getByText('Finished').waitFor();
    await stage.press('Enter');
    await page.getByText('Are the marks 50 mm apart?').waitFor({ timeout: 60_000 });
    expect((await savedStudy(app)).specimens[1].scale ?? null).toBeNull();

    await stage.press('Enter');
    await page.getByText(/^The scale is/).waitFor();
    const [marked, found] = (await savedStudy(app)).specimens;
    expect(found.unit).toBe('mm');
    expect(marked.scale / found.scale).toBeCloseTo(ZOOM, 2);
    expect(app.errors).toEqual([]);
  });
});
