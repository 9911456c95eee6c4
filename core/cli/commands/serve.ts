import { access } from 'node:fs/promises';
import { resolve } from 'node:path';

import type { Command } from 'commander';

import { wholeNumber } from '../flags/numberFlags';
import { jsonOption, type OutputFlags, printResult, printWarnings } from '../output';

interface ServeFlags extends OutputFlags {
  port: number;
  open?: boolean;
}

async function serve(file: string | undefined, flags: ServeFlags): Promise<void> {
  if (file !== undefined) await access(file);
  const { Workbench } = await import('../../workbench/Workbench');
  const { forkImageWorker, isolateImages } = await import('../../workbench/images/ImageProcess');
  const { nodeHost } = await import('../server/nodeHost');
  const { startServer } = await import('../server/startServer');

  const host = nodeHost();
  isolateImages(() => forkImageWorker(host.imageWorkerFile));
  const workbench = new Workbench(host);
  if (file !== undefined) workbench.offer(resolve(file));
  const { url, close } = await startServer(workbench, { ...host, port: flags.port });
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.once(signal, () => {
      close();
      void workbench.close().then(() => process.exit(0));
    });
  }
  printResult(flags, { url }, () => `Morphoplate is at ${url}\nPress Ctrl+C to stop it.`);

  if (flags.open) {
    const { default: open } = await import('open');
    const complain = (): void => printWarnings(['No browser started. Open the address yourself.']);
    await open(url).then((browser) => browser.on('error', complain), complain);
  }
}

export function register(program: Command): void {
  program
    .command('serve')
    .description('run the application in a browser on this machine')
    .argument('[file]', 'a project, landmark file or folder to open')
    .option('--port <number>', 'the port; 0 takes any free one', wholeNumber(0, 65_535), 0)
    .option('--open', 'open it in the default browser')
    .addOption(jsonOption())
    .action(serve);
}
