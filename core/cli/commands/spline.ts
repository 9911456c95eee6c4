import type { Command } from 'commander';

import { wholeNumber } from '../flags/numberFlags';
import { addSplineFlags } from '../flags/splineFlags';
import { jsonOption } from '../output';
import type { SplineCommandFlags } from '../runSpline';

export function register(program: Command): void {
  const command = program
    .command('spline')
    .description('fit a spline from one table of points to another, or to heights')
    .argument('<source>', 'a table with a 2D or 3D point per row')
    .argument('<target>', 'a table with as many rows, and any number of columns')
    .option('--at <file>', 'the points to map; by default the source');
  addSplineFlags(command)
    .option('--seed <n>', 'decides where the choice of the subset starts', wholeNumber(0))
    .option('--published', 'Donato and Belongie’s methods as printed, for comparison only')
    .option('--warps <n>', 'also find the n broadest principal warps', wholeNumber(1))
    .option('--out <file>', 'also write the mapped points as CSV')
    .addOption(jsonOption())
    .action(async (source: string, target: string, flags: SplineCommandFlags) => {
      const { runSpline } = await import('../runSpline');
      await runSpline(source, target, flags);
    });
}
