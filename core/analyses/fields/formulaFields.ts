import * as z from 'zod';

import { InputError } from '../../common/InputError';
import { formulaText, parseFormula, type Term } from '../../study/formula';
import { followClassifier, lostClassifier, type Renaming } from '../../study/references';
import type { Study } from '../../study/schema';
import { commaList, type Field, type FieldOptions } from './Field';

/** The terms of a formula, or none if it cannot be read. Running the analysis then says why. */
export function readableTerms(formula: string): Term[] {
  try {
    return parseFormula(formula);
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

function classifiersIn(formula: string): string[] {
  return readableTerms(formula).flatMap((term) => term.flatMap((each) => each.classifier ?? []));
}

/** A formula that the renaming does not concern stays as she typed it. */
function followFormula(formula: string, renaming: Renaming): string {
  if (classifiersIn(formula).every((name) => followClassifier(name, renaming) === name)) {
    return formula;
  }
  return formulaText(
    parseFormula(formula).map((term) =>
      term.map(({ classifier, transform }) => ({
        classifier: classifier && followClassifier(classifier, renaming),
        transform,
      })),
    ),
  );
}

function textOfFormula({ label, flag }: FieldOptions, argument: string): Field<string> {
  return {
    label,
    schema: z.string().default(''),
    flag: flag && { ...flag, argument, parse: (text) => text },
    follow: followFormula,
    lost: (formula, study) => lostClassifier(classifiersIn(formula), study),
  };
}

export interface FormulaField extends Field<string> {
  sort: 'formula';
}

/** A model as in R, such as `log(size) + species * site`. */
export function formulaField(options: FieldOptions): FormulaField {
  return { sort: 'formula', ...textOfFormula(options, 'formula') };
}

export interface VariableField extends Field<string> {
  sort: 'variable';
}

/** One numeric variable of a formula, such as `log(size)`. */
export function variableField(options: FieldOptions): VariableField {
  return { sort: 'variable', ...textOfFormula(options, 'variable') };
}

export interface VariablesField extends Field<string[]> {
  sort: 'variables';
}

/** Any number of numeric variables. */
export function variablesField({ label, flag }: FieldOptions): VariablesField {
  return {
    sort: 'variables',
    label,
    schema: z.array(z.string()).default([]),
    flag: flag && { ...flag, argument: 'variables', parse: commaList },
    follow: (variables, renaming) => variables.map((each) => followFormula(each, renaming)),
    lost: (variables, study: Study) => lostClassifier(variables.flatMap(classifiersIn), study),
  };
}
