import { untrack } from 'svelte';

import { type Failure, failureOf } from '../../core/common/outcome';
import { Cancelled } from '../../core/common/progress';
import { subsetNamed } from '../../core/study/subsets';
import type { ApiArgs, ApiName, ApiResult } from '../../core/workbench/Api';
import { call } from './api';
import { yieldToBrowser } from './scheduling.svelte';
import { session } from './session.svelte';

/** Returned instead of arguments when there is nothing to ask yet. */
export const SKIP = Symbol('skip');

export interface QueryOptions {
  /** The parts of the study that the answer depends on, compared by identity. Default: all of it. */
  dependsOn?: () => unknown[];
}

/** The answer to a question about the study, kept up to date. Show it with `Result.svelte`. */
export class Query<Value> {
  /** The latest answer; while `pending`, that to the previous question. */
  value: Value | undefined = $state.raw();
  failure: Failure | null = $state.raw(null);
  pending = $state(false);
  progress = $state(0);

  #latest: ((signal: AbortSignal) => Promise<Value>) | null = null;
  #running: AbortController | null = null;
  #again = false;

  /** One question runs at a time: a newer one cancels it, and only the newest waits. */
  ask(question: ((signal: AbortSignal) => Promise<Value>) | null): void {
    this.#latest = question;
    this.#again = true;
    if (this.#running) this.#running.abort();
    else void this.#run();
  }

  cancel(): void {
    this.#again = false;
    this.#running?.abort();
  }

  retry(): void {
    this.ask(this.#latest);
  }

  async #run(): Promise<void> {
    while (this.#again) {
      this.#again = false;
      const { signal } = (this.#running = new AbortController());
      Object.assign(this, { pending: this.#latest !== null, progress: 0 });
      try {
        const value = await this.#latest?.(signal);
        // Receiving a large answer and showing it are each long enough for a task of their own.
        if (value !== undefined) await yieldToBrowser();
        // A result that arrives after Cancel may be out of date, so it is discarded.
        if (signal.aborted && !this.#again) throw new Cancelled('The calculation was cancelled.');
        this.value = value;
        this.failure = null;
      } catch (error) {
        if (this.#again && error instanceof Cancelled) continue;
        // An old answer beside new settings would be a wrong one.
        this.value = undefined;
        this.failure = failureOf(error);
      }
    }
    this.#running = null;
    this.pending = false;
  }
}

/** What every analysis of the aligned shapes depends on. */
export function alignedShapes(): unknown[] {
  return [session.specimens, session.scheme, session.settings.superimposition];
}

/** The same, for the shapes of a subset. */
export function shapesWithin(subset: string | null): unknown[] {
  return [...alignedShapes(), subset, JSON.stringify(subsetNamed(session.study, subset))];
}

/** The same, for the subset that Shapes, Deform and Warps show. */
export function shownShapes(): unknown[] {
  return shapesWithin(session.settings.shapes.subset);
}

/** Asks the workbench now, and again whenever the arguments or the study change. */
export function query<Name extends ApiName>(
  name: Name,
  args: () => ApiArgs<Name> | typeof SKIP,
  { dependsOn = () => [session.study] }: QueryOptions = {},
): Query<ApiResult<Name>> {
  const result = new Query<ApiResult<Name>>();
  const onProgress = (share: number): void => void (result.progress = share);
  let asked: unknown[] = [];
  $effect(() => {
    const given = args();
    const plain = given === SKIP ? SKIP : ($state.snapshot(given) as ApiArgs<Name>);
    const inputs = [plain === SKIP ? SKIP : JSON.stringify(plain), ...dependsOn()];
    if (inputs.length === asked.length && inputs.every((each, i) => each === asked[i])) return;
    asked = inputs;
    untrack(() =>
      result.ask(plain === SKIP ? null : (signal) => call(name, plain, { signal, onProgress })),
    );
  });
  $effect(() => () => result.cancel());
  return result;
}
