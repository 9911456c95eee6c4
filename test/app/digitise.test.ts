import sharp from 'sharp';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';

import '../support/setup';
import { HOSTS, launch } from './support/launch';
import { savedStudy, stageOf } from './support/stage';

const POLL = { timeout: 30_000 };

describe.each(HOSTS)('digitising in the %s host', (host) => {
  let app, page;
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const open = async (name) => {
    await page.getByRole('option', { name }).click();
    await press('f');
    return stageOf(app);
  };
  const prompted = (text) => page.getByRole('main').getByRole('status').getByText(text).waitFor();
  const saved = async (id) =>
    (await savedStudy(app)).specimens.find((each) => each.id.startsWith(id));

  beforeAll(async () => {
    app = await launch(host);
    page = app.page;
    await app.openSample('Practise digitising');
  }, 120_000);
  afterEach(() => expect(app.errors).toEqual([]));
  afterAll(() => app?.close());

  it('places in order however fast the clicks come, marks missing, nudges and undoes', async () => {
    const { click } = await open(/leaf07/);
    await press('s');
    await click([300, 300]);
    await click([400, 500]);
    await press('m');
    await click([600, 700]);
    await press('Shift+ArrowRight', 'ArrowUp');
    await prompted('Place landmark 5: Upper left sinus');
    await click([900, 200]);
    await prompted('Place landmark 6');
    await app.menu('Edit', /^Undo/);
    await prompted('Place landmark 5');
    const { landmarks } = await saved('leaf07');
    expect([0, 1, 3].map((i) => landmarks[i])).toBeNear(
      [
        [300, 300],
        [400, 500],
        [610, 701],
      ],
      1,
    );
    expect([landmarks[2], landmarks[4]]).toEqual(['missing', null]);
    await app.menu('Edit', /^Redo/);
    await prompted('Place landmark 6');
  });

  it('never moves or places a point by panning or zooming, and cancels a drag on Escape', async () => {
    const before = await saved('leaf07');
    const { drag } = await open(/leaf07/);
    await drag([400, 500], [500, 400], { during: () => press('Escape') });
    await drag([400, 500], [450, 500], { button: 'right' });
    await press('f');
    await drag([200, 600], [400, 500]);
    await press('f');
    await page.keyboard.down('Space');
    await drag([400, 500], [300, 300]);
    await page.keyboard.up('Space');
    await page.mouse.wheel(0, -200);
    await expect.poll(async () => (await stageOf(app)).zoom, POLL).toBeGreaterThan(0.8);
    expect(await saved('leaf07')).toEqual(before);
  });

  it('redraws the grid and the mark during a drag, and keeps the corrected point', async () => {
    const apex = (await saved('leaf01')).landmarks[5];
    const { at, drag } = await open(/leaf01/);
    const grid = page
      .getByRole('img', { name: 'Deformation grid from the mean' })
      .locator('canvas')
      .last();
    const pixels = () => grid.evaluate((canvas) => canvas.toDataURL());
    await page.getByText(/^distance/).waitFor();
    const still = await pixels();
    const moved = [apex[0] + 90, apex[1] - 40];
    const isMarked = async (point) => {
      const [x, y] = at(point).map(Math.floor);
      const patch = { left: x - 7, top: y - 7, width: 15, height: 15 };
      const colours = await sharp(await page.screenshot())
        .extract(patch)
        .removeAlpha()
        .raw()
        .toBuffer();
      return colours.some((red, i) => i % 3 === 0 && red > 220 && colours[i + 2] < 100);
    };
    expect([await isMarked(apex), await isMarked(moved)]).toEqual([true, false]);
    const during = async () => {
      await expect.poll(pixels).not.toBe(still);
      await expect.poll(() => isMarked(moved)).toBe(true);
      expect(await isMarked(apex)).toBe(false);
    };
    await drag(apex, moved, { during });
    expect((await saved('leaf01')).landmarks[5]).toBeNear(moved, 1);
    await app.menu('Edit', /^Undo/);
  });

  it('steps by keyboard, and keeps suggestions out of the study until they are accepted', async () => {
    await open(/leaf07/);
    await press('s', 'n');
    await page.getByRole('heading', { name: 'leaf08_slope' }).waitFor();
    await app.button('Accept 10 suggestions').waitFor({ timeout: 90_000 });
    expect((await saved('leaf08')).landmarks).toEqual(Array(10).fill(null));
    await open(/leaf08/);
    await press('Enter');
    await prompted('Place landmark 2');
    expect((await saved('leaf08')).acceptedSuggestions).toBe(true);
    await press('a');
    await prompted('Finished');
    expect((await saved('leaf08')).landmarks.filter(Array.isArray)).toHaveLength(10);
  });

  it('sets a scale from two clicks on the ruler, for many specimens', async () => {
    const { click } = await open(/leaf11/);
    await press('r');
    await click([70, 80]);
    await click([520, 80]);
    await page.getByLabel('Length').fill('5');
    await page.getByLabel('Unit').fill('cm');
    await page.getByLabel('This and those after it').check();
    await app.button('Set scale').click();
    const [tenth, ...rest] = (await savedStudy(app)).specimens.slice(9);
    expect([tenth, ...rest].map(({ unit }) => unit)).toEqual(['mm', 'cm', 'cm']);
    expect(rest.map(({ scale }) => 1 / scale)).toBeNear([90, 90], 0.5);
  });

  it('reorders the scheme in every specimen, and traces a new curve', async () => {
    const before = await saved('leaf02');
    await app.menu('Study', 'Landmark scheme…');
    await page.getByLabel('Name of landmark 2').fill('Wing');
    await app.button('Move earlier').click();
    await page.getByRole('dialog').getByLabel('Curves').check();
    await app.button('Add a curve').click();
    await page.getByLabel('Start of curve 1').selectOption('1 (Wing)');
    await page.getByLabel('End of curve 1').selectOption('2 (Base)');
    await app.button('Done').click();
    const { click, drag } = await open(/leaf02/);
    await press('c');
    await press('e');
    for (const point of [
      [400, 200],
      [600, 200],
      [500, 200],
    ])
      await click(point);
    await drag([500, 200], [500, 150]);
    const after = await saved('leaf02');
    expect(after.landmarks.slice(0, 2)).toEqual([before.landmarks[1], before.landmarks[0]]);
    expect(after.curves[0]).toBeNear(
      [
        [400, 200],
        [500, 150],
        [600, 200],
      ],
      1.5,
    );
  });

  it('edits classifiers in place and splits ids', async () => {
    await app.menu('Study', 'Classifier table…');
    await page.getByLabel('habitat of leaf01_ridge').fill('<b>peak</b>');
    await app.button('Split into columns…').click();
    await page.getByLabel('Name of part 2').fill('place');
    await app.button('Add column').click();
    await page.getByLabel('place of leaf01_ridge').waitFor();
    await app.button('Done').click();
    expect((await saved('leaf01')).classifiers).toEqual({ habitat: '<b>peak</b>', place: 'ridge' });
  });

  it('takes a new column from its heading down, by keyboard alone', async () => {
    await app.menu('Study', 'Classifier table…');
    await app.button('Add a column').click();
    await page.locator('[aria-label="Name of column 3"]:focus').waitFor();
    await page.keyboard.type('Sex\nF\nM\n');
    await page.getByLabel('Sex of leaf01_ridge').waitFor();
    await app.button('Done').click();
    const { classifiers, specimens } = await savedStudy(app);
    expect(classifiers).toEqual(['habitat', 'place', 'Sex']);
    expect(specimens.slice(0, 2).map((each) => each.classifiers.Sex)).toEqual(['F', 'M']);
  });

  it('shows no id anywhere while digitising blind', async () => {
    await app.button('Digitise blind').click();
    await page.getByRole('heading', { name: 'Specimen 1', exact: true }).waitFor();
    for (const view of ['Digitise', 'Check', 'Shapes', 'Deform', 'Warps', 'Statistics', 'Report']) {
      await app.view(view);
      expect(await page.locator('body').innerHTML()).not.toMatch(/leaf\d\d|valley/);
    }
    await app.button('Stop digitising blind').click();
    await page.getByRole('option', { name: 'leaf01_ridge 1 curve left' }).waitFor();
  });
});
