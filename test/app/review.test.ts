import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';

import '../support/setup';
import { HOSTS, launch } from './support/launch';
import { savedStudy } from './support/stage';

describe.each(HOSTS)('reviewing suggestions in the %s host', { timeout: 180_000 }, (host) => {
  let app, page;
  beforeAll(async () => {
    app = await launch(host);
    page = app.page;
    await app.openSample('Practise digitising');
  }, 120_000);
  afterEach(() => expect(app.errors).toEqual([]));
  afterAll(() => app?.close());

  it('shows the accuracy of each landmark', async () => {
    await app.menu('Study', 'Accuracy of suggestions…');
    const dialog = page.getByRole('dialog');
    await dialog.getByText(/The median error was 0\.\d+%/).waitFor({ timeout: 150_000 });
    expect(await dialog.getByRole('row').count()).toBe(11);
    await page.keyboard.press('Escape');
  });

  it('corrects a point in its crop', async () => {
    await app.menu('Study', 'Review landmarks…');
    const crop = app.button(/^Landmark 1 of leaf01/);
    await crop.waitFor();
    const { width } = await crop.boundingBox();
    // A click counts only once the photograph shows.
    await expect
      .poll(
        async () => {
          await crop.click({ position: { x: 0.75 * width, y: 0.5 * width } });
          return page.getByText('corrected').count();
        },
        { timeout: 30_000 },
      )
      .toBe(1);
    await page.keyboard.press('Escape');
    const [moved] = (await savedStudy(app)).specimens[0].landmarks;
    await app.menu('Edit', /^Undo/);
    const [before] = (await savedStudy(app)).specimens[0].landmarks;
    // Crops are upright like the first specimen, so right in the crop is right in its photograph.
    expect(moved[0] - before[0]).toBeGreaterThan(20);
    expect(Math.abs(moved[1] - before[1])).toBeLessThan(3);
  });

  it('takes unlike specimens first, and goes back to the usual order', async () => {
    const listed = () => page.getByRole('option', { name: /leaf\d\d/ }).allInnerTexts();
    const usual = await listed();
    await app.button('Unlike first').click();
    await expect.poll(listed, { timeout: 30_000 }).not.toEqual(usual);
    expect((await listed()).toSorted()).toEqual(usual.toSorted());
    await app.button('Usual order').click();
    expect(await listed()).toEqual(usual);
  });
});
