import type { Command } from 'commander';

import { addImportFlags, type ImportFlags, importOptionsOf } from '../flags/importFlags';
import { jsonOption, type OutputFlags, printResult, printWarnings, specimenJson } from '../output';

async function inspect(file: string, flags: ImportFlags & OutputFlags): Promise<void> {
  const { inspectFile } = await import('../../workbench/importing/inspectFile');
  const found = await inspectFile(file, importOptionsOf(flags));
  const { study, imageNames, summary } = found;
  const warnings = [...found.warnings, ...found.things.map(({ message }) => message)];
  const lost = new Set(found.lostImages);
  printWarnings(warnings);
  const result = {
    dimensions: study.scheme.dimensions,
    landmarkNames: study.scheme.landmarks.map(({ name }) => name),
    specimens: study.specimens.map((specimen, i) => ({
      ...specimenJson(specimen),
      image: imageNames[i],
      imagePath: lost.has(specimen.key) ? null : specimen.image,
    })),
    warnings,
  };
  const width = Math.max(...summary.map(({ label }) => label.length));
  printResult(flags, result, () =>
    [
      `${file}: ${found.description}`,
      ...summary.map(({ label, value }) => `  ${label.padEnd(width)}  ${value}`),
    ].join('\n'),
  );
}

export function register(program: Command): void {
  const command = program
    .command('inspect')
    .description('say what a landmark file holds, and what in it needs mending')
    .argument('<file>', 'a project, landmark file or folder');
  addImportFlags(command).addOption(jsonOption()).action(inspect);
}
