import { mkdir } from 'node:fs/promises';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';

import { fileNameOf } from '../../common/fileNames';
import { InputError } from '../../common/InputError';
import type { OnProgress } from '../../common/progress';
import { WRITERS } from '../../formats/writing/writers';
import { writeStudy } from '../../formats/writing/writeStudy';
import type { DataFormat } from '../../study/dataFormats';
import type { Study } from '../../study/schema';
import { writeOutput } from '../disk/writeOutput';
import { alignedStudy } from './alignedStudy';

/** As digitised, multiplied by the scales, or superimposed. */
export type Coordinates = 'raw' | 'scaled' | 'aligned';

export interface ExportOptions {
  format: DataFormat;
  coordinates?: Coordinates;
  /** Refuse to write into a folder that exists, whose files nobody agreed to replace. */
  newFolderOnly?: boolean;
}

export interface Exported {
  paths: string[];
  specimens: number;
  /** All that the files lack or have otherwise than the study. */
  notes: string[];
}

/** A photograph beside or below the file keeps its way there; any other, only its name. */
function withImagesFrom(folder: string, study: Study): Study {
  const named = (image: string): string => {
    const way = relative(folder, image);
    return way.startsWith(`..${sep}`) || isAbsolute(way) ? fileNameOf(image) : way;
  };
  const specimens = study.specimens.map((specimen) =>
    specimen.image && isAbsolute(specimen.image)
      ? { ...specimen, image: named(specimen.image) }
      : specimen,
  );
  return { ...study, specimens };
}

/** The study whose coordinates are to be written, and what choosing them leaves out. */
export function studyToWrite(
  study: Study,
  coordinates: Coordinates,
  onProgress?: OnProgress,
): { study: Study; notes: string[] } {
  return coordinates === 'aligned' ? alignedStudy(study, onProgress) : { study, notes: [] };
}

/**
 * Writes a study's coordinates to `out`. Where each specimen needs a file, `out` without its
 * extension is the folder for them, unless there is one specimen and `out` names a file.
 */
export async function writeDataFiles(
  original: Study,
  out: string,
  options: ExportOptions,
): Promise<Exported> {
  const { format, coordinates = 'raw' } = options;
  const writer = WRITERS[format];
  const path = resolve(out);
  const { study, notes } = studyToWrite(original, coordinates);
  const written = await writeStudy(withImagesFrom(dirname(path), study), format, {
    scaled: coordinates === 'scaled',
  });
  const folder = path.replace(/(?:\.mrk)?\.json$/i, '');
  const intoFolder = writer.perSpecimen && (written.files.length > 1 || folder === path);
  const paths = written.files.map(({ name }) => (intoFolder ? join(folder, name) : path));
  const existed = intoFolder && (await mkdir(folder, { recursive: true })) === undefined;
  if (existed && options.newFolderOnly) {
    throw new InputError(`The folder ${folder} exists already. Choose another name.`);
  }
  for (const [i, { content }] of written.files.entries()) await writeOutput(paths[i], content);
  return { paths, specimens: written.specimens, notes: [...notes, ...written.notes] };
}
