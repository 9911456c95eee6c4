import { afterAll, beforeAll, describe, expect, it } from 'vitest';

import { folderOf } from '../support/folderOf';
import { noisyStudy } from '../support/syntheticShapes';
import { HOSTS, launch } from './support/launch';

const SHAPES = noisyStudy({ count: 8 }).specimens.map(({ landmarks }) => landmarks);

/** Four records, numbered from 0 as tpsDig does. */
const tps = (first) =>
  SHAPES.slice(first, first + 4)
    .map(
      (points, i) =>
        `LM=6\n${points.map((point) => point.join(' ')).join('\n')}\nIMAGE=IMG_${first + i + 310}.jpg\nID=${i}`,
    )
    .join('\n');

describe.each(HOSTS)('joining in the %s host', (host) => {
  let app;
  beforeAll(async () => void (app = await launch(host)));
  afterAll(() => app?.close());

  it('shows a doubtful join, joins by order, merges spellings and splits the files’ names', async () => {
    const { page } = app;
    const at = folderOf({
      'leaves/elm_dry.tps': tps(0),
      'leaves/oak_wet.tps': tps(4),
      'meta.csv': [
        'ID,sex,mass',
        ...[...'FFfMMMFM'].map((sex, i) => `${i + 1},${sex},1${i}.5`),
      ].join('\n'),
    });
    await app.choose(at('leaves'), () => app.menu('File', 'Open folder…'));
    await page.getByRole('checkbox', { name: /photograph/ }).uncheck();
    await app.button('Import').click();
    await page.getByRole('navigation').waitFor();

    await app.choose(at('meta.csv'), () => app.menu('Study', 'Add classifiers…'));
    const dialog = page.getByRole('dialog', { name: /^Add classifiers/ });
    const add = dialog.getByRole('button', { name: 'Add', exact: true });
    const firstRow = () => dialog.getByRole('row').nth(1).getByRole('cell').allTextContents();
    await dialog
      .getByRole('alert')
      .getByText(/numbers that repeat/)
      .waitFor();
    expect(await firstRow()).toEqual(['0', 'IMG_310.jpg', 'No row']);
    expect(await add.isDisabled()).toBe(true);
    await app.button('These rows are right').click();
    await dialog.getByText('6 of 8 specimens matched.').waitFor();
    await dialog
      .getByLabel('Join by')
      .selectOption({ label: 'Order: the first row is the first specimen' });
    await expect.poll(firstRow).toEqual(['0', 'IMG_310.jpg', '1', 'F', '10.5']);
    await dialog.getByLabel(/Merge values.*“F” and “f”/).waitFor();
    await add.click();
    await dialog.waitFor({ state: 'detached' });

    await page.getByRole('button', { name: /things to fix/ }).click();
    await app.button('Merge the spellings in sex').waitFor();
    await app.button('Done').click();
    await app.menu('Study', 'Classifier table…');
    await app.button('Split into columns…').click();
    await page.getByLabel('Split', { exact: true }).selectOption({ label: 'Classifier “file”' });
    await page.getByLabel('Name of part 2').fill('habitat');
    await app.button('Add column').click();
    await expect.poll(() => page.getByLabel('habitat of 3').last().inputValue()).toBe('wet');
    await app.button('Merge the spellings in sex').click();
    await expect.poll(() => page.getByLabel('sex of 2').first().inputValue()).toBe('F');
  });
});
