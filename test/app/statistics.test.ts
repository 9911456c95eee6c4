import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

import { unzipSync } from 'fflate';
import { describe, expect, it, onTestFinished } from 'vitest';

import { projectText } from '../../core/study/project/projectFile';
import { objectStudy } from '../stats/symmetricStudies';
import { changing } from '../support/syntheticShapes';
import { HOSTS, launch, scratchFolder } from './support/launch';

const PATIENT = { timeout: 30_000 };

async function start(host, options) {
  const app = await launch(host, options);
  onTestFinished(() => app.close());
  const { page } = app;
  const settings = page.getByRole('region', { name: 'Settings' });
  return {
    ...app,
    settings,
    figure: (name) => page.getByRole('figure', { name, exact: true }),
    answer: () =>
      expect.poll(() => page.getByRole('group', { name: 'Answer' }).textContent(), PATIENT),
    tab: (name) =>
      page
        .getByRole('group', { name: /^(Analysis|Page)$/ })
        .getByRole('button', { name, exact: true })
        .click(),
    ask: async (question) => {
      const add = app.button('Add analysis');
      if ((await add.count()) > 0) await add.click();
      await app.button(new RegExp(`^${question}`)).click();
      await settings.getByLabel('Subset to analyse').waitFor();
    },
    pick: async (label, option) => {
      await settings.getByLabel(label, { exact: true }).selectOption({ label: option });
      await app.settled();
    },
    /** Exports through a button, and returns the file's bytes. */
    exported: async (button, name) => {
      const path = join(scratchFolder(), name);
      await app.choose(path, () => button.click());
      await page.getByText(`Exported ${name}`).waitFor();
      return readFileSync(path);
    },
  };
}

describe.each(HOSTS)('statistics in the %s host', (host) => {
  it('shows how the rat skull changes with age', async () => {
    const app = await start(host);
    const { page, figure, pick, tab } = app;
    await app.openSample('Rat skull growth');
    await pick('Trajectories', 'age');
    await pick('One for each', 'rat');
    await page.getByText('Lines follow each rat through age.').waitFor();
    await page.getByRole('slider', { name: 'PC1' }).press('Home');
    await page.getByRole('img', { name: /^Shape at PC1 = −0.1/ }).waitFor();
    await tab('Ends of the axes');
    await pick('Up', 'PC3');
    await figure('Principal components and their shapes').getByText('Highest PC3').waitFor();
    await tab('Variance');
    await figure('Scree plot').waitFor();

    await app.view('Statistics');
    await tab('Regression');
    await pick('Predictor', 'log(age)');
    await app.answer().toMatch(/Shape changes with age \(p = 0.001\).*explains 78.7%/);
    await figure('Shape against age').getByText('age = 150').waitFor();
    const scores = await app.exported(app.button(/^Regression scores/), 'scores.csv');
    expect(scores.toString().trim().split('\n')).toHaveLength(145);

    await app.settings.getByLabel('Correct for size in every view').check();
    await app.answer().not.toMatch(/78.7%/);
    await app.button('Switch off').click();
    await app.answer().toMatch(/78.7%/);
    expect(app.errors).toEqual([]);
  });

  it('shows whether the sexes differ in the same way in the three apes', async () => {
    const app = await start(host);
    const { page, pick, tab, settings } = app;
    await app.openSample('Ape skulls');
    await app.view('Statistics');
    await tab('ANOVA');
    await settings.getByLabel('Formula').fill('genus + genus:sex + species');
    await settings.getByLabel('Formula').press('Enter');
    await page.getByRole('alert').getByText('Choose from genus and sex').waitFor();
    await app.button('Remove species').click();
    await app.button('Remove genus × sex').click();
    await app.button('Remove genus × sex').waitFor({ state: 'detached' });
    const menu = settings.getByLabel('Add a term');
    await menu.press('ArrowDown');
    await menu.press('End');
    await app.button('Add sex').waitFor();
    expect(await app.button('Remove sex').count()).toBe(0);
    await menu.press('Enter');
    await app.button('Remove sex').waitFor();
    await pick('Add an interaction', 'genus × sex');
    await page.getByRole('row', { name: /^genus × sex 2 0\.036.* 6\.50\d* .* 0\.001$/ }).waitFor();

    await tab('Changes');
    await pick('Change in', 'sex');
    await pick('Within each', 'genus');
    await app
      .answer()
      .toMatch(/not the same in every genus.*0.059 in Gorilla, 0.023 in Pan and 0.059 in Pongo/);
    await app.figure('Change from female to male').getByText('Pongo').waitFor();

    await app.ask('Can shape tell the groups apart');
    await settings.getByLabel('genus').check();
    await app.answer().toMatch(/166 of 167 specimens/);

    const files = unzipSync(await app.exported(app.button('Export for R…'), 'apes.zip'));
    expect(Buffer.from(files['analysis.R']).toString()).toContain(
      'shape ~ genus + sex + genus:sex',
    );
    const report = join(scratchFolder(), 'apes.html');
    await app.choose(report, () => app.menu('File', 'Export report as HTML…'));
    await page.getByText('Exported apes.html').waitFor();
    expect(readFileSync(report, 'utf8')).toMatch(
      /Leave-one-out classification[^]*Collyer, M. L. and Adams/,
    );
    expect(app.errors).toEqual([]);
  });

  it('slides, estimates and analyses symmetry in 3D, and cancels a long test', async () => {
    const whole = objectStudy({ dimensions: 3, count: 150, directional: 0.1 });
    const study = changing(whole, 0, {
      landmarks: whole.specimens[0].landmarks.with(2, 'missing'),
      classifiers: { ...whole.specimens[0].classifiers, individual: '' },
    });
    const file = join(scratchFolder(), 'objects.mplate');
    const scheme = {
      ...study.scheme,
      sliders: [
        [0, 1, 2],
        [3, 4, 5],
      ],
    };
    writeFileSync(file, [...projectText({ ...study, scheme })].join(''));
    const app = await start(host, { file });
    const { page, pick, tab, settings } = app;
    await page.getByText('1 specimen left out: 0 1').waitFor();
    await app.button('Estimate missing landmarks').click();
    await page.getByText('1 missing point estimated').waitFor();
    await pick('Missing', 'By reflection');
    await page.getByText('Hollow markers have estimated landmarks.').waitFor();
    await tab('Sliding');
    await app
      .figure('Before and after sliding')
      .getByText('After sliding', { exact: true })
      .waitFor();

    await app.view('Statistics');
    await app.ask('How do left and right differ');
    await pick('Individual', 'individual');
    await pick('Left and right', 'Paired landmarks');
    await page.getByRole('alert').getByText('is empty for 0 1').waitFor();
    await app.button('Exclude 0 1').click();
    await app.answer().toMatch(/directional asymmetry \(p = 0.001\).*exceeds measurement error/);
    await settings.getByLabel('Permutations').fill('99999');
    await settings.getByLabel('Permutations').press('Enter');
    await app.button('Cancel').click();
    await page.getByRole('heading', { name: 'Cancelled' }).waitFor();
    expect(app.errors).toEqual([]);
  });
});
