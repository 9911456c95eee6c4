import { join } from 'node:path';

import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';

import { createStudy } from '../../core/study/createStudy';
import { writeProject } from '../../core/workbench/project/writeProject';
import { jittered, noisyStudy, normals } from '../support/syntheticShapes';
import { HOSTS, launch, scratchFolder } from './support/launch';

describe.each(HOSTS)('Shapes in the %s host', (host) => {
  const [mixed, outlined] = ['mixed', 'outlined'].map((name) =>
    join(scratchFolder(), `${name}.mplate`),
  );
  let app, page;

  beforeAll(async () => {
    const specimens = noisyStudy({ points: 10 }).specimens.map(({ id, landmarks }, i) => ({
      id,
      landmarks: [...landmarks, landmarks[0]].map(([x, y]) => [i % 2 ? -x : x, y]),
    }));
    await writeProject(createStudy(specimens), mixed);
    const normal = normals(1);
    const ring = Array.from({ length: 31 }, (_, i) => [
      (4 + Math.cos(i / 5)) * Math.cos(i / 5),
      2 * Math.sin(i / 5),
    ]);
    const leaves = [...'abcdef'].map((id) => ({
      id,
      landmarks: [],
      outlines: [jittered(ring, 0.03, normal)],
    }));
    await writeProject(createStudy(leaves), outlined);
    app = await launch(host, { file: outlined });
    page = app.page;
  });
  afterEach(() => expect(app.errors).toEqual([]));
  afterAll(() => app?.close());

  it('analyses outlines as they are, and takes semilandmarks from them on request', async () => {
    await app.view('Shapes');
    await page.getByRole('img', { name: 'Aligned outlines' }).waitFor();
    await app.menu('Study', 'Landmark scheme…');
    await page.getByRole('dialog').getByLabel('Curves').check();
    await app.button('Use the curves as semilandmarks').last().click();
    await app.button('Done').click();
    await app.button('Sliding').waitFor();
    await page.getByText(/^PC1/).first().waitFor();
  });

  it('warns of mirror images and coincident landmarks, and leads to their remedy', async () => {
    await app.choose(mixed, () => app.menu('File', 'Open…'));
    await app.button('Don’t save').click();
    await app.button('1 thing to fix').waitFor({ state: 'detached' });
    await app.view('Shapes');
    const mirrored = page.getByText(/12 of the 24 specimens are mirror images/);
    await mirrored.waitFor();
    await app.button('Look in Check').first().click();
    await app.button('Mirror these 12 specimens').click();
    await app.view('Shapes');
    await page.getByText(/Landmarks 1 and 11 coincide/).waitFor();
    await mirrored.waitFor({ state: 'detached' });
  });
});
