import { join } from 'node:path';

import sharp from 'sharp';
import { afterAll, afterEach, beforeAll, describe, expect, it, onTestFinished } from 'vitest';

import { distanceToOutline } from '../../core/shape/fourier/ellipticFourier';
import { createStudy } from '../../core/study/createStudy';
import { writeProject } from '../../core/workbench/project/writeProject';
import { blob, chequeredCard, painted } from '../support/syntheticPhotographs';
import { HOSTS, launch, scratchFolder } from './support/launch';
import { savedStudy, stageOf } from './support/stage';

const SHAPES = [0.06, 0.08, 0.1, 0.12].map((lobe, i) => blob(140, 65, 36 + i, lobe));
const farthest = (points, { edge }) =>
  Math.max(...points.map((point) => distanceToOutline(edge, point)));

/** A project of synthetic photographs: one for each shape, and a last with the scale alone. */
async function photographed(more = () => ({}), options = {}) {
  const folder = scratchFolder();
  const specimens = [];
  for (const [i, shape] of [...SHAPES, null].entries()) {
    const paint = (x, y) =>
      shape?.has(x, y) ? [130, 120, 110] : (chequeredCard(x, y) ?? [20, 20, 20]);
    const { data, width, height } = painted(paint).raster;
    const image = join(folder, `p${i + 1}.png`);
    await sharp(data, { raw: { width, height, channels: 4 } }).toFile(image);
    specimens.push({ id: `p${i + 1}`, image, landmarks: [], ...(shape && more(shape)) });
  }
  const file = join(folder, 'photographs.mplate');
  await writeProject(createStudy(specimens, options), file);
  return file;
}

describe.each(HOSTS)('outlines in the %s host', (host) => {
  let app, page;
  beforeAll(async () => {
    app = await launch(host, { file: await photographed() });
    page = app.page;
  });
  afterEach(() => expect(app.errors).toEqual([]));
  afterAll(() => app?.close());

  it('outlines one specimen at a click, and the rest at once', async () => {
    await app.view('Digitise');
    const { click, stage } = await stageOf(app);
    await stage.press('o');
    await click([140, 65]);
    await page.getByText('The outline is traced').waitFor();
    await app.menu('Study', 'Outline all photographs');
    await page.getByText(/No object stands out .* 1 photograph: p5/).waitFor();
    await app.button('OK').click();
    const { specimens } = await savedStudy(app);
    SHAPES.forEach((shape, i) =>
      expect(farthest(specimens[i].outlines[0], shape)).toBeLessThan(1.5),
    );
    expect(specimens[4].outlines ?? []).toEqual([]);
    const list = page.getByRole('listbox', { name: 'Specimens' });
    await list.getByRole('option', { name: 'p1 finished' }).waitFor();
    await list.getByRole('option', { name: 'p5 no outline' }).waitFor();
  });

  it('takes them through Check and Shapes to the report', async () => {
    await app.view('Check');
    await page.getByText('p5 (no outline)').waitFor();
    await app.view('Shapes');
    await page.getByRole('img', { name: 'Aligned outlines' }).waitFor();
    await app.view('Report');
    await page.frameLocator('iframe').getByText('Kuhl and Giardina 1982').waitFor();
  });
});

