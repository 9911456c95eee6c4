import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

import { expect, it } from 'vitest';

import { noticeOf } from '../../scripts/notices/notices.mjs';
import { testFolder } from '../support/workbench';

function packageWith(manifest) {
  const folder = testFolder();
  writeFileSync(
    join(folder, 'package.json'),
    JSON.stringify({ name: 'a', version: '1.0.0', ...manifest }),
  );
  return folder;
}

it('gives notice of what the page, the workbench and the kernels bundle, and of libvips', () => {
  const built = new URL('../../out/renderer/third-party-notices.txt', import.meta.url);
  const notices = readFileSync(built, 'utf8').split(/\n={78}\n\n/);
  const noticeFor = (name) => notices.find((each) => each.startsWith(`${name} `));
  const bundled = ['three', 'svelte', 'd3-scale', '@lucide/svelte', 'marked', 'papaparse', 'zod'];
  for (const name of bundled) expect(noticeFor(name), name).toMatch(/Copyright.*Permission/s);
  expect(noticeFor('@fontsource-variable/inter')).toMatch('SIL OPEN FONT LICENSE');
  expect(noticeFor('assemblyscript')).toMatch('Apache License');
  expect(noticeFor('vitest')).toBeUndefined();
  expect(notices.join()).toMatch(
    /\| libvips \| LGPL.*Versions: .*vips \d.*GNU LESSER.*GNU GENERAL/s,
  );
});

it('supplies the MIT licence where a package only names it', () => {
  expect(noticeOf(packageWith({ license: 'MIT', author: 'Its author' }))).toMatch(
    /By Its author\n\nPermission is hereby granted.*DEALINGS IN THE\s+SOFTWARE\.$/s,
  );
});

it('refuses a package that states no licence', () => {
  expect(() => noticeOf(packageWith({}))).toThrow('a states no licence');
});
