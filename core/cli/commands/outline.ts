import { stat } from 'node:fs/promises';
import { dirname, relative, resolve, sep } from 'node:path';

import type { Command } from 'commander';

import { counted } from '../../common/words';
import { formatOfPath } from '../../study/dataFormats';
import { isProjectPath } from '../../study/project/projectFile';
import type { Specimen } from '../../study/schema';
import { isSameFile } from '../../workbench/disk/overwriting';
import type { Inspection } from '../../workbench/importing/inspectFile';
import { addImportFlags, type ImportFlags, importOptionsOf } from '../flags/importFlags';
import {
  jsonOption,
  type OutputFlags,
  printResult,
  printWarnings,
  specimenJson,
  tableText,
  terminalProgress,
} from '../output';

interface OutlineFlags extends ImportFlags, OutputFlags {
  out?: string;
  replace?: boolean;
}

/** A folder stands for the photographs in it, whatever else it holds. */
async function open(
  path: string,
  flags: OutlineFlags,
): Promise<Pick<Inspection, 'study' | 'imageNames' | 'warnings'>> {
  const [{ inspectFile }, { isPhotograph }, { studyFromPhotographs }] = await Promise.all([
    import('../../workbench/importing/inspectFile'),
    import('../../workbench/importing/listPhotographs'),
    import('../../workbench/importing/studyFromPhotographs'),
  ]);
  const isFolder = (await stat(path)).isDirectory();
  if (!isFolder && !isPhotograph(path)) return inspectFile(path, importOptionsOf(flags));
  const { study, passedOver } = await studyFromPhotographs([resolve(path)]);
  const folder = resolve(isFolder ? path : dirname(path));
  return {
    study,
    imageNames: study.specimens.map(
      ({ image }) => image && relative(folder, image).replaceAll(sep, '/'),
    ),
    warnings: passedOver.flatMap(({ name, reason }) =>
      isPhotograph(name) ? `${name} was passed over. ${reason}` : [],
    ),
  };
}

function summary(outlined: Specimen[], out?: string): string {
  if (outlined.length === 0) return 'No outline was added.';
  const rows = outlined.flatMap(({ id, foundOutline }) =>
    foundOutline?.doubt ? [[id, foundOutline.doubt]] : [],
  );
  return [
    `Outlined ${counted(outlined.length, 'photograph')}.`,
    ...(rows.length > 0
      ? [tableText({ title: 'Doubtful', columns: ['Specimen', 'Why'], rows })]
      : []),
    out
      ? `Wrote ${out}.`
      : 'Add --json for the coordinates, or --out NAME.mplate to review them in the window.',
  ].join('\n');
}

async function outline(path: string, flags: OutlineFlags, command: Command): Promise<void> {
  const { out } = flags;
  if (out !== undefined && !isProjectPath(out)) {
    if (formatOfPath(out) !== 'tps')
      command.error(
        'error: only a project or a TPS file holds outlines; name it NAME.mplate or NAME.tps',
      );
    if (await isSameFile(out, path))
      command.error(`error: ${out} is also the file to read; write under another name`);
  }
  const [{ outlineAll }, { writeProject }, { writeDataFiles }] = await Promise.all([
    import('../../workbench/outlining/outlineAll'),
    import('../../workbench/project/writeProject'),
    import('../../workbench/export/writeDataFiles'),
  ]);
  const opened = await open(path, flags);
  const { study, outlined, ...found } = await outlineAll(opened.study, {
    replace: flags.replace,
    onProgress: terminalProgress('Outlining'),
  });
  const warnings = [...opened.warnings, ...found.warnings];
  if (out !== undefined && isProjectPath(out))
    await writeProject(study, resolve(out), { onWarning: (warning) => warnings.push(warning) });
  else if (out !== undefined)
    warnings.push(...(await writeDataFiles(study, out, { format: 'tps' })).notes);
  printWarnings(warnings);
  const result = {
    dimensions: study.scheme.dimensions,
    landmarkNames: study.scheme.landmarks.map(({ name }) => name),
    specimens: study.specimens.map((specimen, i) => ({
      ...specimenJson(specimen),
      image: opened.imageNames[i],
      imagePath: specimen.image,
      doubtful: Boolean(specimen.foundOutline?.doubt),
      doubt: specimen.foundOutline?.doubt ?? null,
    })),
    warnings,
  };
  const added = new Set(outlined);
  printResult(flags, result, () =>
    summary(
      study.specimens.filter(({ key }) => added.has(key)),
      out,
    ),
  );
}

export function register(program: Command): void {
  const command = program
    .command('outline')
    .description('find the outline of the specimen in every photograph')
    .argument('<file>', 'a folder of photographs, a photograph, a project or a landmark file')
    .option('--out <file>', 'save the outlines in a project, to review in the window, or as TPS')
    .option('--replace', 'also outline the specimens that have an outline already');
  addImportFlags(command).addOption(jsonOption()).action(outline);
}
