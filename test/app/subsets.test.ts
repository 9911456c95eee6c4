import { readFileSync } from 'node:fs';
import { join } from 'node:path';

import { describe, expect, it, onTestFinished } from 'vitest';

import { HOSTS, launch, scratchFolder } from './support/launch';

async function start(host) {
  const app = await launch(host);
  onTestFinished(() => app.close());
  const { page } = app;
  await app.openSample('Ape skulls');
  const list = page.getByRole('listbox', { name: 'Specimens' });
  return {
    ...app,
    list,
    dialog: page.getByRole('dialog'),
    settings: page.getByRole('region', { name: 'Settings' }),
    selected: page.getByRole('group', { name: 'Selected specimens' }),
    answer: () => expect.poll(() => page.getByRole('group', { name: 'Answer' }).textContent()),
    tabs: () =>
      expect.poll(() =>
        page
          .getByRole('group', { name: 'Analysis', exact: true })
          .first()
          .getByRole('button')
          .allTextContents()
          .then((texts) => texts.map((text) => text.replace(/\s+/g, ' ').trim())),
      ),
    exported: async (trigger, name) => {
      const path = join(scratchFolder(), name);
      await app.choose(path, trigger);
      await page.getByText(`Exported ${name}`).waitFor();
      return readFileSync(path, 'utf8');
    },
  };
}

describe.each(HOSTS)('subsets in the %s host', (host) => {
  it('are shown in Shapes, analysed beside the whole, and named on all that is exported', async () => {
    const app = await start(host);
    const { page, dialog, settings } = app;
    await app.button('New subset').click();
    await dialog.getByLabel('Add a condition').selectOption('sex');
    await dialog.getByText('has no specimens').waitFor();
    await dialog.getByLabel('male', { exact: true }).check();
    await dialog.getByText('87 of 167 specimens').waitFor();
    await dialog.getByLabel('Name').fill('males');
    await app.button('Apply').click();
    await page.getByText('87 of 167 listed').waitFor();
    const plot = page.getByRole('figure', { name: 'Principal components', exact: true });
    await plot.getByTitle('Subset: males').waitFor();
    await expect.poll(() => plot.locator('[data-key]').count()).toBe(87);
    await app.button('Export Principal components').click();
    const svg = await app.exported(() => app.button('Export…').click(), 'males.svg');
    expect(svg).toContain('Subset: males');

    await app.view('Statistics');
    await app.answer().toMatch(/genus explains/);
    await app.button('Duplicate').click();
    await app.tabs().toEqual(['ANOVA 1', 'ANOVA 2', 'Changes', 'Add analysis']);
    await settings.getByLabel('Subset to analyse').selectOption('males');
    await page.getByRole('alert').getByText('has the same sex').waitFor();
    await app.button('Remove sex').click();
    await page.getByRole('row', { name: /^Total 86 / }).waitFor();
    await app.button('Move later').click();
    await app.button('Add analysis').click();
    await app.button(/^Can shape tell the groups apart/).click();
    await settings.getByLabel('genus').check();
    await app.answer().toMatch(/of 87 specimens/);
    await settings.getByRole('button', { name: 'New subset' }).click();
    await dialog.getByLabel('Landmarks').fill('1-4');
    await dialog.getByRole('button', { name: 'Pick landmark 8' }).click();
    await app.button('Apply').click();
    await dialog.waitFor({ state: 'detached' });
    await settings.getByLabel('Name').fill('Face alone');
    await settings.getByLabel('Name').press('Enter');
    await app.answer().toMatch(/landmarks 1-4, 8.*of 167 specimens/s);

    const report = await app.exported(() => app.menu('File', 'Export report as HTML…'), 'r.html');
    expect([...report.matchAll(/<h2>\d+\. (.*?)<\/h2>/g)].map((m) => m[1]).slice(-4)).toEqual([
      'Procrustes ANOVA',
      'Changes compared between groups',
      'Procrustes ANOVA (males)',
      'Face alone (landmarks 1-4, 8)',
    ]);

    await settings.getByRole('button', { name: /^Change the subset/ }).click();
    await app.button('Remove').click();
    await page.getByRole('alert').getByText('has been removed').waitFor();
    await app.button('Remove the analysis').click();
    await app.tabs().toEqual(['ANOVA', 'Changes', 'ANOVA Subset: males', 'Add analysis']);
    expect(app.errors).toEqual([]);
  });

  it('are picked in the list or by a lasso, and a selection is changed in one step', async () => {
    const app = await start(host);
    const { page, list, selected, dialog } = app;
    const row = (i) => list.getByRole('option').nth(i);
    await row(1).click();
    await row(4).click({ modifiers: ['Shift'] });
    await row(2).click({ modifiers: ['Control'] });
    await selected.getByText('3 selected').waitFor();
    await selected.getByRole('button', { name: 'Exclude' }).click();
    await page.getByText('167 specimens, 3 excluded').waitFor();
    await app.menu('Edit', /^Undo/);
    await page.getByText('167 specimens', { exact: true }).waitFor();
    await selected.getByRole('button', { name: 'Mirror' }).click();
    await expect.poll(() => list.getByRole('img', { name: 'mirrored' }).count()).toBe(3);
    await selected.getByRole('button', { name: 'Unmirror' }).click();
    await list.press('Control+a');
    await selected.getByText('167 selected').waitFor();
    await app.settled();

    const plot = page.getByRole('figure', { name: 'Principal components', exact: true });
    const places = await plot.locator('[data-key]').evaluateAll((marks) =>
      marks.map((mark) => {
        const { e, f } = mark.getScreenCTM();
        return [e, f];
      }),
    );
    const [xs, ys] = [0, 1].map((axis) => places.map((at) => at[axis]).sort((a, b) => a - b));
    // The cut goes through the widest gap near the middle, so that no marker lies on it.
    const gaps = xs.slice(40, 120).map((x, i) => [xs[41 + i] - x, 41 + i]);
    const [, count] = gaps.sort((a, b) => b[0] - a[0])[0];
    const [left, cut] = [xs[0] - 4, (xs[count - 1] + xs[count]) / 2];
    const [top, bottom] = [ys[0] - 4, ys.at(-1) + 4];
    await page.mouse.move(cut, top);
    await page.mouse.down();
    for (const corner of [
      [cut, bottom],
      [left, bottom],
      [left, top],
    ])
      await page.mouse.move(...corner);
    await page.mouse.up();
    await selected.getByText(`${count} selected`).waitFor();

    await selected.getByRole('button', { name: 'Classify…' }).click();
    await dialog.getByLabel('Classifier').selectOption({ label: 'A new one' });
    await dialog.getByLabel('Its name').fill('cluster');
    await dialog.getByLabel('Value').fill('west');
    await dialog.getByLabel('Value').press('Enter');
    await dialog.waitFor({ state: 'detached' });
    await selected.getByRole('button', { name: 'Subset…' }).click();
    await dialog.getByText(`${count} of 167 specimens`).waitFor();
    await app.button('Cancel').click();
    await row(0).click();
    await page.getByLabel('Search specimens').fill('west');
    await page.getByText(`${count} of 167 listed`).waitFor();
    await app.button('New subset').click();
    await app.button('Apply').click();
    await plot.getByTitle('Subset: matching “west”').waitFor();
    expect(app.errors).toEqual([]);
  });
});
