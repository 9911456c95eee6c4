import { InputError } from '../../common/InputError';
import { counted } from '../../common/words';
import type { Superimposition } from '../../shape/Superimposition';
import { anova, type AnovaRow } from '../../stats/model/anova';
import { buildDesign, type Predictor } from '../../stats/model/buildDesign';
import { cautions } from '../../stats/model/cautions';
import { resolveVariable } from '../../stats/model/resolveVariable';
import { pca } from '../../stats/pca';
import type { PermutationOptions } from '../../stats/permutation/permutations';
import { parseFormula, type Variable } from '../../study/formula';
import { type TermEffect, termEffect } from './termEffect';

export interface ProcrustesAnova {
  formula: string;
  /** The terms in order, then the residuals. */
  anova: AnovaRow[];
  effects: TermEffect[];
  /** How each variable was understood: "age (a number)", "sex (2 groups)". */
  variables: string[];
  warnings: string[];
}

/** Procrustes ANOVA (Goodall 1991) of shape on a model such as `log(size) + species * site`. */
export function procrustesAnova(
  fit: Superimposition,
  formula: string,
  options: PermutationOptions = {},
): ProcrustesAnova {
  const terms = parseFormula(formula);
  if (terms.length === 0) throw new InputError('The model has no terms. Add size or a classifier.');
  const predictors = new Map<Variable, Predictor>();
  const model = terms.map((term) =>
    term.map((variable) => {
      const predictor = predictors.get(variable) ?? resolveVariable(fit, variable);
      predictors.set(variable, predictor);
      return predictor;
    }),
  );
  const design = buildDesign(model, fit.specimens.length, options.onProgress);
  return {
    formula,
    anova: anova(design, pca(fit.aligned).scores, options),
    effects: design.terms.map((term) => termEffect(fit, design, term)),
    variables: [...predictors.values()].map(
      (each) =>
        `${each.label} (${each.kind === 'factor' ? counted(each.levels.length, 'group') : 'a number'})`,
    ),
    warnings: [...cautions(fit, [...predictors.values()]), ...design.warnings],
  };
}
