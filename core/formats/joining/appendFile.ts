import { counted } from '../../common/words';
import { createSpecimens, defineLandmark } from '../../study/createStudy';
import type { Study } from '../../study/schema';
import { stemOf } from '../fileNames';
import { studyOf } from '../studyOf';
import { combineFiles, FILE_CLASSIFIER, type NamedFile } from './combineFiles';

/** The study with a file's specimens after its own. Its landmarks keep their numbers. */
export function appendFile(study: Study, file: NamedFile): { study: Study; warnings: string[] } {
  const { scheme } = study;
  const own = {
    name: 'the study',
    dimensions: scheme.dimensions,
    specimens: study.specimens,
    landmarkNames: scheme.landmarks.map(({ name }) => name),
    curveNames: scheme.curves.map(({ name }) => name),
    namesIdentify: file.namesIdentify,
  };
  const origin = study.classifiers.includes(FILE_CLASSIFIER) && {
    [FILE_CLASSIFIER]: stemOf(file.name),
  };
  const specimens = file.specimens.map((each) => ({
    ...each,
    classifiers: { ...origin, ...each.classifiers },
  }));
  const combined = combineFiles([own, { ...file, specimens }], { keepOrder: true });
  const added = studyOf(
    { ...combined, specimens: combined.specimens.slice(study.specimens.length) },
    '',
  );
  const count = scheme.landmarks.length;
  const newNames = count === 0 ? [] : (combined.landmarkNames ?? []).slice(count);
  const grows =
    newNames.length > 0 &&
    combined.specimens.some(
      ({ landmarks }, i) =>
        i < study.specimens.length && landmarks.length > study.specimens[i].landmarks.length,
    );
  const kept = grows
    ? study.specimens.map((specimen, i) => ({
        ...specimen,
        landmarks: combined.specimens[i].landmarks,
      }))
    : study.specimens;
  const warnings = [...combined.warnings];
  if (grows)
    warnings.push(
      `The scheme gained ${counted(newNames.length, 'landmark')}, missing in the earlier specimens.`,
    );
  return {
    study: {
      ...study,
      scheme: {
        ...scheme,
        dimensions: combined.dimensions,
        landmarks:
          count === 0
            ? added.scheme.landmarks
            : [...scheme.landmarks, ...(grows ? newNames.map((name) => defineLandmark(name)) : [])],
        curves: [...scheme.curves, ...added.scheme.curves.slice(scheme.curves.length)],
      },
      classifiers: [...new Set([...study.classifiers, ...added.classifiers])],
      specimens: [...kept, ...createSpecimens(added.specimens, study.specimens)],
    },
    warnings,
  };
}
