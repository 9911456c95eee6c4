import type { Reading } from '../../formats/Reading';
import { studyOf } from '../../formats/studyOf';
import { similarLevels, similarLevelsWarning } from '../../study/classifiers';
import { isProjectPath } from '../../study/project/projectFile';
import type { Study } from '../../study/schema';
import { summarise } from '../../study/summarise';
import { thingsToFix, type ThingToFix } from '../../study/thingsToFix';
import { lostImages } from '../images/locateImages';
import { readProject } from '../project/readProject';
import { type ImportOptions, importSettled, studyName } from './loadStudy';

export interface Inspection {
  study: Study;
  /** The kinds of file read, in words. */
  description: string;
  /** Each specimen's image as the file names it. */
  imageNames: (string | null)[];
  lostImages: string[];
  summary: ReturnType<typeof summarise>;
  things: ThingToFix[];
  warnings: string[];
}

/** "TPS", or "TPS and StereoMorph". */
export function describeReadings(readings: readonly Reading[]): string {
  return [...new Set(readings.flatMap(({ understood }) => understood.description ?? []))].join(
    ' and ',
  );
}

async function read(
  path: string,
  options: ImportOptions,
): Promise<Omit<Inspection, 'lostImages' | 'summary' | 'things'>> {
  if (isProjectPath(path)) {
    const { study } = await readProject(path);
    return {
      study,
      description: 'Morphoplate project',
      imageNames: study.specimens.map(({ image }) => image),
      warnings: [],
    };
  }
  const readings: Reading[] = [];
  const combined = await importSettled([path], options, { readings });
  const { imageNames, warnings } = combined;
  return {
    study: studyOf(combined, studyName([path])),
    description: describeReadings(readings),
    imageNames,
    warnings,
  };
}

/** What a project, a landmark file or a folder holds, and what in it needs mending. */
export async function inspectFile(path: string, options: ImportOptions): Promise<Inspection> {
  const found = await read(path, options);
  const lost = await lostImages(found.study);
  const similar = similarLevels(found.study.specimens, found.study.classifiers);
  return {
    ...found,
    warnings: [...found.warnings, ...similar.map(similarLevelsWarning)],
    lostImages: lost,
    summary: summarise(found.study, lost.length),
    things: thingsToFix(found.study),
  };
}
