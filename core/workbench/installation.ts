import { homedir } from 'node:os';
import { join } from 'node:path';

/** Where the built program's parts lie, given its `out` folder. */
export function installedParts(out: string): {
  rendererFolder: string;
  workerFile: string;
  imageWorkerFile: string;
  samplesFolder: string;
} {
  // sharp reads the samples' images itself, so they lie outside Electron's archive.
  const root = join(out, '..').replace(/app\.asar$/, 'app.asar.unpacked');
  return {
    rendererFolder: join(out, 'renderer'),
    workerFile: join(out, 'worker', 'index.js'),
    imageWorkerFile: join(out, 'worker', 'images.js'),
    samplesFolder: join(root, 'resources', 'samples'),
  };
}

/** The same for the desktop and the browser, so that either can recover the other's work. */
export function dataFolder(): string {
  const { MORPHOPLATE_DATA, APPDATA, XDG_CONFIG_HOME } = process.env;
  if (MORPHOPLATE_DATA) return MORPHOPLATE_DATA;
  if (process.platform === 'darwin') {
    return join(homedir(), 'Library', 'Application Support', 'Morphoplate');
  }
  const base = process.platform === 'win32' ? APPDATA : XDG_CONFIG_HOME;
  return join(base || join(homedir(), '.config'), 'Morphoplate');
}