describe.each(HOSTS)('tracing curves in the %s host', (host) => {
  it('follows the edge between clicks, and then suggests the curve', async () => {
    const file = await photographed(({ at }) => ({ landmarks: [0, Math.PI, 4.7].map(at) }), {
      scheme: { curves: [{ name: '', start: 0, end: 1, semilandmarks: 8 }] },
    });
    const app = await launch(host, { file });
    try {
      await app.view('Digitise');
      const { click, stage } = await stageOf(app);
      await stage.press('c');
      for (const angle of [0, 1.6, Math.PI]) await click(SHAPES[0].at(angle));
      await expect
        .poll(async () => (await savedStudy(app)).specimens[0].curves?.[0]?.at(-1)[0], {
          timeout: 60_000,
        })
        .toBeLessThan(105);
      await stage.press('Enter');
      await app.page.getByText('Accept the dashed suggestion').waitFor();
      await stage.press('Enter');
      await app.button('Clear trace').waitFor();
      const { specimens } = await savedStudy(app);
      expect([0, 1].map((i) => specimens[i].acceptedCurves ?? false)).toEqual([false, true]);
      for (const i of [0, 1]) {
        expect(specimens[i].curves[0].length).toBeGreaterThan(8);
        expect(farthest(specimens[i].curves[0], SHAPES[i])).toBeLessThan(2);
      }
      expect(app.errors).toEqual([]);
    } finally {
      await app.close();
    }
  });
});

describe.each(HOSTS)('the routine in the %s host', (host) => {
  it('leads by Enter through landmarks, curves and scale, and on to Check', async () => {
    const ends = ({ at }) => [0, Math.PI, 4.7].map(at);
    const work = [
      { landmarks: ends(SHAPES[0]) },
      { landmarks: [null, null, null], scale: 0.1, unit: 'mm' },
      { landmarks: ends(SHAPES[2]), scale: 0.1, unit: 'mm' },
      {
        landmarks: ends(SHAPES[3]),
        curves: [[0, 1.6, Math.PI].map(SHAPES[3].at)],
        scale: 0.1,
        unit: 'mm',
      },
    ];
    const file = await photographed((shape) => work[SHAPES.indexOf(shape)], {
      scheme: { curves: [{ name: '', start: 0, end: 1, semilandmarks: 8 }] },
    });
    const app = await launch(host, { file });
    onTestFinished(app.close);
    const { page } = app;
    const prompted = (text) => page.getByRole('main').getByRole('status').getByText(text).waitFor();
    const row = (name) =>
      page.getByRole('listbox', { name: 'Specimens' }).getByRole('option', { name });
    await app.view('Check');
    await page
      .getByText(/Analyses leave out 2 of 3 specimens:\s+p1 \(curve 1 not traced/)
      .waitFor();
    await app.button('Open the first').click();
    await row(/p1/).getByText('1 curve left').waitFor();

    const { click, stage } = await stageOf(app);
    await stage.press('s');
    await prompted('The landmarks are placed');
    await stage.press('Enter');
    await prompted('Trace curve 1, from 1 to 2');
    await stage.press('e');
    for (const angle of [0, 1.6, Math.PI]) await click(SHAPES[0].at(angle));
    await row(/p1/).getByRole('img', { name: 'finished' }).waitFor();
    await stage.press('Enter');
    await prompted('Click the first mark on the ruler');

    // Under Curves, a specimen without landmarks opens at its landmarks.
    await stage.press('c');
    await stage.press('n');
    await prompted('Place landmark 1');
    for (const point of ends(SHAPES[1])) await click(point);
    await stage.press('Enter');
    for (const angle of [0, 1.6, Math.PI]) await click(SHAPES[1].at(angle));
    await stage.press('Enter');
    await page.getByRole('heading', { name: 'p3' }).waitFor();
    await prompted('Trace curve 1');
    for (const angle of [0, 1.6, Math.PI]) await click(SHAPES[2].at(angle));
    const { specimens } = await savedStudy(app);
    expect(specimens.slice(0, 3).map(({ curves }) => curves[0].length)).toEqual([3, 3, 3]);

    await row(/p5/).click();
    await app.button('Exclude the selected specimen').click();
    await page.getByRole('radio', { name: 'Curves' }).check();
    await row(/p3/).click();
    await page.getByLabel('Search specimens').fill('p3');
    await app.button('Go to Check').waitFor();
    await page.getByRole('listbox', { name: 'Specimens' }).press('Enter');
    await app.settled();
    expect(await page.getByRole('main').getAttribute('aria-label')).toBe('Check');
    expect(app.errors).toEqual([]);
  });
});
