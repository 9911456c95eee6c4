import { contextBridge, ipcRenderer, webUtils } from 'electron';

import type { DesktopBridge } from '../core/common/DesktopBridge';
import { CHANNELS } from './channels';
import { wholeOutcome } from './pieces';

/** Empty for a File that the page made up, so the page cannot forge a path. */
function pathOf(file: File): string {
  if (webUtils?.getPathForFile) return webUtils.getPathForFile(file);
  // Before Electron 29 it was a getter, which is called so that a look-alike object is refused.
  return Object.getOwnPropertyDescriptor(File.prototype, 'path')?.get?.call(file) ?? '';
}

const bridge: DesktopBridge = {
  call: async (message) =>
    wholeOutcome(await ipcRenderer.invoke(CHANNELS.call, message), (ticket) =>
      ipcRenderer.invoke(CHANNELS.piece, ticket),
    ),
  pathsOf: (files) => ipcRenderer.invoke(CHANNELS.dropped, Array.from(files, pathOf)),
  setMenu: (entries) => void ipcRenderer.invoke(CHANNELS.menu, entries),
  onCommand: (listener) => void ipcRenderer.on(CHANNELS.command, (_, id: string) => listener(id)),
  closeWindow: () => void ipcRenderer.invoke(CHANNELS.close),
};

contextBridge.exposeInMainWorld('desktop', bridge);
