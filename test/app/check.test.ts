import { readFileSync } from 'node:fs';
import { join } from 'node:path';

import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';

import { swapLandmarks } from '../../core/study/edits/editLandmarks';
import { writeProject } from '../../core/workbench/project/writeProject';
import { changing, noisyStudy } from '../support/syntheticShapes';
import { HOSTS, launch, scratchFolder } from './support/launch';
import { savedStudy } from './support/stage';

describe.each(HOSTS)('Check in the %s host', (host) => {
  const clean = noisyStudy({ points: 10 });
  const [file, unscaled] = ['swapped', 'unscaled'].map((name) =>
    join(scratchFolder(), `${name}.mplate`),
  );
  let app, page;
  const select = (name) =>
    page.getByRole('listbox', { name: 'Specimens' }).getByRole('option', { name }).click();
  const hasFocusIn = (place) =>
    expect
      .poll(() => place.evaluate((element) => element.contains(document.activeElement)))
      .toBe(true);

  beforeAll(async () => {
    await writeProject(swapLandmarks('s7', 2, 5)(clean), file);
    await writeProject(changing(clean, 0, { scale: 0.5, unit: 'mm' }), unscaled);
    app = await launch(host, { file });
    page = app.page;
  });
  afterEach(() => expect(app.errors).toEqual([]));
  afterAll(() => app?.close());

  it('finds a swap, opens its specimen, and mends it undoably', async () => {
    await app.view('Check');
    await page.getByText('Landmarks 3 and 6 each lie where the other is expected.').waitFor();
    const farthest = page.getByRole('listbox', { name: 'Ranking' }).getByRole('option').first();
    expect(await farthest.textContent()).toContain('s7');

    await app.button('Open in Digitise').click();
    await page.getByRole('heading', { name: 's7', exact: true }).waitFor();
    await page.getByText('Landmark 3 is selected').waitFor();

    await app.view('Check');
    await app.button('Swap landmarks 3 and 6').press('Enter');
    await page.getByText('Nothing suspicious in 24 specimens').waitFor();
    await hasFocusIn(page.getByRole('main'));
    await app.menu('File', /^Save(?! as)/);
    const savedLandmarks = () => JSON.parse(readFileSync(file, 'utf8')).specimens[6].landmarks;
    await expect.poll(savedLandmarks, { timeout: 30_000 }).toEqual(clean.specimens[6].landmarks);
    await app.menu('Edit', /^Undo/);
    await app.button('Swap landmarks 3 and 6').waitFor();

    await select(/^s3\b/);
    await app.view('Shapes');
    await app.view('Check');
    await page.getByText('s3 and the mean').first().waitFor();
  });

  it('unfolds the selected specimen’s card, which opens the Scale tool', async () => {
    await app.choose(unscaled, () => app.menu('File', 'Open…'));
    await app.button('Don’t save').click();
    await app.button('1 thing to fix').waitFor();
    await app.view('Check');
    const findings = page.getByRole('list', { name: 'Findings' });
    await findings.getByText('23 specimens', { exact: true }).waitFor();
    await select(/^s9\b/);
    await findings.getByRole('button', { name: 's9', exact: true }).waitFor();
    await app.button('Open in Digitise').click();
    await page.getByRole('heading', { name: 's9', exact: true }).waitFor();
    await page.getByRole('radio', { name: 'Scale', checked: true }).waitFor();
  });

  it('copies the only scale only after a warning, and keeps the focus in the dialog', async () => {
    await app.button('1 thing to fix').click();
    await app.button('Exclude them').waitFor();
    expect(await app.button(/^Use the scale/).count()).toBe(0);
    await app.button('Exclude them').press('Enter');
    await page.getByText('Nothing is left to fix.').waitFor();
    await hasFocusIn(page.getByRole('dialog'));
    await app.button('Done').click();
    await app.menu('Edit', /^Undo/);
    await select(/^s1\b/);
    await page.getByLabel('All specimens').and(page.getByRole('radio')).check();
    await page.getByText('only if the camera’s distance and zoom').waitFor();
    await app.button('Copy this specimen’s scale').click();
    const { specimens } = await savedStudy(app);
    expect(specimens.map(({ scale, unit }) => `${scale} ${unit}`)).toEqual(
      Array(24).fill('0.5 mm'),
    );
  });

  it('colours by a typed column, and gives the focus back after a dialog from a menu', async () => {
    const list = page.getByRole('listbox', { name: 'Specimens' });
    await list.press('End');
    await app.menu('Study', 'Classifier table…');
    await page.getByLabel('group of s1', { exact: true }).fill('other');
    await app.button('Done').click();
    await hasFocusIn(list);
    expect((await savedStudy(app)).settings.shapes.colourBy).toBe('group');
    await page.keyboard.press('F10');
    await hasFocusIn(page.getByRole('menubar'));
  });

  it('comes after the last specimen in Digitise', async () => {
    await page.getByRole('radio', { name: 'Landmarks' }).check();
    await app.button('Go to Check').click();
    await page.getByText('Nothing suspicious in 24 specimens').waitFor();
  });
});
