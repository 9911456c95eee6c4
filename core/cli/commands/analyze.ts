import type { Command } from 'commander';

import { addAnalysisFlags } from '../flags/analysisFlags';
import { wholeNumber } from '../flags/numberFlags';
import { jsonOption } from '../output';
import type { AnalyzeFlags } from '../runAnalyze';

export function register(program: Command): void {
  const command = program
    .command('analyze')
    .description('superimpose the specimens, and test what their shape depends on')
    .argument('<file>', 'a project, landmark file or folder');
  addAnalysisFlags(command)
    .option('--warps <n>', 'compute only this many of the broadest principal warps', wholeNumber(1))
    .option(
      '--export-r <file.zip>',
      'write the data and a geomorph script that repeats the analysis',
    )
    .addOption(jsonOption())
    .action(async (file: string, flags: AnalyzeFlags) => {
      const { runAnalyze } = await import('../runAnalyze');
      await runAnalyze(file, flags);
    });
}
