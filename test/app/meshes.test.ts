import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

import sharp from 'sharp';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';

import { MeshIndex } from '../../core/common/MeshIndex';
import { writeMesh } from '../../core/formats/mesh/writeMesh';
import { shownMesh } from '../../core/mesh/shownMesh';
import { distanceBetween } from '../../core/study/polyline';
import { loadMesh } from '../../core/workbench/meshes/loadMesh';
import { spherePoints } from '../mesh/shapes';
import { HOSTS, launch } from './support/launch';
import { LUMP, lumpProject } from './support/meshFiles';
import { savedStudy } from './support/stage';

const index = new MeshIndex(shownMesh(LUMP));
const farthestFromLump = (points) =>
  Math.max(...points.map((point) => index.nearest(point).distance));

/** Points at the mesh by pixels from the middle of the stage. */
async function stageOf({ page, settled }, name = 'Specimen in three dimensions') {
  const stage = page.getByRole('group', { name });
  await stage.locator('canvas').waitFor();
  await settled();
  const box = await stage.boundingBox();
  const at = ([x, y]) => [box.x + box.width / 2 + x, box.y + box.height / 2 + y];
  return {
    click: (pixel) => page.mouse.click(...at(pixel)),
    async drag(from, to, during) {
      await page.mouse.move(...at(from));
      await page.mouse.down();
      await page.mouse.move(...at(to), { steps: 4 });
      await during?.();
      await page.mouse.up();
    },
    async colourAt(pixel) {
      const [x, y] = at(pixel);
      return [
        ...(await sharp(await page.screenshot({ clip: { x, y, width: 1, height: 1 } }))
          .raw()
          .toBuffer()),
      ];
    },
  };
}

const isBone = ([red, , blue]) => red > 110 && red > blue + 8;

