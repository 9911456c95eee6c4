import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';

import { describe, expect, it, onTestFinished } from 'vitest';

import { SAMPLES, testFolder } from '../support/workbench';
import { desktopCommand, HOSTS, launch, ROOT } from './support/launch';

async function start(options) {
  const app = await launch('desktop', options);
  onTestFinished(app.close);
  return app;
}

describe.runIf(HOSTS.includes('desktop'))('the desktop shell', () => {
  it('asks before closing unsaved work, and saves it', async () => {
    const { page, electron, button, choose, openSample, dataFolder } = await start();
    const closeWindow = () =>
      electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close());
    await openSample('Ape skulls');
    await button('Exclude the selected specimen').click();
    await expect.poll(() => page.title()).toMatch(/^• Ape skulls/);

    await closeWindow();
    await button('Cancel').click();
    await page.getByText('specimens, 1 excluded').waitFor();

    const path = join(testFolder(), 'apes.mplate');
    const exited = new Promise((resolve) => electron.process().on('exit', resolve));
    await closeWindow();
    await choose(path, () =>
      page
        .getByRole('dialog')
        .getByRole('button', { name: 'Save', exact: true })
        .click()
        .catch(() => undefined),
    );
    expect(await exited).toBe(0);
    expect([existsSync(path), readdirSync(join(dataFolder, 'recovery'))]).toEqual([true, []]);
  });

  it('runs commands from the native menu, and hands a second launch to the first', async () => {
    const { page, electron, openSample, dataFolder } = await start();
    await openSample('Rat skull growth');
    await expect
      .poll(() =>
        electron.evaluate(({ Menu }) => Menu.getApplicationMenu().getMenuItemById('Warps').enabled),
      )
      .toBe(true);
    await electron.evaluate(({ Menu }) =>
      Menu.getApplicationMenu().getMenuItemById('Warps').click(),
    );
    await page.getByRole('main', { name: 'Warps' }).waitFor();

    const [program, ...flags] = desktopCommand();
    // A fuse makes the packaged application ignore this, which would otherwise turn it into Node.
    const asNode = process.env.MORPHOPLATE_APP ? {} : { ELECTRON_RUN_AS_NODE: '1' };
    const env = { ...process.env, ...asNode, MORPHOPLATE_DATA: dataFolder };
    expect(
      spawnSync(program, [...flags, join(SAMPLES, 'apes/apes.mplate')], { env, timeout: 60_000 })
        .status,
    ).toBe(0);
    await expect.poll(() => page.title()).toBe('Ape skulls – Morphoplate');
  });

  it('reloads a page that was killed, with its unsaved work', async () => {
    const { page, electron, button, openSample } = await start();
    await openSample('Ape skulls');
    await button('Exclude the selected specimen').click();
    await page.getByText('specimens, 1 excluded').waitFor();
    // Playwright cannot follow a page into a new process, so the main process does the looking.
    const reason = await electron.evaluate(async ({ BrowserWindow }) => {
      const { webContents } = BrowserWindow.getAllWindows()[0];
      const gone = new Promise((resolve) =>
        webContents.once('render-process-gone', (_, { reason }) => resolve(reason)),
      );
      const loaded = new Promise((resolve) => webContents.once('did-finish-load', resolve));
      process.kill(webContents.getOSProcessId(), 'SIGKILL');
      return (await Promise.all([gone, loaded]))[0];
    });
    expect(reason).toBe('killed');
    const shown = () =>
      electron.evaluate(({ BrowserWindow }) =>
        BrowserWindow.getAllWindows()[0].webContents.executeJavaScript('document.body.innerText'),
      );
    await expect.poll(shown).toMatch('specimens, 1 excluded');
  });

  it('tries itself for the installers’ workflow, and fails if it cannot print', () => {
    const folder = testFolder();
    const [program, ...flags] = desktopCommand();
    const selfTest = (report) =>
      spawnSync(program, [...flags, `--self-test=${join(folder, report)}`], {
        env: { ...process.env, MORPHOPLATE_DATA: folder },
        encoding: 'utf8',
        timeout: 150_000,
      });
    expect(selfTest('Report.pdf').status).toBe(0);
    expect(readFileSync(join(folder, 'Report.pdf'), 'latin1')).toMatch(
      /^%PDF.*\/Subtype\s*\/Image/s,
    );
    const { status, stderr } = selfTest('absent/report.pdf');
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(/self-test failed: Could not write/),
    ]);
  });

  it('keeps the page from Node, the disk, the network and other pages', async () => {
    const requests = [];
    const server = createServer((request, response) =>
      response.end(String(requests.push(request.url))),
    );
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    onTestFinished(() => server.close());
    const outside = `http://127.0.0.1:${server.address().port}/`;
    const project = join(SAMPLES, 'rats/rats.mplate');
    const { page, electron, button } = await start();
    await button(/^Rat skull growth/).waitFor();

    const seen = await page.evaluate(
      async ({ outside, project }) => {
        const fails = (attempt) =>
          attempt.then(
            () => false,
            () => true,
          );
        const open = async () =>
          (await window.desktop.call({ id: '1', name: 'openProject', args: project })).failure
            ?.message;
        const forged = Object.defineProperty(new File([], 'rats.mplate'), 'path', {
          value: project,
        });
        document.body.append(
          Object.assign(document.createElement('script'), { textContent: 'window.ran = true' }),
        );
        return {
          node: [typeof window.require, typeof window.process],
          inlineScript: window.ran ?? false,
          refused: await Promise.all([fetch(outside), fetch(`file://${project}`)].map(fails)),
          popup: window.open(outside),
          forged: await window.desktop.pathsOf([forged]).catch(() => []),
          bridge: Object.keys(window.desktop).sort(),
          webview: 'loadURL' in document.createElement('webview'),
          permissions: [
            await Notification.requestPermission(),
            (await navigator.permissions.query({ name: 'geolocation' })).state,
          ],
          opened: await open(),
        };
      },
      { outside, project },
    );
    expect(seen).toEqual({
      node: ['undefined', 'undefined'],
      inlineScript: false,
      refused: [true, true],
      popup: null,
      forged: [],
      bridge: ['call', 'closeWindow', 'onCommand', 'pathsOf', 'setMenu'],
      webview: false,
      permissions: ['denied', 'denied'],
      opened: expect.stringMatching(/was not chosen/),
    });

    const stayed = await electron.evaluate(async ({ BrowserWindow }, address) => {
      const { webContents } = BrowserWindow.getAllWindows()[0];
      const attempt = new Promise((resolve) => webContents.once('will-navigate', resolve));
      await webContents.executeJavaScript(`location.href = ${JSON.stringify(address)}`);
      return (await attempt).defaultPrevented;
    }, outside);
    expect(stayed).toBe(true);

    const shell = await electron.evaluate(
      async ({ BrowserWindow }, { outside, preload }) => {
        const { webContents } = BrowserWindow.getAllWindows()[0];
        const download = new Promise((resolve) =>
          webContents.session.once('will-download', resolve),
        );
        webContents.downloadURL('data:text/plain,a');
        // A second window has the bridge and the page, but is not the application's window.
        const other = new BrowserWindow({ show: false, webPreferences: { preload } });
        await other.loadURL(webContents.getURL());
        return {
          preferences: webContents.getLastWebPreferences(),
          webRtc: webContents.getWebRTCIPHandlingPolicy(),
          downloadRefused: (await download).defaultPrevented,
          call: await other.webContents.executeJavaScript(
            "desktop.call({ id: '2', name: 'welcome' }).catch(String)",
          ),
          // No content security policy stands before this request, so only the session can stop it.
          load: await other.loadURL(outside).catch(String),
        };
      },
      { outside, preload: join(ROOT, 'out/preload/index.js') },
    );
    expect(shell).toMatchObject({
      preferences: {
        sandbox: true,
        contextIsolation: true,
        nodeIntegration: false,
        webSecurity: true,
        allowRunningInsecureContent: false,
        experimentalFeatures: false,
      },
      webRtc: 'disable_non_proxied_udp',
      downloadRefused: true,
      call: expect.stringMatching(/Only the application’s page/),
      load: expect.stringMatching(/ERR_BLOCKED_BY_CLIENT/),
    });
    expect(requests).toEqual([]);
  });
});
