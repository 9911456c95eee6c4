import { isAbsolute, join } from 'node:path';

import { BrowserWindow, dialog, ipcMain, nativeTheme } from 'electron';
import * as z from 'zod';

import { REQUEST_CLOSE } from '../core/common/DesktopBridge';
import type { Workbench } from '../core/workbench/Workbench';
import { CHANNELS } from './channels';
import { showMenu } from './menu';
import { Pieces } from './pieces';
import { PAGE_URL } from './security';

/** A page that dies more often than this would only die again. */
const [MOST_RELOADS, RELOAD_SPAN_MS] = [5, 30_000];

export function createWindow(out: string): BrowserWindow {
  return new BrowserWindow({
    width: 1440,
    height: 900,
    minWidth: 1000,
    minHeight: 620,
    title: 'Morphoplate',
    icon: join(out, '..', 'resources', 'icon.png'),
    // The page has the same menus, so Windows and Linux show theirs only on pressing Alt.
    autoHideMenuBar: true,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#15181d' : '#f4f5f7',
    webPreferences: {
      preload: join(out, 'preload', 'index.js'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
}

/** Carries the page's calls to the workbench, and guards unsaved work on closing. */
export function connectWindow(window: BrowserWindow, workbench: Workbench): void {
  const { webContents } = window;
  const send = (id: string): void => webContents.send(CHANNELS.command, id);
  const handle = (channel: string, listener: (message: unknown) => unknown): void =>
    ipcMain.handle(channel, ({ sender, senderFrame }, message: unknown) => {
      if (sender !== webContents || senderFrame?.url !== PAGE_URL) {
        throw new Error('Only the application’s page may call');
      }
      return listener(message);
    });

  const pieces = new Pieces();
  handle(CHANNELS.call, async (message) => pieces.reply(await workbench.answer(message)));
  handle(CHANNELS.piece, (ticket) => pieces.next(ticket));
  handle(CHANNELS.menu, (message) => showMenu(message, send));
  handle(CHANNELS.close, () => window.close());
  handle(CHANNELS.dropped, (message) => {
    const paths = z.array(z.string()).parse(message).filter(isAbsolute);
    for (const path of paths) workbench.access.allowReading(path);
    return paths;
  });

  let responsive = true;
  window.on('unresponsive', () => (responsive = false));
  window.on('responsive', () => (responsive = true));
  window.on('close', (event) => {
    // A hung page cannot ask; the recovery file then keeps the work.
    if (!workbench.opened?.status.unsaved || !responsive) return;
    event.preventDefault();
    send(REQUEST_CLOSE);
  });
  reloadWhenKilled(window, (reloading) => (responsive = reloading));
}

/** The study lives in this process, so a page that crashes or is killed loses nothing. */
function reloadWhenKilled(window: BrowserWindow, onGone: (reloading: boolean) => void): void {
  let deaths: number[] = [];
  window.webContents.on('render-process-gone', () => {
    deaths = [...deaths.filter((time) => Date.now() - time < RELOAD_SPAN_MS), Date.now()];
    const reloading = deaths.length <= MOST_RELOADS;
    onGone(reloading);
    // Reloading from within this event can crash Electron.
    setTimeout(() => {
      if (window.isDestroyed()) return;
      if (reloading) return window.webContents.reload();
      dialog.showErrorBox(
        'Morphoplate’s window keeps stopping',
        'Close it and start Morphoplate again: it will offer your unsaved work.',
      );
    });
  });
}
