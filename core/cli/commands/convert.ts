import { resolve } from 'node:path';

import { type Command, Option } from 'commander';

import { counted } from '../../common/words';
import { DATA_FORMATS, type DataFormat, formatOfPath } from '../../study/dataFormats';
import { isProjectPath } from '../../study/project/projectFile';
import { withinSubset } from '../../study/subsets';
import { isSameFile } from '../../workbench/disk/overwriting';
import { importOptionsOf } from '../flags/importFlags';
import { addStudyFlags, type StudyFlags } from '../flags/studyFlags';
import { jsonOption, type OutputFlags, printResult, printWarnings } from '../output';

interface ConvertFlags extends StudyFlags, OutputFlags {
  to?: DataFormat;
  scaled?: boolean;
  aligned?: boolean;
}

async function convert(paths: string[], flags: ConvertFlags, command: Command): Promise<void> {
  const [inputs, out] = [paths.slice(0, -1), paths[paths.length - 1]];
  if (inputs.length === 0) command.error('error: name the file to write after those to read');
  for (const input of [...inputs, flags.classifiers, flags.sliders, flags.links, flags.pairs]) {
    if (await isSameFile(out, input))
      command.error(`error: ${out} is also a file to read; write under another name`);
  }
  const format = flags.to ?? formatOfPath(out);
  if (!format && !isProjectPath(out)) {
    command.error(
      `error: ${out} does not say which format to write; add --to ${Object.keys(DATA_FORMATS).join(', ')}`,
    );
  }
  if (!format && (flags.aligned || flags.scaled))
    command.error('error: a project keeps its coordinates as digitised');
  const { slide, slideRounds, missing, averageBy, sizeCorrected, sizeCorrectedWithin } = flags;
  const settings = [slide, slideRounds, missing, averageBy, sizeCorrected, sizeCorrectedWithin];
  if (format && !flags.aligned && settings.some((each) => each !== undefined))
    command.error(
      'error: sliding, estimating, averaging and size correction need --aligned or a project',
    );

  const [{ convertFiles }, { applyStudyFlags }, { withSubsetFlags }] = await Promise.all([
    import('../../workbench/export/convertFiles'),
    import('../flags/applyStudyFlags'),
    import('../flags/subsetFlags'),
  ]);
  const coordinates = flags.aligned ? 'aligned' : flags.scaled ? 'scaled' : 'raw';
  const {
    paths: files,
    specimens,
    notes,
  } = await convertFiles(inputs, out, {
    read: importOptionsOf(flags),
    async prepare(opened) {
      const prepared = await applyStudyFlags(opened, flags);
      const { study, subset } = withSubsetFlags(prepared.study, flags);
      // A project keeps every specimen, and gains the subset.
      return { ...prepared, study: format ? withinSubset(study, subset) : study };
    },
    write: format && { format, coordinates },
  });
  printWarnings(notes);
  const where =
    files.length === 1
      ? files[0]
      : `${counted(files.length, 'file')} in ${resolve(files[0], '..')}`;
  printResult(
    flags,
    { files, specimenCount: specimens, warnings: notes },
    () => `Wrote ${counted(specimens, 'specimen')} to ${where}`,
  );
}

export function register(program: Command): void {
  const command = program
    .command('convert')
    .description('join landmark files and write them in another format, or as a project')
    .usage('[options] <file...> <out>')
    .argument('<paths...>', 'projects, landmark files or folders, and last the file to write')
    .addOption(
      new Option('--to <format>', 'where the extension does not say').choices(
        Object.keys(DATA_FORMATS),
      ),
    )
    .option('--scaled', 'multiply the coordinates by their scales')
    .addOption(new Option('--aligned', 'write Procrustes-aligned coordinates').conflicts('scaled'));
  addStudyFlags(command).addOption(jsonOption()).action(convert);
}
