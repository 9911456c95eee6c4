import type { Analysis } from '../../core/study/analyses';
import { holdsNumbers } from '../../core/study/classifierNumbers';
import { termLabel, type Variable, variableText } from '../../core/study/formula';
import type { StatisticsSettings } from '../../core/study/settings/statistics';
import { session } from '../state/session.svelte';

export interface Choice<Value> {
  value: Value;
  label: string;
}

type Grouped = Exclude<Analysis, 'model'>;

/** What the study offers to analyse, and which analysis is in view. */
class Choices {
  #picked: { study: string | null; analysis: Analysis } | null = $state.raw(null);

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

  /** `null` until one is picked in this study. */
  get analysis(): Analysis | null {
    return this.#picked?.study === session.id ? this.#picked.analysis : null;
  }

  set analysis(analysis: Analysis) {
    this.#picked = { study: session.id, analysis };
  }

  /** Every classifier, after a first choice that stands for none. */
  classifiersOr(none: string): Choice<string | null>[] {
    return [
      { value: null, label: none },
      ...session.classifiers.map((name) => ({ value: name, label: name })),
    ];
  }

  /** Changes some of one analysis's settings, leaving the rest as they are by then. */
  set<Name extends Grouped>(
    name: Name,
    change: Partial<StatisticsSettings[Name]>,
  ): Promise<boolean> {
    return session.edit(
      'Change a setting',
      (study) => {
        const { statistics } = study.settings;
        const changed = { ...statistics, [name]: { ...statistics[name], ...change } };
        return { ...study, settings: { ...study.settings, statistics: changed } };
      },
      { merge: `statistics ${name} ${Object.keys(change).join()}` },
    );
  }
}

export const choices = new Choices();
