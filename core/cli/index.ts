import { Command, CommanderError } from 'commander';

import { InputError } from '../common/InputError';
import { messageOf } from '../common/outcome';
import { VERSION } from '../common/version';
import { errorCode, explainFileError } from '../workbench/disk/fileErrors';
import { shareKernelWork } from '../workbench/shareKernelWork';
import { respellArguments } from './flags/namesInFlags';
import { offerFlagsOf, withRemedyFlags } from './flags/remedyFlags';

const BAD_INPUT = 1;
const BAD_USAGE = 2;

const commands = import.meta.glob<(program: Command) => void>('./commands/*.ts', {
  eager: true,
  import: 'register',
});

function exitCodeFor(error: unknown): number {
  // Commander has already printed its own message.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_USAGE;
  const path = error instanceof Error && 'path' in error ? String(error.path) : 'a file';
  const explained = explainFileError(error, `use ${path}`);
  const kind = explained instanceof InputError ? '' : 'unexpected error: ';
  console.error(`morphoplate: ${kind}${withRemedyFlags(messageOf(explained))}`);
  if (process.env.MORPHOPLATE_DEBUG) console.error(error);
  return BAD_INPUT;
}

// A reader such as `head` may close the pipe before we finish.
process.stdout.on('error', (error) => process.exit(errorCode(error) === 'EPIPE' ? 0 : BAD_INPUT));

shareKernelWork();

const program = new Command('morphoplate')
  .description('Landmark morphometrics: deformation grids, principal warps, statistics and reports')
  .version(VERSION)
  .showHelpAfterError('(add --help for usage)')
  .hook('preAction', (_, command) => {
    respellArguments(command);
    offerFlagsOf(command);
  })
  .exitOverride();
for (const register of Object.values(commands)) register(program);

program.parseAsync().catch((error: unknown) => {
  process.exitCode = exitCodeFor(error);
});
