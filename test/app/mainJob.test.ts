import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

import sharp from 'sharp';
import { afterAll, afterEach, beforeAll, describe, expect, it, onTestFinished } from 'vitest';

import { hasShared, sharedPath } from '../support/shared';
import { SAMPLES } from '../support/workbench';
import { CLI, HOSTS, launch, scratchFolder } from './support/launch';
import { stageOf } from './support/stage';

const figure = ({ page }, name) => page.getByRole('figure', { name });
const drawing = (app, name) => figure(app, name).getByRole('img').first().innerHTML();
const measure = ({ page }, name) =>
  page.getByRole('term').getByText(name, { exact: true }).locator('+ dd').textContent();
const inDialog = ({ page }, name) =>
  page.getByRole('dialog').getByRole('button', { name, exact: true });

async function importFile(app, path) {
  await app.choose(path, () => app.menu('File', 'Open…'));
  await inDialog(app, /^Import/).click();
  await app.page.getByRole('navigation').waitFor();
}

async function written(app, path, trigger) {
  await app.choose(path, trigger);
  await expect.poll(() => existsSync(path), { timeout: 120_000 }).toBe(true);
  await expect.poll(() => app.page.getByRole('dialog').count()).toBe(0);
  return readFileSync(path);
}

describe.each(HOSTS)('the main job in the %s host', (host) => {
  const folder = scratchFolder();
  const [tps, project] = ['leaves.tps', 'leaves.mplate'].map((name) => join(folder, name));
  const { specimens } = JSON.parse(readFileSync(join(SAMPLES, 'practice/practice.mplate'), 'utf8'));
  let app, page;

  beforeAll(async () => {
    cpSync(join(SAMPLES, 'practice'), folder, { recursive: true });
    rmSync(join(folder, specimens[2].image));
    const records = specimens.slice(0, 7).map(({ id, image, landmarks }) => {
      const points = landmarks.filter(Array.isArray).map((point) => point.join(' '));
      return [`LM=${points.length}`, ...points, `IMAGE=${image}`, `ID=${id}`];
    });
    writeFileSync(tps, records.flat().join('\n'));
    writeFileSync(
      join(folder, 'sides.csv'),
      ['id,side', ...specimens.map(({ id }, i) => `${id},${i % 2 ? 'north' : 'south'}`)].join('\n'),
    );
    writeFileSync(join(folder, 'broken.tps'), 'LM=3\n1 2\n3 4O\n5 6\n');
    app = await launch(host);
    page = app.page;
  });
  afterEach(() => expect(app.errors).toEqual([]));
  afterAll(async () => {
    await app?.close();
    rmSync(folder, { recursive: true });
  });

  it('1. starts from a folder of photographs, or from a TPS file', async () => {
    await app.choose(folder, () => app.button(/^New from photographs/).click());
    await page
      .getByRole('dialog', { name: /passed over/ })
      .getByText('broken.tps')
      .waitFor();
    await app.button('OK').click();
    await page.getByRole('option', { name: /^leaf12_valley/ }).waitFor();
    await importFile(app, tps);
    await page.getByText('6 of 7 finished').waitFor();
  });

  it('1. names the line of a broken file, and keeps the open study', async () => {
    await app.choose(join(folder, 'broken.tps'), () => app.menu('File', 'Open…'));
    await page
      .getByRole('dialog')
      .getByText(/Line 3.*4O/)
      .waitFor();
    await page.keyboard.press('Escape');
    await page.getByText('6 of 7 finished').waitFor();
  });

  it('2. corrects a landmark, and says which photograph is not there', async () => {
    const apex = specimens[0].landmarks[5];
    await (await stageOf(app)).drag(apex, [apex[0] + 40, apex[1] - 20]);
    await expect.poll(() => page.title()).toMatch(/^• leaves/);
    await page.getByRole('option', { name: /^leaf03/ }).click();
    await page
      .getByRole('main')
      .getByText(/leaf03_valley\.jpg/)
      .waitFor();
  });

  it('3. colours the plot by a classifier, and shows the shape under the pointer', async () => {
    await app.view('Shapes');
    await page
      .getByRole('group', { name: '1 specimen left out' })
      .getByText('leaf07_ridge')
      .waitFor();
    await app.choose(join(folder, 'sides.csv'), () => app.button('Add classifiers…').click());
    await inDialog(app, 'Add').click();
    await page.getByLabel('Colour by').selectOption('side');
    await figure(app, 'Principal components').getByText('north', { exact: true }).waitFor();
    await app.settled();

    const { x, y, width, height } = await figure(app, 'Principal components').boundingBox();
    await page.mouse.move(x + 0.3 * width, y + 0.3 * height);
    const first = await drawing(app, /^Shape at/);
    await page.mouse.move(x + 0.6 * width, y + 0.6 * height);
    await expect.poll(() => drawing(app, /^Shape at/)).not.toBe(first);
  });

  it('4. deforms one group’s mean into the other’s', async () => {
    await app.view('Deform');
    await page.getByLabel('From', { exact: true }).selectOption('side = north');
    await page.getByLabel('To', { exact: true }).selectOption('side = south');
    await figure(app, /north → .*south/).waitFor();
    const energy = Number(await measure(app, 'Bending energy'));
    expect(energy).toBeGreaterThan(0);

    await page.getByLabel('Local expansion').check();
    await page.getByLabel('Exaggeration').press('End');
    await figure(app, /×50/).getByText('fold', { exact: true }).waitFor();
    await page.getByText('The grid folds over itself').waitFor();
    expect(Number(await measure(app, 'Bending energy'))).toBe(energy);
    await page.getByLabel('Exaggeration').fill('3');

    await page.getByLabel('Uniform', { exact: true }).check();
    await expect.poll(() => measure(app, 'Bending energy')).toBe('0');
    await page.getByLabel('Total', { exact: true }).check();
    await expect.poll(() => measure(app, 'Bending energy')).not.toBe('0');

    const still = await drawing(app, /north →/);
    await app.button('Animate').click();
    await expect.poll(() => drawing(app, /north →/)).not.toBe(still);
    await app.button('Stop').click();
  });

  it('5. turns a principal warp, and builds the deformation from its parts', async () => {
    await app.view('Warps');
    const tiles = page.getByRole('group', { name: 'Principal warps' }).getByRole('button');
    const eigenvalues = (await tiles.allTextContents()).map((text) =>
      Number(text.split('=').at(-1)),
    );
    expect(eigenvalues).toHaveLength(7);
    expect(eigenvalues).toEqual([...eigenvalues].sort((a, b) => a - b));
    await tiles.nth(2).click();
    const before = await drawing(app, /^Principal warp 3/);
    await page.getByRole('group', { name: /turn the figure/ }).press('ArrowRight');
    expect(await drawing(app, /^Principal warp 3/)).not.toBe(before);

    await page.getByRole('radio', { name: /^Partial/ }).check();
    await page.getByText('hold 100.0% of the bending energy').waitFor();
    await app.button('None').click();
    const tile = app.button(/^Warp 1 /);
    await tile.click();
    const [share] = /[\d.]+%/.exec(await tile.textContent());
    await page.getByText(`hold ${share} of the bending energy`).waitFor();
  });

  it('6. asks about unsaved work, saves it, and opens it again', async () => {
    await app.view('Deform');
    const energy = await measure(app, 'Bending energy');
    await app.menu('File', 'Close study');
    const saved = JSON.parse(await written(app, project, () => inDialog(app, 'Save').click()));
    expect(saved).toMatchObject({ formatVersion: 2, classifiers: ['side'] });
    expect(saved.specimens[0].image).toBe('leaf01_ridge.jpg');
    expect(saved.specimens[0].landmarks[5][0]).toBeNear(specimens[0].landmarks[5][0] + 40, 1.5);

    await app.button(/^leaves\.mplate/).click();
    await app.view('Deform');
    expect(await measure(app, 'Bending energy')).toBe(energy);
  });

  it('7. exports a figure in light colours, whatever the theme', async () => {
    await app.menu('View', 'Dark theme');
    const exported = async (format, name) => {
      await app.button(/^Export .*north →/).click();
      await page.getByLabel(format, { exact: true }).check();
      await page.getByLabel('Width (mm)').fill('wide');
      await inDialog(app, 'Export…').click();
      await page.locator('[aria-invalid="true"]:focus').waitFor();
      await page.getByLabel('Width (mm)').fill('127');
      return written(app, join(folder, name), () => inDialog(app, 'Export…').click());
    };
    expect(String(await exported('SVG', 'grid.svg'))).toMatch(
      /width="127mm".*fill="#ffffff".*>same area<\/text>/s,
    );
    for (const format of ['png', 'tiff']) {
      const picture = sharp(await exported(format.toUpperCase(), `grid.${format}`));
      expect(await picture.metadata()).toMatchObject({ format, width: 1500, density: 300 });
      const [{ min, mean }] = (await picture.stats()).channels;
      expect([min < 40, mean > 150]).toEqual([true, true]);
    }
  });

  it('7. exports the report that it shows, as the command line does', async () => {
    await app.view('Report');
    await page.getByLabel('Superimposition').uncheck();
    await app.button('Save').click();
    await app.button('Saved').waitFor();
    await app.settled();
    const html = String(
      await written(app, join(folder, 'report.html'), () => app.button('HTML…').click()),
    );
    expect(html).toBe(await page.getByTitle('Preview of the report').getAttribute('srcdoc'));
    expect(html).not.toContain('Superimposition</h2>');

    execFileSync(process.execPath, [CLI, 'report', project, '--out', join(folder, 'again.html')], {
      stdio: 'pipe',
    });
    const words = (page) => page.replace(/<[^>]*>/g, '');
    expect(words(readFileSync(join(folder, 'again.html'), 'utf8'))).toBe(words(html));

    await written(app, join(folder, 'report.pdf'), () => app.button('PDF…').click());
    const printed = execFileSync('pdftotext', [join(folder, 'report.pdf'), '-'], {
      encoding: 'utf8',
    });
    expect(printed).toMatch(/leaf07_ridge.*Figure 1\..*Methods.*SHA-256/s);
    const workbook = await written(app, join(folder, 'tables.xlsx'), () =>
      app.button('one workbook').click(),
    );
    expect(String(workbook)).toContain('xl/workbook.xml');
  });
});

describe.runIf(hasShared).each(HOSTS)('the fly wings in the %s host', (host) => {
  it('go through every view to a report', async () => {
    const app = await launch(host);
    onTestFinished(app.close);
    await importFile(app, sharedPath('field/photos/fly_wings/wings_first30.tps'));
    for (const view of ['Check', 'Shapes', 'Deform', 'Warps']) {
      await app.view(view);
      await app.page.getByRole('figure').first().getByRole('img').first().waitFor();
    }
    const html = await written(app, join(app.dataFolder, 'wings.html'), () =>
      app.menu('File', 'Export report as HTML…'),
    );
    expect(String(html)).toMatch(/30 specimens, with 12 landmarks.*data:image\/jpeg/s);
    expect(app.errors).toEqual([]);
  });
});
