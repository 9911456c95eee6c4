import { InputError } from '../../common/InputError';
import type { Subset } from '../schema';
import { checkSubset, subsetNamed } from '../subsets';
import { type Edit, updateSettings } from './edit';

/** Adds a subset, or puts it in the place of the one called `replacing`, whose users follow it. */
export function saveSubset(subset: Subset, replacing: string | null = null): Edit {
  const name = subset.name.trim();
  return (study) => {
    if (name === '') throw new InputError('A subset needs a name.');
    if (name !== replacing && subsetNamed(study, name)) {
      throw new InputError(`There is already a subset called “${name}”. Choose another name.`);
    }
    const saved = { ...subset, name };
    checkSubset(study, saved);
    if (!subsetNamed(study, replacing)) return { ...study, subsets: [...study.subsets, saved] };
    const renamed = {
      ...study,
      subsets: study.subsets.map((each) => (each.name === replacing ? saved : each)),
      analyses: study.analyses.map((each) =>
        each.subset === replacing ? { ...each, subset: name } : each,
      ),
    };
    const isShown = study.settings.shapes.subset === replacing;
    return isShown ? updateSettings('shapes', { subset: name })(renamed) : renamed;
  };
}

/** Removes a subset. Its analyses keep its name and stop, rather than widen to all specimens. */
export function removeSubset(name: string): Edit {
  return (study) => {
    const without = { ...study, subsets: study.subsets.filter((each) => each.name !== name) };
    const isShown = study.settings.shapes.subset === name;
    return isShown ? updateSettings('shapes', { subset: null })(without) : without;
  };
}
