import type * as z from 'zod';

import type { Renaming } from '../../study/references';
import type { Study } from '../../study/schema';

/** The command-line flag that sets a field. */
export interface Flag {
  /** Such as `--cva`. */
  name: string;
  help: string;
  /** Whether giving it asks for the analysis. The others only adjust it. */
  starts?: boolean;
  /** The names of other flags. */
  needs?: string;
  conflicts?: string;
}

/** The values of all the fields of one analysis, by name. */
export type FieldValues = Record<string, unknown>;

/** One setting of an analysis. Each sort of field makes these, and has one control in the page. */
export interface Field<Value = unknown> {
  label: string;
  /** It must have a default. */
  schema: z.ZodType<Value>;
  /** A flag without an `argument` is a switch. `parse` throws InputError. */
  flag?: Flag & { argument: string | null; parse(text: string): Value };
  /** It changes only how the result is drawn, so the result is not computed again. */
  displayOnly?: boolean;
  /** Another field, any change of which resets this one. */
  dependsOn?: string;
  /** The value after something that it names has been renamed or removed. */
  follow?(value: Value, renaming: Renaming, others: FieldValues): Value;
  /** What it names that the study no longer has, and the remedy; `null` if nothing. */
  lost?(value: Value, study: Study): string | null;
}

/** What every sort of field is given. */
export interface FieldOptions {
  label: string;
  flag?: Flag;
}

/** The items of a flag such as `--groups species,site`. */
export function commaList(text: string): string[] {
  return text
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean);
}
