import { readFileSync, watch, writeFileSync } from 'node:fs';
import { join } from 'node:path';

import { describe, expect, it, onTestFinished } from 'vitest';

import { createStudy } from '../../core/study/createStudy';
import { parseProject, projectText } from '../../core/study/project/projectFile';
import { listRecoverable } from '../../core/workbench/project/readRecovery';
import { testFolder } from '../support/workbench';
import { HOSTS, launch } from './support/launch';

const ROUNDS = 4;

/** The promise: an edit is on disk within this time. */
const ONE_SECOND = 1000;

async function start(host, options) {
  const app = await launch(host, options);
  onTestFinished(app.close);
  return app;
}

async function excludeNext({ page, button }, expected) {
  await page.keyboard.press('PageDown');
  await button('Exclude the selected specimen').click();
  await page.getByText(`, ${expected} excluded`).waitFor();
}

async function skip({ page }, count) {
  for (let i = 0; i < count; i++) await page.keyboard.press('PageDown');
}

describe.each(HOSTS)('killing the %s application', (host) => {
  it('during editing loses nothing of an untitled study', async () => {
    const dataFolder = testFolder();
    for (let round = 0; round <= ROUNDS; round++) {
      const app = await start(host, { dataFolder });
      if (round === 0) await app.openSample('Rat skull growth');
      else {
        await app.button('Recover').click();
        await app.page.getByText(`144 specimens, ${2 * round} excluded`).waitFor();
      }
      await skip(app, 2 * round);
      await excludeNext(app, 2 * round + 1);
      await excludeNext(app, 2 * round + 2);
      await app.page.waitForTimeout(ONE_SECOND);
      expect(app.errors).toEqual([]);
      await app.kill();
    }
  });

  it('during saving leaves a whole project, and the edit either in it or recoverable', async () => {
    const [dataFolder, folder] = [testFolder(), testFolder()];
    const file = join(folder, 'large.mplate');
    const landmarks = (i) =>
      Array.from({ length: 100 }, (_, j) => [Math.cos(j) + 1 / (i + j + 1), Math.sin(3 * j)]);
    const specimens = Array.from({ length: 1500 }, (_, i) => ({
      id: `${i}`,
      image: 'absent.jpg',
      landmarks: landmarks(i),
    }));
    writeFileSync(file, [...projectText(createStudy(specimens))].join(''));
    const excludedIn = (path) =>
      parseProject(readFileSync(path, 'utf8'), path).specimens.filter(({ included }) => !included)
        .length;

    for (let round = 0; round <= ROUNDS; round++) {
      const saved = excludedIn(file) === round;
      const offered = (await listRecoverable(join(dataFolder, 'recovery'))).length > 0;
      expect(saved || offered).toBe(true);
      const app = await start(host, { dataFolder, file });
      const answer = { name: saved ? 'Not now' : 'Recover' };
      if (offered) await app.page.getByRole('dialog').getByRole('button', answer).click();
      await app.page
        .getByText(`1,500 specimens${round > 0 ? `, ${round} excluded` : ''}`, { exact: true })
        .waitFor();
      if (round === ROUNDS) break;
      await skip(app, round);
      await excludeNext(app, round + 1);
      await app.page.waitForTimeout(ONE_SECOND);

      // Each round dies at a later step: as the backup's draft appears, is renamed, and so on.
      const watcher = watch(folder);
      const killed = new Promise((resolve) => {
        let renames = 0;
        watcher.on(
          'change',
          (kind) => kind === 'rename' && ++renames === [1, 2, 4, 5][round] && resolve(app.kill()),
        );
      });
      // The press may not return, since the application dies under it.
      await Promise.all([killed, app.page.keyboard.press('Control+s').catch(() => undefined)]);
      watcher.close();
    }
  });
});
