import { basename, resolve } from 'node:path';

import { appendFile } from '../../formats/joining/appendFile';
import { isProjectPath } from '../../study/project/projectFile';
import type { Study } from '../../study/schema';
import { thingsToFix } from '../../study/thingsToFix';
import { type ImportOptions, type LoadedStudy, loadStudy } from '../importing/loadStudy';
import { openStudy } from '../project/openStudy';
import { writeProject } from '../project/writeProject';
import { writeDataFiles, type Exported, type ExportOptions } from './writeDataFiles';

export interface ConvertOptions {
  read: ImportOptions;
  /** Joins tables to what was read, and mends it. */
  prepare: (opened: LoadedStudy) => Promise<LoadedStudy>;
  /** Without it, a project is written. */
  write: ExportOptions | undefined;
}

/** Landmark files are read together; with a project among them, each is added to the first. */
async function readAll(inputs: string[], options: ImportOptions): Promise<LoadedStudy> {
  if (!inputs.some(isProjectPath)) return loadStudy(inputs, options);
  const loaded = await openStudy(inputs[0], options);
  for (const input of inputs.slice(1)) {
    const {
      study: { scheme, specimens },
      warnings,
    } = await openStudy(input, options);
    const added = appendFile(loaded.study, {
      name: basename(input),
      dimensions: scheme.dimensions,
      specimens,
      landmarkNames: scheme.landmarks.map(({ name }) => name),
      curveNames: scheme.curves.map(({ name }) => name),
    });
    loaded.study = added.study;
    loaded.warnings.push(...warnings, ...added.warnings);
  }
  return loaded;
}

async function writeAsProject(study: Study, out: string): Promise<Exported> {
  const notes: string[] = [];
  await writeProject(study, resolve(out), { onWarning: (warning) => notes.push(warning) });
  return { paths: [resolve(out)], specimens: study.specimens.length, notes };
}

/** Reads files as one study and writes it to `out`. The notes start with those of the reading. */
export async function convertFiles(
  inputs: string[],
  out: string,
  options: ConvertOptions,
): Promise<Exported> {
  const { study, warnings } = await options.prepare(await readAll(inputs, options.read));
  const written = await (options.write
    ? writeDataFiles(study, out, options.write)
    : writeAsProject(study, out));
  const uneven = thingsToFix(study).filter(
    ({ kind }) => kind === 'count' || kind === 'scale' || kind === 'unit',
  );
  return {
    ...written,
    notes: [...warnings, ...uneven.map(({ message }) => message), ...written.notes],
  };
}
