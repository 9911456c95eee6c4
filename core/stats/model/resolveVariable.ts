import { InputError } from '../../common/InputError';
import { listed } from '../../common/words';
import { type Grouping, groupSpecimens, requiredValues } from '../../shape/groupSpecimens';
import { comparableSizes } from '../../shape/size/sizeRegression';
import { type Superimposition, UnusableSpecimens } from '../../shape/Superimposition';
import { holdsNumbers, numberIn } from '../../study/classifiers';
import { parseFormula, termLabel, type Variable, variableText } from '../../study/formula';
import type { Specimen } from '../../study/schema';

/** A number for every specimen. */
export interface Covariate {
  kind: 'covariate';
  label: string;
  variable: Variable;
  values: Float64Array;
  /** Before the logarithm or root was taken. */
  raw: Float64Array;
}

/** A group for every specimen. */
export interface Factor extends Grouping {
  kind: 'factor';
  label: string;
  classifiers: string[];
}

/** The groups that these classifiers make; there must be two or more. */
export function resolveFactor(specimens: readonly Specimen[], by: readonly string[]): Factor {
  const grouping = groupSpecimens(specimens, by);
  const label = by.join(' × ');
  if (grouping.levels.length < 2) {
    throw new InputError(
      `Every analysed specimen has the same ${label} (${grouping.levels[0]}), so there is only ` +
        'one group and nothing to compare. Choose another classifier.',
    );
  }
  return { kind: 'factor', label, classifiers: [...by], ...grouping };
}

function numbersOf(specimens: readonly Specimen[], classifier: string): Float64Array {
  const values = requiredValues(specimens, classifier);
  const numbers = values.map(numberIn);
  const odd = specimens.flatMap(({ id }, i) =>
    numbers[i] === null ? `“${values[i]}” (${id})` : [],
  );
  if (odd.length === 0) return Float64Array.from(numbers, (number) => number ?? 0);
  const asGroups = variableText({ classifier, transform: 'factor' });
  throw new InputError(
    `“${classifier}” is used as a number, but holds ${listed(odd, 3)}. Correct the values, using ` +
      `a decimal point, or write ${asGroups} in a model to treat them as groups.`,
  );
}

/** The values of a numeric variable, which must vary. */
function resolveCovariate(fit: Superimposition, variable: Variable): Covariate {
  const { classifier, transform } = variable;
  const label = termLabel([variable]);
  if (transform === 'factor') {
    throw new InputError(`${variableText(variable)} names groups, and a number is needed here.`);
  }
  const raw = classifier === null ? comparableSizes(fit) : numbersOf(fit.specimens, classifier);
  const values = transform ? raw.map(Math[transform]) : raw;
  const outside = fit.specimens.flatMap(({ id }, i) =>
    Number.isFinite(values[i]) ? [] : `${raw[i]} for ${id}`,
  );
  if (outside.length > 0) {
    throw new UnusableSpecimens(
      `${label} needs positive values, but ${classifier} is ${listed(outside, 3)}. ` +
        `Use ${classifier} as it is, or exclude those specimens.`,
      fit.specimens.filter((_, i) => !Number.isFinite(values[i])),
      { inClassifiers: true },
    );
  }
  if (raw.every((value) => Math.abs(value - raw[0]) <= 1e-11 * Math.abs(raw[0]))) {
    throw new InputError(
      `Every analysed specimen has the same ${classifier ?? 'size'}, so it can explain nothing. ` +
        'Choose another variable.',
    );
  }
  return { kind: 'covariate', label, variable, values, raw };
}

/** A covariate written as in a formula: "log(size)", "age". */
export function namedCovariate(fit: Superimposition, text: string): Covariate {
  const variables = parseFormula(text).flat();
  if (variables.length !== 1) {
    throw new InputError(`Expected one variable, such as log(size), but got “${text}”.`);
  }
  return resolveCovariate(fit, variables[0]);
}

/** As in R, a column of numbers is a covariate and any other is a factor. */
export function resolveVariable(fit: Superimposition, variable: Variable): Covariate | Factor {
  const { classifier, transform } = variable;
  if (classifier === null) return resolveCovariate(fit, variable);
  const isFactor = transform ? transform === 'factor' : !holdsNumbers(fit.specimens, classifier);
  return isFactor ? resolveFactor(fit.specimens, [classifier]) : resolveCovariate(fit, variable);
}
