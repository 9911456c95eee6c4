import { spawn } from 'node:child_process';
import { once } from 'node:events';

import { basename, dirname, join, resolve } from 'node:path';
import { createInterface } from 'node:readline';

import { _electron, chromium } from 'playwright-core';

import { findChrome } from '../../../core/cli/printWithChrome';
import { scratchFolder } from '../../support/scratchFolder';

export { scratchFolder };

export const ROOT = resolve(import.meta.dirname, '../../..');
export const CLI = join(ROOT, 'out/cli/index.js');

/** The hosts to test: both, unless HOSTS names one. */
export const HOSTS = (process.env.HOSTS ?? 'desktop,browser').split(',');

const SIZE = { width: 1280, height: 720 };

// Machines without a graphics card draw WebGL in software. The rest of the page is kept off that
// emulated card, which is slower than the plain software renderer.
const SOFTWARE_WEBGL = [
  '--use-angle=swiftshader',
  '--enable-unsafe-swiftshader',
  '--ignore-gpu-blocklist',
  '--disable-gpu-compositing',
  '--disable-gpu-rasterization',
];
/** What GLib logs before it crashes, and sharp's warning that its native build has met Electron. */
const GLIB_ASSERTION =
  /GLib[\w-]*-(?:CRITICAL|ERROR)|GLib.*assertion|assertion '.*' failed|SharpElectronLinux/;
const AS_ROOT = process.getuid?.() === 0 ? ['--no-sandbox'] : [];

/** The packaged application that `npm run package:test` makes, unless MORPHOPLATE_APP names another. */
export function desktopCommand() {
  return [process.env.MORPHOPLATE_APP ?? join(ROOT, 'dist/linux-unpacked/morphoplate'), ...AS_ROOT];
}

async function launchDesktop({ file, env, flags, size }) {
  const [executablePath, ...args] = desktopCommand();
  const electron = await _electron.launch({
    executablePath,
    args: [...args, ...flags, ...file],
    env,
  });
  const child = electron.process();
  const assertions = [];
  createInterface({ input: child.stderr }).on('line', (line) => {
    if (GLIB_ASSERTION.test(line)) assertions.push(line);
  });
  const page = await electron.firstWindow();
  await electron.evaluate(
    ({ BrowserWindow }, { width, height }) =>
      BrowserWindow.getAllWindows()[0].setContentSize(width, height),
    size,
  );
  const kill = async () => {
    if (child.exitCode === null && child.signalCode === null) {
      child.kill('SIGKILL');
      await once(child, 'exit');
    }
    if (assertions.length > 0) {
      throw new Error(`GLib complained ${assertions.length} times, first: ${assertions[0]}`);
    }
  };
  /** Native file dialogs are the one thing that is stubbed. */
  const choose = async (paths, trigger) => {
    await electron.evaluate(({ dialog }, filePaths) => {
      dialog.showOpenDialog = async () => ({ canceled: false, filePaths });
      dialog.showSaveDialog = async () => ({ canceled: false, filePath: filePaths[0] });
    }, [paths].flat());
    await trigger();
  };
  return { page, electron, choose, kill, close: kill };
}

/** Starts `morphoplate serve`, and resolves with its address. */
export async function serve(args, env, command = [process.execPath, CLI]) {
  const server = spawn(command[0], [...command.slice(1), 'serve', '--json', ...args], {
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(server, 'exit');
  const [line] = await Promise.race([
    once(createInterface({ input: server.stdout }), 'line'),
    exited,
  ]);
  const kill = async () => {
    server.kill('SIGKILL');
    await exited;
  };
  return { url: JSON.parse(line).url, kill };
}

async function chooseInPage(page, paths) {
  const name = page.getByLabel('Name or path');
  const submit = async (path) => {
    await name.fill(path);
    await name.press('Enter');
  };
  if (paths.length === 1) return submit(paths[0]);
  await submit(dirname(paths[0]));
  for (const path of paths) {
    await page
      .getByRole('option', { name: basename(path), exact: true })
      .click({ modifiers: ['Control'] });
  }
  return name.press('Enter');
}

async function launchBrowser({ file, env, flags, size, command }) {
  const { url, kill } = await serve(file, env, command);
  const browser = await chromium.launch({
    executablePath: findChrome(),
    args: ['--disable-quic', ...flags],
  });
  const page = await browser.newPage({ viewport: size });
  await page.goto(url);
  const choose = async (paths, trigger) => {
    await trigger();
    await chooseInPage(page, [paths].flat());
  };
  const close = () => Promise.all([browser.close(), kill()]);
  return { page, url, choose, kill: close, close };
}

/**
 * Starts the real application in a host, with a data folder of its own.
 * `choose(paths, trigger)` answers the file dialog that `trigger` opens.
 */
export async function launch(
  host,
  { file, dataFolder = scratchFolder(), size = SIZE, flags = SOFTWARE_WEBGL, command } = {},
) {
  const env = { ...process.env, MORPHOPLATE_DATA: dataFolder };
  const start = host === 'desktop' ? launchDesktop : launchBrowser;
  const app = await start({ file: file ? [file] : [], env, flags, size, command });
  const { page } = app;
  page.setDefaultTimeout(30_000);
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => {
    // A photograph that is not there is reported in the window.
    const expected = message.location().url.includes('/image?');
    if (message.type() === 'error' && !expected) errors.push(message.text());
  });

  /** Waits until no result on screen is still being worked out. */
  const settled = async () => {
    for (let quiet = 0; quiet < 3;) {
      await page.waitForTimeout(50);
      quiet = (await page.locator('[aria-busy="true"]').count()) === 0 ? quiet + 1 : 0;
    }
  };
  const button = (name) => page.getByRole('button', { name, exact: typeof name === 'string' });
  return {
    ...app,
    dataFolder,
    /** Uncaught errors in the page, which every test should expect to be none. */
    errors,
    settled,
    button,
    view: async (name) => {
      await page.getByRole('navigation').getByRole('button', { name }).click();
      await settled();
    },
    menu: async (menu, item) => {
      await page.getByRole('menuitem', { name: menu, exact: true }).click();
      await page.getByRole('menuitem', { name: item, exact: typeof item === 'string' }).click();
    },
    /** "Rat skull growth", "Ape skulls" or "Practise digitising". */
    openSample: async (title) => {
      await button(new RegExp(`^${title}`)).click();
      await page.getByRole('navigation').waitFor();
      await settled();
    },
  };
}
