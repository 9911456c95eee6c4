import { describe, expect, it, onTestFinished } from 'vitest';

import { folderOf } from '../support/folderOf';
import { tiffOf } from '../support/tiffOf';
import { HOSTS, launch } from './support/launch';

const [WIDTH, HEIGHT] = [400, 300];

/** A synthetic stack: a 12-bit ramp under a white bar, calibrated as ImageJ does it. */
function stack(pixelsPerMicron) {
  const samples = Uint16Array.from({ length: WIDTH * HEIGHT }, (_, i) =>
    i < 10 * WIDTH ? 65_535 : 10 * (i % WIDTH),
  );
  const tags = { 270: 'ImageJ=1.54f\nunit=micron\n', 282: { ratio: pixelsPerMicron } };
  const page = { width: WIDTH, height: HEIGHT, samples, tags };
  return tiffOf(page, page, page);
}

/** The grey in the middle of the stage's photograph, before any CSS filter. */
const middleGrey = (page) =>
  page.evaluate(`{
    const canvas = [...document.querySelectorAll('canvas')].sort((a, b) => b.width - a.width)[0];
    canvas.getContext('2d').getImageData(canvas.width / 2, canvas.height / 2, 1, 1).data[0];
  }`);

describe.each(HOSTS)('a microscope’s files in the %s host', (host) => {
  it('are listed, shown, adjusted and calibrated', async () => {
    const at = folderOf({
      'lake/a.tif': stack(2),
      'river/b.tif': stack(4),
      'river/c.heic': 'heic',
      'notes.txt': 'notes',
    });
    const app = await launch(host);
    onTestFinished(app.close);
    const { page } = app;
    const see = (text) => page.getByText(text).first().waitFor();

    await app.choose(at(), () => app.button(/^New from photographs/).click());
    const passedOver = page.getByRole('dialog', { name: '2 files passed over' });
    expect(await passedOver.innerText()).toMatch(/Not a JPEG.*notes.txt.*HEIC.*river\/c.heic/s);
    await passedOver.getByRole('button', { name: 'OK' }).click();
    await see('The size of a pixel is stated in 2 photographs');
    await app.button('Not now').click();

    await see('This TIFF has 3 pages');
    await expect.poll(() => middleGrey(page)).toBeNear(128, 4);
    await app.button(/Brightness/).click();
    await page.getByRole('slider', { name: 'Brightness' }).fill('1.5');
    await expect.poll(() => middleGrey(page)).toBeNear(191, 4);
    await app.button(/Brightness/).click();

    await page.keyboard.press('r');
    await see('calibration from ImageJ: 0.5');
    await page.getByLabel('All specimens').check();
    await app.button('Use each file’s calibration').click();
    await see('Scale set for 2 specimens');

    // Losing the decoder loses nothing else.
    await app.electron?.evaluate(({ app }) => {
      const { pid } = app.getAppMetrics().find(({ name }) => name === 'Morphoplate images');
      process.kill(pid, 'SIGKILL');
    });
    await page.keyboard.press('n');
    await page.keyboard.press('r');
    await page.getByText('0.2500 µm per pixel', { exact: true }).waitFor();
    await expect.poll(() => middleGrey(page)).toBeNear(191, 4);
    expect(app.errors).toEqual([]);
  });
});
