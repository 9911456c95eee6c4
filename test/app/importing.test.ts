import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';

import sharp from 'sharp';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';

import { folderOf } from '../support/folderOf';
import { hasShared, sharedPath } from '../support/shared';
import { HOSTS, launch } from './support/launch';

const ROWS = ['a\t0\t0\t40\t2\t20\t30.5', 'b\t1\t0\t42\t1\t25\t33', 'c\t0\t2\t39\t0\t18\t28'];
const photograph = await sharp({
  create: { width: 64, height: 48, channels: 3, background: '#789' },
})
  .tiff()
  .toBuffer();

describe.each(HOSTS)('importing in the %s host', (host) => {
  let app;
  beforeAll(async () => void (app = await launch(host)));
  afterAll(() => app?.close());

  const dialog = (name) => app.page.getByRole('dialog', { name });
  const fact = (label) => () =>
    dialog(/^Import/)
      .locator(`dt:text-is("${label}") + dd`)
      .textContent();
  const open = (paths) => app.choose(paths, () => app.menu('File', 'Open…'));
  const shows = (text) => app.page.getByText(text).first().waitFor();

  it('asks what a file leaves open, then appends, joins, mends, relinks and exports', async () => {
    const at = folderOf({
      'wings.txt': ROWS.join('\n'),
      'more.tps': 'LM=3\n0 1\n41 3\n22 31\nIMAGE=d.jpg\nID=a\nLM=2\n0 0\n1 1\nID=short',
      'meta.csv': 'sex;Specimen\nf;A\nm;b\nf;c\nm;zz',
      'links.txt': '1 2\n2 3',
      'photos/day 1/D.tif': photograph,
    });
    await open(at('wings.txt'));
    await shows('3 landmarks in 2D or 2 in 3D');
    expect(await app.button('Import').isDisabled()).toBe(true);
    await app.button('3D').click();
    await expect.poll(fact('Landmarks')).toBe('2');
    await app.page.getByLabel('Dimensions').selectOption({ label: '2D' });
    await expect.poll(fact('Landmarks')).toBe('3');
    await dialog(/^Import/)
      .getByRole('img', { name: 'Landmarks of a' })
      .first()
      .waitFor();
    await app.button('Import').click();

    await app.page.getByRole('navigation').waitFor();
    await app.choose(at('more.tps'), () => app.menu('Study', 'Add specimens from files…'));
    await app.button('Add to this study').click();
    await app.button('3 things to fix').click();
    await app.button('Exclude it').click();
    await app.button('Name all after their photographs').click();
    await app.choose(at('photos'), () => app.button('Locate folder…').click());
    await shows('Found 1 photograph');
    await shows('Nothing is left to fix.');
    await app.button('Done').click();

    // A table opened like any other file goes to the open study.
    await open(at('meta.csv'));
    await shows('3 of 5 specimens matched.');
    await expect.poll(() => app.page.locator(':focus').innerText()).toBe('Add');
    await shows('No specimen for 1 row: zz.');
    await app.button('Add').click();
    await app.choose(at('links.txt'), () => app.menu('Study', 'Add links…'));
    await shows('The study now has 2 links');

    await app.menu('File', 'Export landmarks…');
    await app.page.getByLabel('Format').selectOption({ label: 'CSV, a row per specimen' });
    await shows('This format cannot hold the links.');
    await app.choose(at('out.csv'), () => app.button('Export…').click());
    await shows('Exported out.csv');
    const lines = readFileSync(at('out.csv'), 'utf8').trim().split('\n');
    expect([lines[0], lines[1], lines[4]]).toEqual([
      'id,sex,image,x1,y1,x2,y2,x3,y3',
      'a,f,,0,0,40,2,20,30.5',
      'd,,photos/day 1/D.tif,0,1,41,3,22,31',
    ]);
    expect(lines).toHaveLength(5);
    expect(app.errors).toEqual([]);
  });

  it('shows the line at fault, and draws landmarks on their photograph either way up', async () => {
    const at = folderOf({
      'bad.tps': 'LM=2\n1 2\n11O 4',
      'wing.csv': 'X,Y\n10,4\n50,40\n30,20',
      'wing.tif': photograph,
    });
    await open(at('bad.tps'));
    await shows('Line 3: "11O" is not a number.');
    await app.page.getByRole('group', { name: 'From the file' }).getByText('11O 4').waitFor();
    await app.button('Cancel').click();

    await open(at('wing.csv'));
    await expect.poll(fact('Images found')).toBe('1 of 1');
    const drawing = dialog(/^Import/).getByRole('img', { name: 'Landmarks of wing' });
    const shareFromTop = async () => {
      const [image, point] = await Promise.all(
        ['image', 'circle'].map((tag) => drawing.locator(tag).first().boundingBox()),
      );
      return (point.y + point.height / 2 - image.y) / image.height;
    };
    await expect.poll(shareFromTop).toBeCloseTo(4 / 48, 2);
    await app.page.getByLabel('y runs').selectOption({ label: 'Up from the bottom' });
    await expect.poll(shareFromTop).toBeCloseTo(44 / 48, 2);
    await app.button('Cancel').click();
    expect(app.errors).toEqual([]);
  });

  it('says how it read a table, and lets her choose the other reading', async () => {
    const shape = (i) =>
      [
        [0, 0],
        [40, 22],
        [90, 26 + i],
        [120, 4],
        [70, -25],
      ].map(([x, y]) => [x + 3 * i, y + 50 - i]);
    const shapes = [0, 1, 2, 3].map(shape);
    const across = shapes[0].map((_, at) => [at + 1, ...shapes.map((each) => each[at])]);
    const at = folderOf({
      'across.csv': ['landmark,a_x,a_y,b_x,b_y,c_x,c_y,d_x,d_y', ...across].join('\n'),
      'blocks.txt': shapes.map((each) => each.join('\n')).join('\n\n'),
    });
    await open(at('across.csv'));
    await shows('Each row was read as a landmark');
    await expect.poll(fact('Specimens')).toBe('4');
    await app.page.getByLabel('Each row is').selectOption({ label: 'A specimen' });
    await expect.poll(fact('Specimens')).toBe('5');
    await app.button('Cancel').click();

    await open(at('blocks.txt'));
    await expect.poll(fact('Specimens')).toBe('4');
    await app.page.getByLabel('Rows per specimen').fill('');
    await app.page.keyboard.press('Tab');
    await expect.poll(fact('Landmarks')).toBe('20');
    await app.button('Cancel').click();
    expect(app.errors).toEqual([]);
  });

  // A file made in the page has no path, which the desktop needs.
  it.skipIf(host === 'desktop')('previews a dropped file', async () => {
    const dataTransfer = await app.page.evaluateHandle(() => {
      const dropped = new DataTransfer();
      dropped.items.add(new File(['LM=2\n1 2\n3 4'], 'dropped.tps'));
      return dropped;
    });
    await app.page.dispatchEvent('body', 'drop', { dataTransfer });
    await expect.poll(fact('Landmarks')).toBe('2');
    await app.button('Cancel').click();
  });

  it.skipIf(!hasShared || host !== 'desktop')(
    'previews every field file, or says why not',
    async () => {
      const outcomes = {};
      for (const kind of [
        'tps',
        'nts',
        'morphologika',
        'morphoj',
        'tables',
        'slicer',
        'stereomorph',
        'pts',
        'imagej',
        'checkpoint',
      ]) {
        for (const name of readdirSync(sharedPath('field', kind))) {
          await open(sharedPath('field', kind, name));
          const preview = dialog(`Import ${basename(name)}`);
          await preview.getByRole('group', { name: 'What was understood' }).waitFor();
          if (await preview.getByRole('alert').isVisible()) outcomes[name] = 'refused';
          else if (await app.button(/as drawn/).isVisible()) outcomes[name] = 'asked';
          await app.button('Cancel').click();
        }
      }
      expect(outcomes).toEqual({
        'momit__allo2.tps': 'refused',
        'modan__digitized_centroid.NTS': 'refused',
        'momit__RohlfSlice1990Mosq.nts': 'asked',
        'jorge__Bee Wing TPS.txt': 'asked',
        'sab__Triturus_and_Calotriton_lmk_reduced.csv': 'asked',
      });
      expect(app.errors).toEqual([]);
    },
    300_000,
  );
});
