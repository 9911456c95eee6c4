import { type Command, InvalidArgumentError, Option } from 'commander';

import { nonNegativeNumber } from '../flags/numberFlags';
import { addSplineFlags } from '../flags/splineFlags';
import { addStudyFlags } from '../flags/studyFlags';
import { jsonOption } from '../output';
import type { WarpFlags } from '../runWarp';

function share(text: string): number {
  if (nonNegativeNumber(text) <= 1) return Number(text);
  throw new InvalidArgumentError('Expected a number from 0 to 1.');
}

export function register(program: Command): void {
  const command = program
    .command('warp')
    .description('warp a specimen’s photograph or mesh to another shape, or average photographs')
    .argument('<file>', 'a project, landmark file or folder')
    .option('--specimen <id>', 'whose photograph or mesh to warp')
    .addOption(
      new Option(
        '--average-of <group>',
        'instead, unwarp and average the photographs of classifier=value, or of all for mean',
      ).conflicts(['specimen', 'mesh']),
    )
    .option('--to <shape>', 'a specimen’s id, mean, or classifier=value', 'mean')
    .requiredOption('--out <file>', 'the image (.png, .jpg, .tif, .webp) or mesh to write')
    .option('--position <t>', 'how much of the way to go, from 0 to 1', share, 1)
    .option('--exaggeration <x>', 'multiplies the change', nonNegativeNumber, 1)
    .option('--cross-fade', 'also fade into the target’s photograph on the way')
    .option('--crop', 'keep only the part of the photograph round the landmarks')
    .option('--mesh <file>', 'the specimen’s mesh, where the study names none');
  addStudyFlags(addSplineFlags(command))
    .addOption(jsonOption())
    .action(async (file: string, flags: WarpFlags) => {
      const from =
        flags.specimen ??
        flags.averageOf ??
        command.error('error: give --specimen or --average-of');
      const { runWarp } = await import('../runWarp');
      await runWarp(file, from, flags);
    });
}