describe.each(HOSTS)('meshes in the %s host', (host) => {
  const { folder, save, project } = lumpProject();
  let app, page;
  const exported = async (name, trigger) => {
    await app.choose(join(folder, name), trigger);
    await page.getByText(`Exported ${name}`).waitFor();
    return join(folder, name);
  };

  beforeAll(async () => {
    app = await launch(host, { file: project });
    page = app.page;
  });
  afterEach(() => expect(app.errors).toEqual([]));
  afterAll(() => app?.close());

  it('notices landmarks in RAS, moves them onto the mesh, and undoes that', async () => {
    await page.getByRole('option', { name: /lump1/ }).click();
    await page.getByText(/RAS coordinates/).waitFor();
    await app.button('Move the landmarks').click();
    await page.getByText(/RAS coordinates/).waitFor({ state: 'detached' });
    await app.menu('Edit', /^Undo/);
    await app.button('Check all…').click();
    await page.getByText('2 specimens checked; 1 to look at.').waitFor();
    await app.button('Apply 1 remedy').click();
    await page.getByText(/RAS coordinates/).waitFor({ state: 'detached' });
  });

  it('colours the warped mesh, and exports it and its picture', async () => {
    await app.view('Deform');
    const { colourAt } = await stageOf(app, /turn the mesh/);
    await page.getByLabel('Landmarks', { exact: true }).uncheck();
    expect(isBone(await colourAt([0, -20]))).toBe(false);
    await page.getByLabel('Colour').selectOption({ label: 'As scanned' });
    await expect.poll(async () => isBone(await colourAt([0, -20]))).toBe(true);
    await page.getByLabel('Colour').selectOption({ label: 'Volume change' });
    await page.getByText('same volume').waitFor();

    const warped = await loadMesh(
      await exported('warped.ply', () => app.button('Export the warped mesh…').click()),
    );
    expect(warped.triangles).toEqual(LUMP.triangles);
    expect(warped.colours).toHaveLength(LUMP.positions.length);
    await app.button(/^Export Mean shape/).click();
    await page.getByLabel('PNG').check();
    const picture = await exported('figure.png', () => app.button('Export…').click());
    expect((await sharp(picture).stats()).channels[2].stdev).toBeGreaterThan(20);

    await app.view('Warps');
    await page.getByText(/on the mesh of lump1/).waitFor();
  });

  it('refuses a damaged mesh, and leaves the study as it was', async () => {
    const before = await savedStudy(app);
    const damaged = save('lump2.ply', readFileSync(join(folder, 'lump0.ply')).subarray(0, 5000));
    await app.choose(damaged, () => app.menu('Study', 'Add meshes…'));
    await page.getByText(/lump2.ply: the header promises 1,640 vertex records/).waitFor();
    await app.button('OK').click();
    expect(await savedStudy(app)).toEqual(before);
  });

  it('starts a study from meshes, and places, drags and nudges on the surface', async () => {
    const files = [
      save('new1.stl', writeMesh(LUMP, 'stl')),
      save('new2.obj', writeMesh(LUMP, 'obj')),
    ];
    await app.choose(files, () => app.menu('File', 'New from meshes…'));
    await page.getByRole('option', { name: /new2/ }).waitFor();
    const { click, drag, colourAt } = await stageOf(app);
    expect(isBone(await colourAt([0, 0]))).toBe(true);
    for (const pixel of [
      [-100, 0],
      [-370, -250],
      [0, 60],
      [100, 0],
    ])
      await click(pixel);
    const placed = (await savedStudy(app)).specimens[0].landmarks;
    expect(placed).toHaveLength(3);

    await drag([0, 60], [0, -60], () => page.keyboard.press('Escape'));
    await drag([-100, 0], [-60, -40]);
    await click([100, 0]);
    await page.keyboard.press('Shift+ArrowUp');
    await drag([0, -100], [90, -100]);
    const moved = (await savedStudy(app)).specimens[0].landmarks;
    expect(moved.map((point, i) => distanceBetween(point, placed[i]) > 0.2)).toEqual([
      true,
      false,
      true,
    ]);
    expect(moved[1]).toEqual(placed[1]);
    expect(farthestFromLump([...placed, ...moved])).toBeLessThan(1e-4);
  });

  it('drops a drag when a key goes to the next specimen, which it must not edit', async () => {
    const { click, drag } = await stageOf(app);
    await page.keyboard.press('Delete');
    await click([0, 20]);
    const before = await savedStudy(app);
    await drag([0, 20], [30, 20], () => page.keyboard.press('n'));
    await page.getByRole('heading', { name: 'new2', exact: true }).waitFor();
    expect(isBone(await (await stageOf(app)).colourAt([0, 0]))).toBe(true);
    expect((await savedStudy(app)).specimens).toEqual(before.specimens);
    await page.keyboard.press('p');
  });

  it('traces a curve that follows the surface', async () => {
    await page.getByLabel('Curves', { exact: true }).check();
    for (const name of ['Add a curve…', 'Add a curve', 'Done']) await app.button(name).click();
    const { click } = await stageOf(app);
    await click([-120, 30]);
    await click([120, 50]);
    const [trace] = (await savedStudy(app)).specimens[0].curves;
    const middles = trace
      .slice(1)
      .map((point, i) => point.map((x, axis) => (x + trace[i][axis]) / 2));
    expect(trace.length).toBeGreaterThan(4);
    expect(farthestFromLump(middles)).toBeLessThan(0.1);
  });

  it('fits a surface to a cloud, can be cancelled, and adds it to the study', async () => {
    const cloud = save(
      'ball.xyz',
      spherePoints(2000)
        .map((point) => point.join(' '))
        .join('\n'),
    );
    await app.choose(cloud, () => app.menu('File', 'Surface from point cloud…'));
    const dialog = page.getByRole('dialog', { name: 'Surface from point cloud' });
    await dialog.getByLabel('Resolution').fill('160');
    await dialog.getByRole('button', { name: 'Cancel' }).click();
    await dialog.getByRole('heading', { name: 'Cancelled' }).waitFor();
    await dialog.getByLabel('Resolution').fill('24');
    await dialog.getByText(/2,000 points gave/).waitFor();
    await dialog.getByText('100.0%').waitFor();
    await app.choose(join(folder, 'ball.ply'), () => app.button('Save and digitise…').click());
    await app.button('Add a specimen').click();
    await page.getByRole('option', { name: /ball/ }).waitFor();
    expect(existsSync(join(folder, 'ball.ply'))).toBe(true);
  });
});

describe.each(HOSTS)('without WebGL, in the %s host', (host) => {
  it('says so, and still shows and picks on the mesh', async () => {
    const { save } = lumpProject();
    const app = await launch(host, {
      file: save('lump.ply', writeMesh(LUMP, 'ply')),
      flags: ['--disable-gpu', '--disable-software-rasterizer', '--disable-webgl'],
    });
    try {
      await app.page.getByText(/WebGL is not available/).waitFor();
      const { click, colourAt } = await stageOf(app);
      expect(isBone(await colourAt([0, 0]))).toBe(true);
      await click([20, 20]);
      const { landmarks } = (await savedStudy(app)).specimens[0];
      expect(landmarks).toHaveLength(1);
      expect(farthestFromLump(landmarks)).toBeLessThan(1e-4);
      expect(app.errors).toEqual([]);
    } finally {
      await app.close();
    }
  });
});
