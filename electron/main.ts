import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';

import { app, type BrowserWindow, Menu, protocol, session, utilityProcess } from 'electron';

import { OPEN_OFFERED } from '../core/common/DesktopBridge';
import { isolateImages } from '../core/workbench/images/ImageProcess';
import { dataFolder, installedParts } from '../core/workbench/installation';
import { pageFile } from '../core/workbench/pageFile';
import { Workbench } from '../core/workbench/Workbench';
import { CHANNELS } from './channels';
import { showFileDialog } from './fileDialog';
import { connectWindow, createWindow } from './mainWindow';
import { printToPdf } from './printToPdf';
import { confine, lockDown, PAGE_URL, SCHEME } from './security';
import { SELF_TEST, selfTest } from './selfTest';

const OUT = join(__dirname, '..');

/** The files among a launch's arguments, which also hold the program and Chromium's switches. */
function filesAmong(argv: string[], folder: string): string[] {
  const words = argv.filter((word) => !word.startsWith('-')).slice(app.isPackaged ? 1 : 2);
  return words.map((word) => resolve(folder, word)).filter(existsSync);
}

async function start(): Promise<void> {
  let window: BrowserWindow | undefined = undefined;
  const parts = installedParts(OUT);
  isolateImages(() =>
    utilityProcess.fork(parts.imageWorkerFile, [], { serviceName: 'Morphoplate images' }),
  );
  const workbench = new Workbench({
    ...parts,
    dataFolder: dataFolder(),
    chooseFiles: async (request, folder) => (window ? showFileDialog(window, request, folder) : []),
    printToPdf,
  });

  const offer = (paths: string[]): void => {
    for (const path of paths) workbench.offer(path);
    if (window?.isMinimized()) window.restore();
    window?.focus();
    window?.webContents.send(CHANNELS.command, OPEN_OFFERED);
  };
  offer(filesAmong(process.argv, process.cwd()));
  app.on('second-instance', (_event, argv, folder) => offer(filesAmong(argv, folder)));
  app.on('open-file', (event, path) => {
    event.preventDefault();
    offer([path]);
  });
  app.on('web-contents-created', (_event, contents) => confine(contents));
  app.on('window-all-closed', () => void workbench.close().finally(() => app.quit()));

  await app.whenReady();
  lockDown(session.defaultSession);
  protocol.handle(SCHEME, async ({ url }) => {
    const { pathname, searchParams } = new URL(url);
    const file = await pageFile(workbench, parts.rendererFolder, pathname.slice(1), searchParams);
    return new Response(file.body as Uint8Array<ArrayBuffer>, file);
  });
  window = createWindow(OUT);
  // A second launch can arrive while this one is still finishing its recovery file.
  window.on('closed', () => (window = undefined));
  connectWindow(window, workbench);
  await window.loadURL(PAGE_URL);
  if (window && app.commandLine.hasSwitch(SELF_TEST)) await selfTest(window, workbench);
}

app.setPath('userData', join(dataFolder(), 'desktop'));
protocol.registerSchemesAsPrivileged([
  { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
]);
Menu.setApplicationMenu(null);

if (app.requestSingleInstanceLock()) void start();
else app.quit();
