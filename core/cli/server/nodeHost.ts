import { realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';

import type { Host } from '../../workbench/Host';
import { dataFolder, installedParts } from '../../workbench/installation';
import { printWithChrome } from '../printWithChrome';

/** The host for the command line and the browser, and where the built page lies. */
export function nodeHost(): Host & ReturnType<typeof installedParts> {
  const out = join(dirname(realpathSync(process.argv[1])), '..');
  return {
    ...installedParts(out),
    dataFolder: dataFolder(),
    chooseFiles: null,
    printToPdf: printWithChrome,
  };
}
