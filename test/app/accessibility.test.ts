import axe from 'axe-core';
import { describe, expect, it, onTestFinished } from 'vitest';

import { HOSTS, launch } from './support/launch';

const VIEWS = ['Digitise', 'Check', 'Shapes', 'Deform', 'Warps', 'Statistics', 'Report'];

/** What axe finds wrong on screen, and whether anything spills out of a 1280 × 720 window. */
async function faults({ page, settled }, where) {
  await settled();
  await page.evaluate(axe.source);
  const found = await page.evaluate(async () => {
    const { violations } = await window.axe.run({ iframes: false, preload: false });
    const spilt = [
      document.body,
      ...document.querySelectorAll('main, header, [aria-label="Settings"]'),
    ].filter((element) => element.scrollWidth > element.clientWidth + 1);
    return [
      ...violations.flatMap(({ id, nodes }) =>
        nodes.slice(0, 2).map(({ html }) => `${id}: ${html.slice(0, 160)}`),
      ),
      ...spilt.map(({ tagName }) => `${tagName} is wider than its place`),
    ];
  });
  return found.map((fault) => `${where}: ${fault}`);
}

describe(`in the ${HOSTS[0]} host`, () => {
  async function start() {
    const app = await launch(HOSTS[0]);
    onTestFinished(app.close);
    return app;
  }

  it.each([
    ['Light theme', 'Ape skulls'],
    ['Dark theme', 'Practise digitising'],
  ])(
    'axe finds nothing in any view or main dialog: %s, %s',
    { timeout: 400_000 },
    async (theme, sample) => {
      const app = await start();
      await app.menu('View', theme);
      const found = await faults(app, 'First screen');
      await app.openSample(sample);
      for (const view of VIEWS) {
        await app.view(view);
        found.push(...(await faults(app, view)));
      }
      for (const [menu, item] of [
        ['Study', 'Landmark scheme…'],
        ['Study', 'Classifier table…'],
        ['File', 'Export landmarks…'],
        ['Help', 'Digitising shortcuts'],
        ['Help', 'Manual'],
        ['Help', 'Details for a bug report…'],
        ['Help', 'About Morphoplate'],
      ]) {
        await app.menu(menu, item);
        await app.page.getByRole('dialog').waitFor();
        found.push(...(await faults(app, item)));
        await app.page.keyboard.press('Escape');
      }
      expect(found).toEqual([]);
    },
  );

  it('the keyboard alone opens a sample, changes a grid and reaches its export', async () => {
    const { page, button, settled } = await start();
    const tabTo = async (target) => {
      await target.waitFor();
      for (let presses = 0; presses < 80; presses++) {
        if (await target.evaluate((element) => element === document.activeElement)) return;
        await page.keyboard.press('Tab');
      }
      throw new Error(`Tab never reaches ${target}`);
    };
    await tabTo(button(/^Rat skull growth/));
    await page.keyboard.press('Enter');
    await tabTo(page.getByRole('listbox', { name: 'Specimens' }));
    await page.keyboard.press('End');
    await page.getByRole('option', { name: /^rat21_day150/, selected: true }).waitFor();
    await page.keyboard.press('Control+4');
    await tabTo(page.getByLabel('Exaggeration'));
    await page.keyboard.press('ArrowRight');
    await settled();
    const exportButton = button(/^Export .*×1\.5/);
    await tabTo(exportButton);
    await page.keyboard.press('Enter');
    await page.getByRole('dialog', { name: 'Export the figure' }).waitFor();
    await page.keyboard.press('Escape');
    await expect
      .poll(() => exportButton.evaluate((element) => element === document.activeElement))
      .toBe(true);
  });
});
