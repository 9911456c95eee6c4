import type { ClassifierField, ClassifiersField, LevelPairField } from './fields/classifierFields';
import type { Field } from './fields/Field';
import type { FormulaField, VariableField, VariablesField } from './fields/formulaFields';
import type { AxesField, CountField, NumberField, SwitchField } from './fields/plainFields';
import type { PointsField } from './fields/pointFields';

export type AnyField =
  | ClassifierField
  | ClassifiersField
  | LevelPairField
  | FormulaField
  | VariableField
  | VariablesField
  | PointsField
  | NumberField
  | CountField
  | SwitchField
  | AxesField;

export type Fields = Record<string, AnyField>;

export type ValueOf<Each> = Each extends Field<infer Value> ? Value : never;
type ValuesOf<Own extends Fields> = { [Name in keyof Own]: ValueOf<Own[Name]> };

/** What an analysis is computed from. `inputs.ts` loads it, and remembers results by it. */
export interface Needs {
  /**
   * `single` specimens are neither averaged nor corrected for size, `uncorrected` shapes may be
   * averages, and `final` shapes have had every step that the study's settings ask for.
   */
  shapes: 'single' | 'uncorrected' | 'final';
  permutations: boolean;
  /** Whether it works on points, so that Fourier coefficients cannot take their place. */
  landmarks?: boolean;
}

/** A kind of analysis as the page, the command line and the project file know it. */
export interface Definition<Own extends Fields = Fields> {
  /** Its heading in a report. */
  title: string;
  /** A word or two, for its tab. */
  shortTitle: string;
  /** What it answers, in the biologist's words. */
  question: string;
  /** What to do while it is not `ready`. */
  prompt: string;
  /** In the order of the form and of the command line's help. */
  fields: Own;
  /** Whether the settings say what to analyse. Until then it is in no report or export. */
  ready(settings: ValuesOf<Own>): boolean;
  /** Fields that the other settings make idle. They are hidden and not checked. */
  unused?(settings: ValuesOf<Own>): string[];
  needs(settings: ValuesOf<Own>): Needs;
}

export type SettingsOf<Kind extends { fields: Fields }> = ValuesOf<Kind['fields']>;

/** Gives a definition's functions the types of its own fields. */
export function defineAnalysis<Own extends Fields>(definition: Definition<Own>): Definition<Own> {
  return definition;
}
