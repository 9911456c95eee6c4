// The flags of each kind of analysis come from its fields.
import { type Command, InvalidArgumentError, Option } from 'commander';

import type { Field, FieldValues } from '../../analyses/fields/Field';
import { type Kind, KIND_NAMES, KINDS } from '../../analyses/kinds';
import { InputError } from '../../common/InputError';
import { wholeNumber } from './numberFlags';
import { addStudyFlags, requireTogether, type StudyFlags } from './studyFlags';

/** The flags of `addAnalysisFlags`, as Commander parses them. `flaggedSettings` reads the rest. */
export interface AnalysisFlags extends StudyFlags {
  colourBy?: string;
  permutations?: number;
  seed?: number;
}

type FieldFlag = NonNullable<Field['flag']> & { field: string };

function flagsOf(kind: Kind): FieldFlag[] {
  const fields: [string, Field][] = Object.entries(KINDS[kind].fields);
  return fields.flatMap(([field, { flag }]) => (flag ? { ...flag, field } : []));
}

/** Where Commander keeps a flag's value. */
const attributeOf = (name: string): string => new Option(name).attributeName();

function optionFor(flag: FieldFlag): Option {
  const { name, argument, help, conflicts } = flag;
  const option = new Option(argument === null ? name : `${name} <${argument}>`, help);
  if (conflicts) option.conflicts(attributeOf(conflicts));
  return option.argParser((text) => {
    try {
      return flag.parse(text);
    } catch (error) {
      throw error instanceof InputError ? new InvalidArgumentError(error.message) : error;
    }
  });
}

/** The settings that flags give this kind, or `null` if they do not ask for it. */
export function flaggedSettings(kind: Kind, flags: AnalysisFlags): FieldValues | null {
  const values = new Map<string, unknown>(Object.entries(flags));
  const given = flagsOf(kind).filter(({ name }) => values.get(attributeOf(name)) !== undefined);
  if (!given.some(({ starts }) => starts)) return null;
  return Object.fromEntries(given.map(({ field, name }) => [field, values.get(attributeOf(name))]));
}

/** Adds the flags of a study, and those that say what to analyse. All override a project's settings. */
export function addAnalysisFlags(command: Command): Command {
  const flags = KIND_NAMES.flatMap(flagsOf);
  // In --help, the first analysis comes before the shared flags and the others after them.
  const [commonest, ...others] = flags.map(optionFor);
  addStudyFlags(command)
    .option('--colour-by <column>', 'the classifier that colours figures')
    .addOption(commonest)
    .option(
      '--permutations <n>',
      'permutations for each test (default: 999)',
      wholeNumber(0, 99_999),
    )
    .option('--seed <n>', 'the seed of the permutations (default: 1)', wholeNumber(0, 2 ** 31 - 1));
  for (const option of others) command.addOption(option);
  return requireTogether<FieldValues>(
    command,
    flags.flatMap(({ name, needs }) => (needs ? [[attributeOf(name), attributeOf(needs)]] : [])),
  );
}
