import { setMaxListeners } from 'node:events';
import { join } from 'node:path';

import * as z from 'zod';

import { InputError } from '../common/InputError';
import { failureOf, type Outcome, unwrap } from '../common/outcome';
import { Cancelled } from '../common/progress';
import { EMPTY_STUDY } from '../study/patches/patch';
import type { Study } from '../study/schema';
import { operations } from './Api';
import { PathAccess } from './disk/PathAccess';
import type { Host } from './Host';
import { JobPool } from './jobs/JobPool';
import type { MethodContext, Operation, RunningCall, WorkbenchState } from './operation';
import { type DocumentOptions, OpenDocument } from './project/OpenDocument';

const callSchema = z.object({ id: z.string(), name: z.string(), args: z.unknown().optional() });

/** What a host carries from the page. The id lets the page follow and cancel the call. */
export type Call = z.output<typeof callSchema>;

/** The one implementation of the Api: the open study, the chosen paths and the worker threads. */
export class Workbench implements WorkbenchState {
  readonly access = new PathAccess();
  readonly calls = new Map<string, RunningCall>();
  readonly recoveryFolder: string;
  readonly pathsToOpen: string[] = [];
  lastFolder: string | null = null;
  opened: OpenDocument | null = null;
  readonly #pool: JobPool | null;
  readonly #names = new Map<Operation, string>([...operations].map(([name, each]) => [each, name]));

  constructor(readonly host: Host) {
    this.recoveryFolder = join(host.dataFolder, 'recovery');
    this.#pool = host.workerFile === null ? null : new JobPool(host.workerFile);
  }

  get document(): OpenDocument {
    if (!this.opened) throw new InputError('No study is open.');
    return this.opened;
  }

  async open(study: Study, options: DocumentOptions = {}): Promise<void> {
    const previous = this.opened;
    this.opened = new OpenDocument(study, this.recoveryFolder, options);
    await previous?.recovery.keep(null);
  }

  /** Asks the page to open a file that the user named outside it. */
  offer(path: string): void {
    this.access.allowReading(path);
    this.pathsToOpen.push(path);
  }

  /** Answers one call from the page. Never rejects. */
  async answer(message: unknown): Promise<Outcome> {
    const call = callSchema.safeParse(message).data;
    const operation = call && operations.get(call.name);
    if (!call || !operation || !('schema' in operation)) {
      return { failure: { kind: 'fault', message: 'The workbench has no such method.' } };
    }
    const running = { abort: new AbortController(), progress: 0 };
    setMaxListeners(0, running.abort.signal);
    this.calls.set(call.id, running);
    try {
      const parsed = operation.schema.safeParse(call.args);
      if (!parsed.success) throw new Error(`${call.name}: ${z.prettifyError(parsed.error)}`);
      const args = parsed.data as never;
      const context = this.#contextFor(running);
      if ('handle' in operation) return { value: await operation.handle(args, context) };
      if (!this.#pool) return { value: await operation.work(args, context) };
      const { study, onProgress } = context;
      const { signal } = running.abort;
      return await this.#pool.run({
        name: call.name,
        args,
        forPage: true,
        study,
        signal,
        onProgress,
      });
    } catch (error) {
      running.abort.abort();
      return { failure: failureOf(error) };
    } finally {
      this.calls.delete(call.id);
    }
  }

  /** Stops the threads. Unsaved work stays in its recovery file. */
  async close(): Promise<void> {
    await Promise.all([this.opened?.flush(), this.#pool?.close()]);
  }

  #contextFor(running: RunningCall): MethodContext {
    const { signal } = running.abort;
    const study = this.opened?.study ?? EMPTY_STUDY;
    const reportProgress = (share: number): void => {
      if (signal.aborted) throw new Cancelled();
      running.progress = share;
    };
    // One page waits for its own calls, but the tabs of a browser do not wait for each other.
    const requireUnchanged = (): void => {
      if ((this.opened?.study ?? EMPTY_STUDY) === study) return;
      throw new InputError('The study was changed meanwhile in another tab. Try again.');
    };
    return {
      workbench: this,
      study,
      commit: (edited, label) => {
        requireUnchanged();
        this.document.commit(edited, label);
      },
      open: (other, options) => {
        requireUnchanged();
        return this.open(other, options);
      },
      onProgress: reportProgress,
      run: async (job, args, { onProgress = reportProgress } = {}) => {
        const name = this.#names.get(job);
        if (name === undefined) throw new Error('A job must be listed among the operations');
        if (!this.#pool) return job.work(args, { study, onProgress });
        const outcome = await this.#pool.run({
          name,
          args,
          forPage: false,
          study,
          signal,
          onProgress,
        });
        return unwrap(outcome) as Awaited<ReturnType<typeof job.work>>;
      },
    };
  }
}
