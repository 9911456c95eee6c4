import { InputError } from '../common/InputError';
import type { Table } from '../common/Table';
import type { Block } from './ReportSection';

function reasonOf(error: unknown): string {
  if (error instanceof InputError) return error.message;
  throw error;
}

/** A refusal as a block, so that one bad comparison does not cost a section its other figures. */
export function refusalAsWarning(error: unknown): Block[] {
  return [{ warning: reasonOf(error) }];
}

/** A refusal in the place of the table that it prevented. */
export function refusalAsTable(title: string, error: unknown): Table {
  return { title, columns: ['Not computed'], rows: [[reasonOf(error)]] };
}
