import { InputError } from '../../common/InputError';
import { classifierLevels } from '../../study/classifiers';
import { updateSettings } from '../../study/edits/edit';
import { type Condition, type Study, type Subset, subsetSchema } from '../../study/schema';
import { checkSubset, conditionText, subsetNamed } from '../../study/subsets';
import { classifierNamed } from './namesInFlags';
import type { StudyFlags } from './studyFlags';

function conditionOf(study: Study, text: string, except: boolean): Condition {
  // A classifier's name may itself hold an equals sign, and a value may hold commas.
  const known = study.classifiers.find((name) => text.startsWith(`${name}=`));
  const cut = known?.length ?? text.indexOf('=');
  const list = text.slice(cut + 1).trim();
  if (cut < 1 || list === '') {
    throw new InputError(
      `${except ? '--except' : '--only'} ${text}: expected a classifier and its values, as in site=Ely,York.`,
    );
  }
  const classifier = known ?? classifierNamed(study, text.slice(0, cut));
  const isOneValue = classifierLevels(study.specimens, classifier).includes(list);
  const values = isOneValue ? [list] : list.split(',').map((value) => value.trim());
  return { classifier, values, except };
}

/**
 * Narrows every analysis, and what the views show, to the specimens that `--only` and `--except`
 * leave. `subset` names those specimens; it is `null` without these flags.
 */
export function withSubsetFlags(
  study: Study,
  { only = [], except = [] }: StudyFlags,
): { study: Study; subset: string | null } {
  const conditions = [
    ...only.map((text) => conditionOf(study, text, false)),
    ...except.map((text) => conditionOf(study, text, true)),
  ];
  if (conditions.length === 0) return { study, subset: null };
  const words = conditions.map(conditionText).join('; ');
  const subsets = [...study.subsets];
  const add = (subset: Subset): string => {
    let { name } = subset;
    while (subsets.some((each) => each.name === name)) name += '′';
    subsets.push({ ...subset, name });
    return name;
  };
  const flagged = subsetSchema.parse({ name: words, conditions });
  checkSubset(study, flagged);
  const subset = add(flagged);
  const narrower = new Map<string | null, string>([[null, subset]]);
  const narrowed = (name: string | null): string | null => {
    const saved = subsetNamed(study, name);
    if (saved && !narrower.has(name)) {
      const both = [...saved.conditions, ...conditions];
      narrower.set(name, add({ ...saved, name: `${name}; ${words}`, conditions: both }));
    }
    return narrower.get(name) ?? name;
  };
  const analyses = study.analyses.map((each) => ({ ...each, subset: narrowed(each.subset) }));
  const shown = updateSettings('shapes', { subset: narrowed(study.settings.shapes.subset) });
  return { study: shown({ ...study, subsets, analyses }), subset };
}
