import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

import { describe, expect, it, onTestFinished } from 'vitest';

import { testFolder } from '../support/workbench';
import { useLayout } from './support/keyboard';
import { HOSTS, launch, ROOT } from './support/launch';
import { stageOf } from './support/stage';

// `places` says where on a US keyboard the layout has a key, if not in the same place. `types` is
// what the keys S, Z and M type, which shows that the layout is really in force.
const LAYOUTS = [
  { name: 'Russian', layout: 'ru', types: 'ыяь', comma: 'shift+/', places: { '?': 'shift+7' } },
  { name: 'Greek', layout: 'gr', types: 'σζμ', comma: ',', places: { '?': 'shift+/' } },
  {
    name: 'AZERTY',
    layout: 'fr',
    types: 'sw,',
    comma: 'm',
    shiftedDigits: true,
    places: { a: 'q', z: 'w', m: ';', ',': 'm', '.': 'shift+,', '-': '6', '?': 'shift+m' },
  },
];

describe.runIf(HOSTS.includes('desktop')).each(LAYOUTS)('under the $name layout', (keyboard) => {
  async function start() {
    const app = await launch('desktop');
    onTestFinished(app.close);
    await app.openSample('Practise digitising');
    const pressPlaces = await useLayout(app, keyboard.layout);
    const placeOf = (chord) => chord.replace(/[^+]+$/, (key) => keyboard.places[key] ?? key);
    const digit = (key) => (keyboard.shiftedDigits ? `shift+${key}` : key);
    return {
      ...app,
      pressPlaces,
      press: (...chords) => pressPlaces(...chords.map(placeOf)),
      typeNumber: (text) =>
        pressPlaces(...[...text].map((key) => (key === ',' ? keyboard.comma : digit(key)))),
      see: (text) => app.page.getByText(text).first().waitFor(),
    };
  }

  it('every digitising key works', async () => {
    const app = await start();
    const { page, press, button, see } = app;
    await page.getByLabel('Search').focus();
    expect(await app.pressPlaces('s', 'z', 'm')).toBe(keyboard.types);
    await page.getByLabel('Search').fill('');
    await page.getByRole('option', { name: /leaf07/ }).click();
    const heading = (name) => page.getByRole('heading', { name }).waitFor();
    await press('n');
    await heading('leaf08_slope');
    await press('p');
    await heading('leaf07_ridge');

    for (const [key, name] of [
      ['s', 'Suggest landmarks'],
      ['z', 'Magnifier'],
      ['g', 'Guide side by side'],
    ]) {
      const pressed = () => button(name).getAttribute('aria-pressed');
      const before = await pressed();
      await press(key);
      await expect.poll(pressed).not.toBe(before);
      await press(key);
      await expect.poll(pressed).toBe(before);
    }
    await press('h');
    await see('The marks are hidden');
    await press('h');
    const inverted = async () => {
      await button('Brightness and contrast').click();
      const checked = await page.getByLabel('Invert').isChecked();
      await button('Brightness and contrast').click();
      return checked;
    };
    await press('i');
    expect(await inverted()).toBe(true);
    await press('i');

    const zoom = async () =>
      parseInt(await page.getByRole('application').getByText(/%$/).textContent());
    const fitted = await zoom();
    await press('=', '=');
    await expect.poll(zoom).toBeGreaterThan(2 * fitted);
    await press('-');
    await expect.poll(zoom).toBeLessThan(2 * fitted);
    await press('f');
    await expect.poll(zoom).toBe(fitted);

    for (const [key, name] of [
      ['c', 'Curves'],
      ['r', 'Scale'],
      ['l', 'Landmarks'],
    ]) {
      await press(key);
      await page.getByRole('radio', { name, checked: true }).waitFor();
    }
    await press('x', 'm');
    await see('Place landmark 3');
    await press('ctrl+z', 'ctrl+z');
    await see('Place landmark 1:');
    await button('Accept 10 suggestions').waitFor({ timeout: 90_000 });
    await app.settled();
    await press('a', 'Escape', '.', '.', '.');
    await see(/^Landmark 3 .* is selected/);
    await press(',');
    await see(/^Landmark 2 .* is selected/);
    await press('?');
    await page.getByRole('dialog', { name: 'Digitising shortcuts' }).waitFor();
    expect(app.errors).toEqual([]);
  });

  it('the menus’ shortcuts work, and a length takes a decimal comma', async () => {
    const app = await start();
    const { page, press, choose, see } = app;
    const { click } = await stageOf(app);
    await press('r');
    await click([70, 80]);
    await click([570, 80]);
    await page.locator('[role="spinbutton"]:focus').waitFor();
    expect(await app.typeNumber('2,5,')).toBe('2,5,');
    await press('Return');
    await page.getByRole('alert').getByText('Type a number').waitFor();
    await press('BackSpace', 'Return');
    await see('Scale set for 1 specimen');

    await press('ctrl+e');
    await see(', 1 excluded');
    for (const redo of ['ctrl+shift+z', 'ctrl+y']) {
      await press('ctrl+z');
      await page.getByText(', 1 excluded').waitFor({ state: 'detached' });
      await press(redo);
      await see(', 1 excluded');
    }
    for (const [key, name] of [
      ['3', 'Shapes'],
      ['6', 'Statistics'],
      ['1', 'Digitise'],
    ]) {
      await press(`ctrl+${key}`);
      await page.getByRole('main', { name }).waitFor();
    }

    await app.menu('Study', 'Classifier table…');
    await app.button('Add a column').click();
    await page
      .getByLabel(/ of leaf01_ridge$/)
      .last()
      .fill('F');
    await press('ctrl+d');
    await expect
      .poll(() =>
        page
          .getByLabel(/ of leaf03_valley$/)
          .last()
          .inputValue(),
      )
      .toBe('F');
    await app.button('Done').click();

    const folder = testFolder();
    const [first, second] = ['first.mplate', 'second.mplate'].map((name) => join(folder, name));
    await choose(first, () => press('ctrl+s'));
    await see('Saved first.mplate');
    const { specimens } = JSON.parse(readFileSync(first, 'utf8'));
    expect(500 * specimens[0].scale).toBeCloseTo(2.5, 1);
    await choose(second, () => press('ctrl+shift+s'));
    await expect.poll(() => existsSync(second)).toBe(true);
    await see('Saved second.mplate');
    await choose(join(ROOT, 'resources/samples/apes/apes.mplate'), () => press('ctrl+o'));
    await expect.poll(() => page.title()).toMatch(/^Ape skulls/);
    await choose(join(ROOT, 'resources/samples/practice'), () => press('ctrl+n'));
    await expect.poll(() => page.title()).toMatch(/practice/);
    expect(app.errors).toEqual([]);
  });
});
