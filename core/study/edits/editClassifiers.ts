import { InputError } from '../../common/InputError';
import { composed } from '../../common/names';
import { classifierLevels, classifierValue, similarLevels } from '../classifiers';
import type { Specimen, Study } from '../schema';
import { type Edit, updateSettings, updateSpecimens } from './edit';
import { followRenaming, forgetClassifier } from './followReferences';

function freeName(study: Study, wanted: string): string {
  const name = composed(wanted.trim());
  if (name === '') throw new InputError('A classifier needs a name.');
  if (name === '__proto__') throw new InputError('That name cannot be saved. Choose another.');
  if (study.classifiers.includes(name)) {
    throw new InputError(`There is already a classifier called “${name}”. Choose another name.`);
  }
  return name;
}

/** Adds a column, empty unless `valueOf` fills it. */
export function addClassifier(wanted: string, valueOf?: (specimen: Specimen) => string): Edit {
  return (study) => {
    const name = freeName(study, wanted);
    const filled = valueOf
      ? setClassifier(
          name,
          new Map(study.specimens.map((each) => [each.key, valueOf(each)])),
        )(study)
      : study;
    return { ...filled, classifiers: [...study.classifiers, name] };
  };
}

/** Sets cells of one column, by specimen key. */
export function setClassifier(name: string, values: ReadonlyMap<string, string>): Edit {
  return updateSpecimens([...values.keys()], ({ key, classifiers }) => ({
    classifiers: { ...classifiers, [name]: composed(values.get(key)?.trim() ?? '') },
  }));
}

/** Gives values that differ only in case or blanks their commonest spelling. */
export function mergeLevels(names: readonly string[]): Edit {
  return (study) =>
    similarLevels(study.specimens, names).reduce((merged, { classifier, spellings }) => {
      const usual = new Map(
        spellings.flatMap(([first, ...others]) => others.map((other) => [other, first])),
      );
      const values = study.specimens.flatMap((specimen): [string, string][] => {
        const value = usual.get(classifierValue(specimen, classifier));
        return value === undefined ? [] : [[specimen.key, value]];
      });
      return spellings.reduce(
        (edited, [to, ...from]) => followRenaming(edited, { of: 'level', classifier, from, to }),
        setClassifier(classifier, new Map(values))(merged),
      );
    }, study);
}

function replaceClassifier(study: Study, from: string, to: string | null): Study {
  return {
    ...(to === null
      ? forgetClassifier(study, from)
      : followRenaming(study, { of: 'classifier', from, to })),
    classifiers: study.classifiers.flatMap((name) => (name === from ? (to ?? []) : name)),
    specimens: study.specimens.map((specimen) => {
      const entries = Object.entries(specimen.classifiers).filter(([name]) => name !== from);
      if (to !== null) entries.push([to, classifierValue(specimen, from)]);
      return { ...specimen, classifiers: Object.fromEntries(entries) };
    }),
  };
}

/** Renames a column, and every setting that uses it. */
export function renameClassifier(from: string, to: string): Edit {
  return (study) =>
    to.trim() === from ? study : replaceClassifier(study, from, freeName(study, to));
}

/** Removes a column. The analyses and subsets that use it stop until they are given another. */
export function removeClassifier(name: string): Edit {
  return (study) => replaceClassifier(study, name, null);
}

const MOST_COLOURS = 8;

/** Colours by the first of these classifiers that makes a few groups, unless one is chosen already. */
export function colourByGroups(names: readonly string[]): Edit {
  return (study) => {
    if (study.settings.shapes.colourBy !== null) return study;
    const colourBy = names.find((name) => {
      const { length } = classifierLevels(study.specimens, name);
      return length > 1 && length <= MOST_COLOURS;
    });
    return colourBy ? updateSettings('shapes', { colourBy })(study) : study;
  };
}
