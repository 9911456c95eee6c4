import type * as z from 'zod';

import { deform } from './features/deform';
import { digitising } from './features/digitising';
import { editing } from './features/editing';
import { exporting } from './features/exporting';
import { files } from './features/files';
import { importing } from './features/importing';
import { meshes } from './features/meshes';
import { outlining } from './features/outlining';
import { projects } from './features/projects';
import { reporting } from './features/reporting';
import { shapes } from './features/shapes';
import { statistics } from './features/statistics';
import type { Job, Method, Operation } from './operation';

const table = {
  ...files,
  ...projects,
  ...editing,
  ...importing,
  ...digitising,
  ...outlining,
  ...shapes,
  ...deform,
  ...statistics,
  ...meshes,
  ...exporting,
  ...reporting,
};

type Table = typeof table;
type PublicName = { [Name in keyof Table]: Table[Name] extends { schema: unknown } ? Name : never };

type Signature<Entry> = Entry extends
  Job<infer Schema, infer Result> | Method<infer Schema, infer Result>
  ? { args: z.input<Schema>; result: Awaited<Result> }
  : never;

export type ApiName = PublicName[keyof Table];
export type ApiArgs<Name extends ApiName> = Signature<Table[Name]>['args'];
export type ApiResult<Name extends ApiName> = Signature<Table[Name]>['result'];

/** All that the page can ask of the workbench, whichever host carries the calls. */
export type Api = { [Name in ApiName]: (args: ApiArgs<Name>) => Promise<ApiResult<Name>> };

export const operations: ReadonlyMap<string, Operation> = new Map(Object.entries(table));
