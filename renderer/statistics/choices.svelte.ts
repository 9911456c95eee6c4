import { holdsNumbers } from '../../core/study/classifiers';
import { termLabel, type Variable, variableText } from '../../core/study/formula';
import { session } from '../state/session.svelte';

export interface Choice<Value> {
  value: Value;
  label: string;
}

/** What the study offers to analyse. */
class Choices {
  readonly numbers: string[] = $derived(
    session.classifiers.filter((name) => holdsNumbers(session.specimens, name)),
  );

  /** Size and every numeric classifier, as they are and as logarithms. */
  readonly covariates: Choice<string>[] = $derived(
    [null, ...this.numbers].flatMap((classifier) =>
      (['log', null] as const).map((transform: Variable['transform']) => {
        const variable = { classifier, transform };
        return { value: variableText(variable), label: termLabel([variable]) };
      }),
    ),
  );

  /** Every classifier, after a first choice that stands for none. */
  classifiersOr(none: string): Choice<string | null>[] {
    return [
      { value: null, label: none },
      ...session.classifiers.map((name) => ({ value: name, label: name })),
    ];
  }
}

export const choices = new Choices();
