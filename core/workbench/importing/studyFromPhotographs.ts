import { basename, dirname } from 'node:path';

import { InputError } from '../../common/InputError';
import { composed } from '../../common/names';
import type { OnProgress } from '../../common/progress';
import { stemOf } from '../../formats/fileNames';
import { createSpecimens, createStudy, type NewSpecimen } from '../../study/createStudy';
import { colourByGroups } from '../../study/edits/editClassifiers';
import type { Study } from '../../study/schema';
import {
  ALREADY_THERE,
  isPhotograph,
  listPhotographs,
  type PassedOver,
  type PhotographList,
} from './listPhotographs';

const FOLDER = 'folder';

export interface TakenIn {
  study: Study;
  passedOver: PassedOver[];
}

function refusal({ passedOver, root }: PhotographList): InputError {
  const example = passedOver.find(({ name }) => isPhotograph(name));
  return new InputError(
    example
      ? `No photograph could be taken in. ${example.name}: ${example.reason}`
      : `${root} holds no JPEG, PNG, TIFF, BMP or WebP image. Choose the folder of photographs.`,
  );
}

function specimensOf({ photographs }: PhotographList, withFolders: boolean): NewSpecimen[] {
  return photographs.map(({ path, folder }) => ({
    id: stemOf(path),
    image: path,
    landmarks: [],
    ...(withFolders && { classifiers: { [FOLDER]: folder || composed(basename(dirname(path))) } }),
  }));
}

const spansFolders = ({ photographs }: PhotographList): boolean =>
  photographs.some(({ folder }) => folder !== photographs[0].folder);

/**
 * A study with a specimen, not yet digitised, for each photograph given or below a given folder.
 * Where they lie in several folders, those give a classifier.
 */
export async function studyFromPhotographs(
  paths: readonly string[],
  onProgress?: OnProgress,
): Promise<TakenIn> {
  const list = await listPhotographs(paths, [], onProgress);
  if (list.photographs.length === 0) throw refusal(list);
  const name = composed(basename(list.root)) || undefined;
  const study = createStudy(specimensOf(list, spansFolders(list)), { name });
  return { study: colourByGroups(study.classifiers)(study), passedOver: list.passedOver };
}

/** The study with a specimen for each photograph that it does not have yet. */
export async function withPhotographs(
  study: Study,
  paths: readonly string[],
  onProgress?: OnProgress,
): Promise<TakenIn> {
  if (study.scheme.dimensions === 3)
    throw new InputError('This study is 3D, so it takes meshes, not photographs.');
  const list = await listPhotographs(
    paths,
    study.specimens.map(({ image }) => image),
    onProgress,
  );
  const { photographs, passedOver } = list;
  if (photographs.length === 0) {
    if (!passedOver.some(({ reason }) => reason === ALREADY_THERE)) throw refusal(list);
    throw new InputError('The study has all of these photographs already.');
  }
  const withFolders = spansFolders(list) || study.classifiers.includes(FOLDER);
  const added = createSpecimens(specimensOf(list, withFolders), study.specimens);
  const classifiers = withFolders
    ? [...new Set([...study.classifiers, FOLDER])]
    : study.classifiers;
  return {
    study: { ...study, classifiers, specimens: [...study.specimens, ...added] },
    passedOver,
  };
}
