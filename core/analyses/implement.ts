import type { OnProgress } from '../common/progress';
import type { Superimposition } from '../shape/Superimposition';
import type { Analysis, Study } from '../study/schema';
import type { Definition, Fields, SettingsOf } from './Definition';
import type { CaptionedPlot, Description, Finding, FindingContext } from './Finding';
import { type Inputs, loadInputs, RememberedResults } from './inputs';
import { noteEstimatesOnPlot, noteEstimatesOnTable } from './presentation/estimates';
import { tooFewPermutations } from './presentation/wording';
import type { ScriptContext } from './r/rText';
import { settingsOf } from './savedAnalysis';

/** What a kind of analysis does, given its settings. None of it runs in the page. */
export interface Implementation<Settings, Result extends { warnings: string[] }> {
  /** The result is shared between callers: nothing may change it. */
  compute(settings: Settings, inputs: Inputs): Result;
  describe(result: Result, context: FindingContext): Description;
  plots(result: Result, context: FindingContext, settings: Settings): CaptionedPlot[];
  /** What `analyze --json` prints. These field names are kept for ever. */
  json(result: Result): object;
  /** The lines of R that repeat it, using what the script's opening defines. */
  script(result: Result, context: ScriptContext, settings: Settings): string[];
  /** What asking for it by flags does to the whole study, beyond adding the analysis. */
  whenFlagged?(study: Study, settings: Settings, subset: string | null): PreparedStudy;
}

export interface PreparedStudy {
  study: Study;
  warnings: string[];
}

/** An analysis that has been computed, and the forms in which it can be given. */
export interface ComputedAnalysis {
  /** Within the analysis's subset. */
  study: Study;
  fit: Superimposition;
  result: object;
  finding(): Finding;
  json(): object;
  script(context: Pick<ScriptContext, 'names' | 'addFile'>): string[];
}

/** A kind with its own types hidden, so that all kinds fit in one table. */
export interface Runner {
  run(study: Study, analysis: Analysis, onProgress?: OnProgress): ComputedAnalysis;
  whenFlagged(study: Study, analysis: Analysis): PreparedStudy;
}

/** Makes something that may warn, and returns it with those warnings that are not `known`. */
function collecting<Value>(
  { study, fit }: Inputs,
  known: readonly string[],
  make: (context: FindingContext) => Value,
): [Value, string[]] {
  const warnings = new Set<string>();
  const warn = (warning: string | null): void => {
    if (warning !== null && !known.includes(warning)) warnings.add(warning);
  };
  return [make({ study, fit, warn }), [...warnings]];
}

/** Joins a kind's definition to its implementation. */
export function implement<Own extends Fields, Result extends { warnings: string[] }>(
  definition: Definition<Own>,
  kind: Implementation<SettingsOf<Definition<Own>>, Result>,
): Runner {
  const remembered = new RememberedResults<Result>();

  function run(study: Study, analysis: Analysis, onProgress?: OnProgress): ComputedAnalysis {
    const settings = settingsOf(analysis, definition);
    const needs = definition.needs(settings);
    const inputs = loadInputs(study, needs, onProgress);
    const { fit } = inputs;
    const decisive = Object.entries(settings).filter(
      ([name]) => !definition.fields[name].displayOnly,
    );
    const result = remembered.get(inputs, decisive, () => kind.compute(settings, inputs));

    function finding(): Finding {
      const [description, added] = collecting(inputs, result.warnings, (context) => {
        if (needs.permutations) context.warn(tooFewPermutations(study));
        return kind.describe(result, context);
      });
      const warnings = [...result.warnings, ...added];
      return {
        ...description,
        warnings,
        tables: description.tables.map((table) => noteEstimatesOnTable(table, fit)),
        plots() {
          const [plots, more] = collecting(inputs, warnings, (context) =>
            kind.plots(result, context, settings),
          );
          return { plots: plots.map((plot) => noteEstimatesOnPlot(plot, fit)), warnings: more };
        },
      };
    }

    return {
      study,
      fit,
      result,
      finding,
      json: () => kind.json(result),
      script: (context) => kind.script(result, { ...context, study, fit }, settings),
    };
  }

  return {
    run,
    whenFlagged: (study, analysis) =>
      kind.whenFlagged?.(study, settingsOf(analysis, definition), analysis.subset) ?? {
        study,
        warnings: [],
      },
  };
}
