import { composed } from '../../common/names';
import { classifierValue } from '../classifiers';
import type { Specimen } from '../schema';
import type { Edit } from './edit';
import { addClassifier, colourByGroups } from './editClassifiers';

/** Where names are cut unless the user says otherwise. */
export const USUAL_SEPARATORS = '_- ';

/** How to cut a name into parts. */
export interface Split {
  /** `file` is the name of the image or mesh. */
  source: 'id' | 'file' | { classifier: string };
  /** At any of the characters in `at`, or into parts of the lengths that `at` lists. */
  by: 'separators' | 'lengths';
  at: string;
}

function textToSplit(specimen: Specimen, source: Split['source']): string {
  const { id, image, mesh } = specimen;
  if (source === 'id') return id;
  if (source !== 'file') return classifierValue(specimen, source.classifier);
  return (image ?? mesh ?? '').replace(/^.*[\\/]/, '').replace(/\.[^.]*$/, '');
}

/** The parts of a specimen's id, of one of its values, or of its file name without the extension. */
export function splitName(specimen: Specimen, { source, by, at }: Split): string[] {
  const letters = [...composed(textToSplit(specimen, source))];
  if (by === 'lengths') {
    const parts = (at.match(/\d+/g) ?? []).map((length) =>
      letters.splice(0, Number(length)).join(''),
    );
    return letters.length > 0 ? [...parts, letters.join('')] : parts;
  }
  const parts = [''];
  for (const letter of letters) {
    if (at.includes(letter)) parts.push('');
    else parts[parts.length - 1] += letter;
  }
  return parts;
}

/** Makes a classifier of each part that has a name in `names`; a blank skips its part. */
export function splitIntoClassifiers(split: Split, names: readonly string[]): Edit {
  return (study) => {
    const classified = names.reduce(
      (result, name, part) =>
        name.trim() === ''
          ? result
          : addClassifier(name, (each) => splitName(each, split)[part] ?? '')(result),
      study,
    );
    return colourByGroups(classified.classifiers.slice(study.classifiers.length))(classified);
  };
}
