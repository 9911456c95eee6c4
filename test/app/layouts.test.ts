// Conformance holds the command line to these cases' values. Here the window must read the same.
import { readFileSync, statSync } from 'node:fs';

import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';

import { openStudy } from '../../core/index';
import { attachClassifiers } from '../../core/workbench/importing/attachTables';
import { hasShared, sharedPath } from '../support/shared';
import { HOSTS, launch } from './support/launch';
import { savedStudy } from './support/stage';

const CASES = hasShared ? JSON.parse(readFileSync(sharedPath('layout-cases.json'), 'utf8')) : [];

const contentOf = ({ specimens }) =>
  specimens.map(({ id, landmarks, scale, classifiers }) => ({
    id,
    landmarks,
    scale: scale ?? null,
    classifiers: { ...classifiers },
  }));

describe.runIf(hasShared)('the reference layouts in the window', () => {
  let app;
  beforeAll(async () => void (app = await launch(HOSTS[0])));
  afterEach(() => expect(app.errors).toEqual([]));
  afterAll(() => app?.close());

  async function expectRefusal(patterns) {
    const text = await app.page.getByRole('dialog').getByRole('alert').textContent();
    for (const pattern of patterns) expect(text).toMatch(new RegExp(pattern, 'i'));
    await app.page.getByRole('dialog').getByRole('button', { name: 'Cancel' }).last().click();
  }

  it.each(CASES)('$name', async ({ args, refusal, warning = [] }) => {
    const path = sharedPath(args[1]);
    const table =
      args.includes('--classifiers') && sharedPath(args[args.indexOf('--classifiers') + 1]);
    const dialog = app.page.getByRole('dialog');
    await app.choose(path, () =>
      app.menu('File', statSync(path).isDirectory() ? 'Open folder…' : 'Open…'),
    );
    if (refusal && !table) return expectRefusal(refusal);
    await dialog.getByRole('group', { name: 'What was understood' }).waitFor();
    const previewed = await dialog.textContent();
    await dialog.locator('footer .primary').click();
    await dialog.waitFor({ state: 'detached' });

    let { study } = await openStudy(path);
    if (table) {
      await app.choose(table, () => app.menu('Study', 'Add classifiers…'));
      if (refusal) await expectRefusal(refusal);
      else {
        await app.button('Add').click();
        ({ study } = await attachClassifiers(study, table));
      }
      await dialog.waitFor({ state: 'detached' });
    }
    // Saving also spares the next case the question about unsaved work.
    expect(contentOf(await savedStudy(app))).toEqual(contentOf(study));
    // A fault of the files is told in the preview, and one of the shapes beside the results.
    for (const pattern of warning) {
      await app.view('Shapes');
      await expect
        .poll(async () => previewed + (await app.page.getByRole('main').textContent()))
        .toMatch(new RegExp(pattern, 'i'));
    }
  });
});
