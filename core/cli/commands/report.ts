import { type Command, InvalidArgumentError } from 'commander';

import { addAnalysisFlags } from '../flags/analysisFlags';
import { nonNegativeNumber } from '../flags/numberFlags';
import { jsonOption } from '../output';
import type { ReportFlags } from '../runReport';

function endingIn(...extensions: string[]): (path: string) => string {
  return (path) => {
    if (extensions.some((extension) => path.toLowerCase().endsWith(extension))) return path;
    throw new InvalidArgumentError(`Expected a name that ends in ${extensions.join(' or ')}.`);
  };
}

export function register(program: Command): void {
  const command = program
    .command('report')
    .description('write a deformation report as one HTML or PDF file')
    .argument('<file>', 'a project, landmark file or folder')
    .requiredOption(
      '--out <file>',
      'the report, as .html or .pdf',
      endingIn('.html', '.htm', '.pdf'),
    )
    .option('--from <shape>', 'mean, a specimen’s id, or classifier=value (default: mean)')
    .option('--to <shape>', 'the same (default: the specimen farthest from the mean)')
    .option('--exaggerate <factor>', 'how many times larger grids draw it', nonNegativeNumber)
    .option(
      '--tables <file>',
      'also write every table, as .xlsx or a .zip of CSV files',
      endingIn('.xlsx', '.zip'),
    );
  addAnalysisFlags(command)
    .addOption(jsonOption())
    .action(async (file: string, flags: ReportFlags) => {
      const { runReport } = await import('../runReport');
      await runReport(file, flags);
    });
}
