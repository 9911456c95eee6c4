// A real study from start to finish, as a biologist with a Russian keyboard would do it.
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join, parse } from 'node:path';

import { describe, expect, it, onTestFinished } from 'vitest';

import { openStudy } from '../../core/workbench/project/openStudy';
import { hasShared, sharedPath } from '../support/shared';
import { testFolder } from '../support/workbench';
import { useLayout } from './support/keyboard';
import { HOSTS, launch } from './support/launch';
import { stageOf } from './support/stage';

const RULER_MM = 52.5;

/** Where the Russian layout has the comma. */
const keysFor = (number) => [...String(number)].map((key) => (key === '.' ? 'shift+/' : key));

describe.runIf(hasShared && HOSTS.includes('desktop'))('the sticklebacks', () => {
  it('go from photographs to a saved project and a PDF', { timeout: 900_000 }, async () => {
    const source = sharedPath('field/photos/sticklebacks');
    const folder = join(testFolder(), 'Колюшки');
    cpSync(source, folder, { recursive: true, filter: (path) => !path.endsWith('.tps') });
    const { study } = await openStudy(join(source, 'sticklebacks.tps'));
    const published = new Map(study.specimens.map((each) => [parse(each.image).name, each]));

    const app = await launch('desktop');
    onTestFinished(app.close);
    const { page, button, choose, settled } = app;
    const see = (text) => page.getByText(text).first().waitFor();
    const field = (label) => page.getByLabel(label, { exact: true });
    await choose(folder, () => button(/^New from photographs/).click());
    await page.getByRole('main', { name: 'Digitise' }).waitFor();
    const press = await useLayout(app, 'ru');
    const enterNumber = async (number) => {
      expect(await press(...keysFor(number))).toBe(String(number).replace('.', ','));
      await press('Return');
    };

    // The clicks are the published landmarks, and ruler marks as far apart as the published scale implies.
    const { click } = await stageOf(app);
    for (let i = 0; i < published.size; i++) {
      await see(`${i + 1} of ${published.size}`);
      await page.locator('[aria-label="Specimen"][aria-busy="false"]').waitFor();
      const id = await page
        .getByRole('main')
        .getByRole('heading', { level: 2 })
        .first()
        .textContent();
      const { landmarks, scale } = published.get(id);
      // Two fish get suggestions, and the rest are spared the wait.
      if (i === 3 || i === 4) await button('Accept 16 suggestions').waitFor({ timeout: 120_000 });
      if (i === 4) await press('s');
      for (const point of landmarks) await click(point);
      if (i === 0) await press('Return');
      await see('The landmarks are placed');
      await press(i % 2 === 0 ? 'Return' : 'r');
      await click([100, 200]);
      await click([100 + RULER_MM / scale, 200]);
      await page.locator('[role="spinbutton"]:focus').waitFor();
      await enterNumber(RULER_MM);
      await see(/^Finished/);
      await press('n');
    }

    const ids = [...published.keys()];
    await press('ctrl+4');
    await field('From').selectOption(ids[0]);
    await field('To').selectOption(ids.at(-1));
    const comparison = page.getByRole('figure', { name: `${ids[0]} → ${ids.at(-1)}` });
    await comparison.waitFor();
    await settled();
    await page.getByRole('radio', { name: 'Photo', exact: true }).check();
    await comparison.locator('image').first().waitFor();
    for (const way of ['0.25', '0.5', '1']) {
      await page.getByLabel('Way from the first shape').fill(way);
      await settled();
    }

    await press('ctrl+5');
    await page.getByRole('group', { name: 'Principal warps' }).waitFor();
    await settled();
    await page.getByRole('radio', { name: 'Random', exact: true }).check();
    await field('Bending energy').selectText();
    await enterNumber(0.25);
    await see('bending energy of 0.2500');

    const [project, pdf] = ['колюшки.mplate', 'отчёт.pdf'].map((name) => join(folder, name));
    await choose(project, async () => expect(await press('ctrl+s')).toBe('ы'));
    await see('Saved колюшки.mplate');
    await press('ctrl+7');
    await settled();
    await choose(pdf, () => button('PDF…').click());
    await page.getByText('Exported отчёт.pdf').waitFor({ timeout: 120_000 });
    expect(app.errors).toEqual([]);

    const { specimens } = JSON.parse(readFileSync(project, 'utf8'));
    expect(specimens.map(({ id }) => id).sort()).toEqual(ids.sort());
    for (const { id, image, landmarks, scale, unit } of specimens) {
      const expected = published.get(id);
      expect([join(source, image), unit]).toEqual([expected.image, 'mm']);
      // A pixel of the screen covers up to three of the photograph.
      expect(landmarks).toBeNear(expected.landmarks, 3);
      expect(scale / expected.scale).toBeNear(1, 0.005);
    }
    const printed = execFileSync('pdftotext', [pdf, '-'], { encoding: 'utf8' });
    expect(printed).toMatch(/Колюшки.*45 specimens.*Figure 1\..*Principal warps.*Methods/s);
  });
});
