import type { Superimposition } from '../../shape/Superimposition';
import { parseFormula, type Term, type Variable } from '../../study/formula';
import type { Study } from '../../study/schema';

/** What a part of the script is written from. */
export interface ScriptContext {
  /** Within the subset that the script has last read. */
  study: Study;
  fit: Superimposition;
  /** The R name of each classifier. */
  names: Map<string, string>;
  /** Puts a file beside the script, and returns its name as an R string. */
  addFile: (name: string, text: string) => string;
}

/** Any text as an R string, in ASCII, so that it means the same in every locale and stays text. */
export function rString(text: string): string {
  const escaped = text.replace(/[^ !#-[\]-~]/gu, (character) => {
    const code = character.codePointAt(0) ?? 0;
    if (character === '"' || character === '\\') return `\\${character}`;
    // R's strings can hold neither a null nor half of a surrogate pair.
    const usable = code === 0 || (code >= 0xd800 && code <= 0xdfff) ? 0xfffd : code;
    return `\\U{${usable.toString(16)}}`;
  });
  return `"${escaped}"`;
}

/** Any text as a comment of one line, so that none of it can become code. */
export function rComment(text: string): string {
  return `# ${rString(text).slice(1, -1)}`;
}

/** `c(1, 2, 3)`. */
export function rVector(items: readonly (string | number)[]): string {
  return `c(${items.join(', ')})`;
}

/** A matrix of landmark numbers, counted from 1 as R counts. */
export function rIndexMatrix(rows: readonly (readonly number[])[]): string {
  return `rbind(${rows.map((row) => rVector(row.map((index) => index + 1))).join(', ')})`;
}

/** Words of R, and names that the script or geomorph uses. */
const TAKEN = new Set(
  [
    'if else repeat while function for in next break TRUE FALSE NULL Inf NaN NA',
    'NA_integer_ NA_real_ NA_character_ NA_complex_ T F Y id size Csize coords shape grouping.',
  ].flatMap((line) => line.split(' ')),
);

/** A safe and distinct R name for each classifier, as near to its own as can be. */
export function rNames(classifiers: readonly string[]): Map<string, string> {
  const used = new Set(TAKEN);
  return new Map(
    classifiers.map((classifier) => {
      const plain = classifier.normalize('NFD').replace(/\p{M}/gu, '').replace(/\W+/g, '_');
      let name = /^[a-z]/i.test(plain) ? plain : `x${plain}`;
      while (used.has(name)) name += '_';
      used.add(name);
      return [classifier, name];
    }),
  );
}

/** A variable of a formula, in those names. */
function rVariable({ classifier, transform }: Variable, names: Map<string, string>): string {
  const name = classifier === null ? 'size' : (names.get(classifier) ?? 'NULL');
  return transform ? `${transform}(${name})` : name;
}

/** The right-hand side of a formula, in those names. */
export function rTerms(terms: readonly Term[], names: Map<string, string>): string {
  return terms
    .map((term) => term.map((variable) => rVariable(variable, names)).join(':'))
    .join(' + ');
}

/** The same, from a formula's text. */
export function rFormula(text: string, { names }: ScriptContext): string {
  return rTerms(parseFormula(text), names);
}

/** The arguments that give a test the study's permutations. */
export const R_TESTS = 'iter = permutations, seed = seed, print.progress = FALSE';

/** The fit of shape on these terms. */
export function rModel(terms: string, data = 'analysed'): string {
  return `procD.lm(shape ~ ${terms}, data = ${data}, SS.type = "I", ${R_TESTS})`;
}

/** The factor whose levels are the combinations of these columns of a table. */
export function rGroups(table: string, by: readonly string[], { names }: ScriptContext): string {
  return `interaction(${table}[${rVector(by.map((name) => `"${names.get(name)}"`))}], drop = TRUE)`;
}
