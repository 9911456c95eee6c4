import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

import { describe, expect, it, onTestFinished } from 'vitest';

import { testFolder } from '../support/workbench';
import { HOSTS, launch } from './support/launch';

describe.each(HOSTS)('Help in the %s host', (host) => {
  async function start() {
    const app = await launch(host);
    onTestFinished(app.close);
    return { ...app, dialog: app.page.getByRole('dialog') };
  }

  it('loads the manual when asked, at the current view, with its links and pictures', async () => {
    const { page, dialog, openSample, view, errors } = await start();
    const requested = [];
    page.on('request', (request) => requested.push(request.url()));
    await openSample('Ape skulls');
    await view('Warps');
    expect(requested.join()).not.toMatch(/Manual/);
    await page.keyboard.press('F1');
    const focusedHeading = (name) =>
      dialog.getByRole('heading', { name, exact: true }).and(page.locator(':focus')).waitFor();
    await focusedHeading('Warps');
    expect(requested.join()).toMatch(/Manual/);

    await dialog.getByRole('button', { name: 'Tutorial' }).click();
    const picture = dialog.getByRole('img', { name: /^A leaf with suggested/ });
    await expect
      .poll(() => picture.evaluate(({ naturalWidth }) => naturalWidth))
      .toBeGreaterThan(0);
    await dialog.getByRole('link', { name: 'save the project' }).click();
    await dialog.getByRole('heading', { name: 'Recovery', exact: true }).waitFor();
    await dialog.getByRole('button', { name: 'Back' }).click();
    await dialog.getByRole('heading', { name: 'Tutorial' }).waitFor();
    expect(errors).toEqual([]);
  });

  it('copies versions and recent errors, and nothing of the study', async () => {
    const { page, dialog, openSample, choose, menu, button } = await start();
    await openSample('Ape skulls');
    const damaged = join(testFolder(), 'unpublished.mplate');
    writeFileSync(damaged, '{"formatVersion": 1, "name"');
    await choose(damaged, () => page.keyboard.press('Control+o'));
    await dialog.getByText(/unpublished.mplate is damaged/).waitFor();
    await button('OK').click();

    await menu('Help', 'Details for a bug report…');
    const details = () => dialog.getByRole('textbox').inputValue();
    await expect.poll(details).toMatch(/^Morphoplate \d.*\nNode: \d/s);
    const text = await details();
    expect(text).toMatch(/Input refused in openProject.*\n +at \w+\/[\w.-]+\.js:\d+/);
    expect(text).not.toMatch(/unpublished|skulls|apes_|morphoplate-test|linux-unpacked/i);
    await button('Copy').click();
    await dialog.getByText('Copied.').waitFor();
    await page.keyboard.press('Escape');
    await menu('Study', 'Name and notes…');
    await dialog.getByLabel('Notes').fill('');
    await page.keyboard.press('Control+v');
    await expect.poll(() => dialog.getByLabel('Notes').inputValue()).toBe(text);
  });

  it('shows the licences from About', async () => {
    const { dialog, menu, button, errors } = await start();
    await menu('Help', 'About Morphoplate');
    await button('Show licences').click();
    const text = await dialog.getByLabel('Licences').inputValue();
    for (const name of [
      'Morphoplate contributors',
      'three',
      'svelte',
      'lucide',
      'libvips',
      'marked',
    ]) {
      expect(text).toContain(name);
    }
    expect(errors).toEqual([]);
  });
});
