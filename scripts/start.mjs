// Opens the desktop application, or the same application in a browser where Electron cannot run.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';

/** A window that fails this soon never opened. */
const START_MS = 10_000;
const DOWNLOAD_MS = 600_000;

const require = createRequire(import.meta.url);
const files = process.argv.slice(2).map((file) => resolve(process.env.INIT_CWD ?? '.', file));

/** Electron's installer prints only an error's stack, and that of `fetch` omits the cause. */
const EXPLAIN_FETCH = `
  const plainFetch = fetch;
  globalThis.fetch = (url, options) =>
    plainFetch(url, options).catch((error) => {
      const { message, code } = error.cause ?? error;
      throw new Error(\`\${new URL(url).host} could not be reached (\${message || code})\`);
    });`;

/** Downloads Electron's binary unless it is there. Returns why that failed, if it did. */
function downloadElectron() {
  const folder = dirname(require.resolve('electron/package.json'));
  if (existsSync(join(folder, 'path.txt'))) return undefined;
  console.log('Fetching Electron, which happens only once…');
  const preload = `data:text/javascript,${encodeURIComponent(EXPLAIN_FETCH)}`;
  const { status, stderr, error } = spawnSync(
    process.execPath,
    ['--import', preload, join(folder, 'install.js')],
    { encoding: 'utf8', timeout: DOWNLOAD_MS },
  );
  if (status === 0) return undefined;
  if (error?.code === 'ETIMEDOUT') return `it took over ${DOWNLOAD_MS / 60_000} minutes`;
  const printed = /^\w*Error(?: \[\w+\])?: (.+)/m.exec(stderr ?? '')?.[1];
  return printed ?? error?.message ?? (stderr.trim() || `its installer ended with ${status}`);
}

/** Runs the desktop application to its end, or says why it cannot. */
function runDesktop() {
  const { DISPLAY, WAYLAND_DISPLAY } = process.env;
  if (process.platform === 'linux' && !DISPLAY && !WAYLAND_DISPLAY) return 'there is no display';
  const failure = downloadElectron();
  if (failure) {
    return (
      `Electron could not be downloaded: ${failure}.\n` +
      'Each start tries again. Behind a proxy, set ELECTRON_GET_USE_PROXY=true and HTTPS_PROXY; ' +
      'ELECTRON_MIRROR names another source'
    );
  }
  const binary = require('electron');
  // Chromium will not start its sandbox as root.
  const flags = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  const started = Date.now();
  const { status, signal } = spawnSync(binary, ['out/main/index.js', ...flags, ...files], {
    stdio: 'inherit',
  });
  if (status !== 0 && signal !== 'SIGINT' && Date.now() - started < START_MS)
    return 'Electron would not start';
  process.exit(status ?? 1);
}

console.log(`Opening Morphoplate in a browser, because ${runDesktop()}.`);
process.argv = [
  process.execPath,
  resolve('out/cli/index.js'),
  'serve',
  '--open',
  ...files.slice(0, 1),
];
require(process.argv[1]);
