import type * as z from 'zod';

import type { OnProgress } from '../common/progress';
import type { Study } from '../study/schema';
import { shownStudy } from '../study/subsets';
import type { PathAccess } from './disk/PathAccess';
import type { Host } from './Host';
import type { DocumentOptions, OpenDocument } from './project/OpenDocument';

export interface RunningCall {
  abort: AbortController;
  progress: number;
}

/** What methods may use of the workbench, which itself depends on all of them. */
export interface WorkbenchState {
  readonly host: Host;
  readonly access: PathAccess;
  readonly calls: ReadonlyMap<string, RunningCall>;
  readonly recoveryFolder: string;
  /** Files named on the command line or by the desktop, until the page takes them. */
  readonly pathsToOpen: string[];
  /** Where file choosers start. */
  lastFolder: string | null;
  opened: OpenDocument | null;
  /** The open document; it throws if there is none. */
  readonly document: OpenDocument;
  /** Replaces the open study. The page has already asked about unsaved work. */
  open(study: Study, options?: DocumentOptions): Promise<void>;
}

export interface JobContext {
  /** The open study as it stood when the call arrived. */
  study: Study;
  onProgress: OnProgress;
}

export interface MethodContext extends JobContext {
  workbench: WorkbenchState;
  /** Makes an edited `study` the open one. Refuses if that would undo an edit made since the call arrived. */
  commit: (study: Study, label: string) => void;
  /** Opens another study, with the same refusal. */
  open: (study: Study, options?: DocumentOptions) => Promise<void>;
  /** Runs a job in a worker thread; several at once share the cores. It is cancelled with the call. */
  run: <Args, Result>(
    job: Work<Args, Result>,
    args: Args,
    options?: { onProgress?: OnProgress },
  ) => Promise<Result>;
}

export interface Work<Args, Result> {
  work: (args: Args, context: JobContext) => Result | Promise<Result>;
}

export interface Job<Schema extends z.ZodType, Result> extends Work<z.output<Schema>, Result> {
  schema: Schema;
}

export interface Method<Schema extends z.ZodType, Result> {
  schema: Schema;
  handle: (args: z.output<Schema>, context: MethodContext) => Result | Promise<Result>;
}

/** A computation on the open study that the page may ask for. It runs in a worker thread. */
export function job<Schema extends z.ZodType, Result>(
  schema: Schema,
  work: Job<Schema, Result>['work'],
): Job<Schema, Result> {
  return { schema, work };
}

/**
 * A job that only methods can run, so it may take paths that they have checked. A `study` field
 * in its result travels back as patches, and keeps the identity of all that the job left alone.
 */
export function privateJob<Args, Result>(work: Work<Args, Result>['work']): Work<Args, Result> {
  return { work };
}

/** A job for Shapes, Deform or Warps, which sees the study within the subset that they show. */
export function viewJob<Schema extends z.ZodType, Result>(
  schema: Schema,
  work: Job<Schema, Result>['work'],
): Job<Schema, Result> {
  return job(schema, (args, context) =>
    work(args, { ...context, study: shownStudy(context.study) }),
  );
}

/** Something the page may ask for that needs files or changes the study. It must not compute long. */
export function method<Schema extends z.ZodType, Result>(
  schema: Schema,
  handle: Method<Schema, Result>['handle'],
): Method<Schema, Result> {
  return { schema, handle };
}

export type Operation =
  | Work<never, unknown>
  | (Work<never, unknown> & { schema: z.ZodType })
  | { schema: z.ZodType; handle: (args: never, context: MethodContext) => unknown };
