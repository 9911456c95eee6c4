import { execFile } from 'node:child_process';
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';

import { expect, it, onTestFinished } from 'vitest';

import { testFolder } from '../support/workbench';

/** Runs `npm start` in a checkout whose Electron installer does `install`, and returns what it says. */
async function start(install) {
  const folder = testFolder();
  const files = {
    'node_modules/electron/package.json': '{}',
    'node_modules/electron/install.js': `(async () => { ${install} })().catch((error) => { console.error(error.stack); process.exit(1); });`,
    'out/cli/index.js': 'console.log(process.argv[2])',
  };
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  copyFileSync(resolve(import.meta.dirname, '../../scripts/start.mjs'), join(folder, 'start.mjs'));
  const options = { cwd: folder, env: { ...process.env, DISPLAY: ':0' } };
  return (await promisify(execFile)(process.execPath, ['start.mjs'], options)).stdout;
}

it('says why Electron’s download failed, and serves instead', async () => {
  const said = await start('throw new Error("Response code 403 (Forbidden)")');
  expect(said).toMatch(/could not be downloaded: Response code 403 \(Forbidden\)\.\n.*\nserve\n$/);
});

it('names the host and the cause when the connection fails', async () => {
  const server = createServer((socket) => socket.once('data', () => socket.resetAndDestroy()));
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => server.close());
  const host = `127.0.0.1:${server.address().port}`;
  const said = await start(`await fetch("http://${host}/electron.zip")`);
  expect(said).toContain(`${host} could not be reached (`);
  expect(said).not.toContain('fetch failed');
});
