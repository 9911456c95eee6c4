// `--self-test=REPORT.pdf` tries an installed copy. Its fuses keep test tools out of the main
// process, and no tool can answer the system's own dialog for saving.
import { resolve } from 'node:path';
import { setTimeout as wait } from 'node:timers/promises';

import { app, type BrowserWindow } from 'electron';

import { messageOf, unwrap } from '../core/common/outcome';
import type { ApiArgs, ApiName } from '../core/workbench/Api';
import type { Workbench } from '../core/workbench/Workbench';

export const SELF_TEST = 'self-test';

const PAGE_TIME_LIMIT_MS = 120_000;

/** The stage shows its zoom once it has loaded a photograph. */
const SHOWS_PHOTOGRAPH = `/\\d%/.test(document.querySelector('[role="application"][aria-busy="false"]')?.textContent)`;

async function openSampleAndPrint(window: BrowserWindow, workbench: Workbench): Promise<void> {
  const call = async <Name extends ApiName>(name: Name, args: ApiArgs<Name>): Promise<unknown> =>
    unwrap(await workbench.answer({ id: name, name, args }));
  const named = app.commandLine.getSwitchValue(SELF_TEST);
  if (!/\.pdf$/i.test(named)) throw new Error(`name the report, as in --${SELF_TEST}=report.pdf`);
  await call('openSample', 'practice');
  const deadline = Date.now() + PAGE_TIME_LIMIT_MS;
  while (!(await window.webContents.executeJavaScript(SHOWS_PHOTOGRAPH))) {
    if (Date.now() > deadline) throw new Error('the window did not show the sample’s photograph');
    await wait(200);
  }
  const path = resolve(named);
  workbench.access.allowWriting(path);
  await call('saveReport', { path, format: 'pdf' });
}

/** Opens the practice sample, prints its report, and quits with 0, or with 1 after saying why. */
export async function selfTest(window: BrowserWindow, workbench: Workbench): Promise<void> {
  const status = await openSampleAndPrint(window, workbench).then(
    () => 0,
    (error: unknown) => {
      console.error(`The self-test failed: ${messageOf(error)}`);
      return 1;
    },
  );
  await workbench.close();
  app.exit(status);
}
