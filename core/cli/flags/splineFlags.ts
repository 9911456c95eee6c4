import { type Command, InvalidArgumentError, Option } from 'commander';

import { messageOf } from '../../common/outcome';
import {
  type Kernel,
  KERNEL_NAMES,
  SPLINE_METHODS,
  type SplineMethod,
  takesParameter,
} from '../../common/splineChoices';
import { parseKernel } from '../../spline/parseKernel';
import { nonNegativeNumber, wholeNumber } from './numberFlags';

/** The flags of `addSplineFlags`, as Commander parses them. */
export interface SplineFlags {
  kernel?: Kernel;
  lambda?: number | 'auto';
  method?: SplineMethod;
  subset?: number;
}

function kernel(text: string): Kernel {
  try {
    return parseKernel(text);
  } catch (error) {
    throw new InvalidArgumentError(messageOf(error));
  }
}

/** Adds the flags that say how a spline is fitted. */
export function addSplineFlags(command: Command): Command {
  const kernels = KERNEL_NAMES.map((name) => (takesParameter(name) ? `${name}:k` : name));
  return command
    .option('--kernel <name>', kernels.join(', '), kernel)
    .option('--lambda <x>', 'smoothing, or auto to cross-validate', (text) =>
      text === 'auto' ? text : nonNegativeNumber(text),
    )
    .addOption(
      new Option('--method <name>', 'the exact spline, or an approximation').choices(
        SPLINE_METHODS,
      ),
    )
    .option('--subset <n>', 'how many points an approximation passes through', wholeNumber(1))
    .hook('preAction', () => {
      const { method, subset } = command.opts<SplineFlags>();
      if (subset === undefined || (method !== undefined && method !== 'exact')) return;
      command.error('error: --subset needs an approximation, such as --method nystrom');
    });
}
