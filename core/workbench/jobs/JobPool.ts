import { availableParallelism } from 'node:os';

import type { Outcome } from '../../common/outcome';
import { Cancelled } from '../../common/progress';
import { diffStudies, EMPTY_STUDY, paginate } from '../../study/patches/patch';
import type { Study } from '../../study/schema';
import { type JobRequest, JobThread } from './JobThread';

const MOST_CORES = 8;

/** How many jobs can compute at once. */
const CORES = Math.min(availableParallelism(), MOST_CORES);

/** About what it takes to send a thread one page of a study. */
const MS_PER_PAGE = 8;

/** Worker threads, started as they are needed and replaced when they die. */
export class JobPool {
  #threads: JobThread[];
  readonly #busy = new Set<JobThread>();
  readonly #waiting = new Set<() => void>();

  constructor(private readonly workerFile: string) {
    this.#threads = [new JobThread(workerFile)];
  }

  async run(request: JobRequest): Promise<Outcome> {
    const patience = this.#patience(request.study);
    if (patience > 0) await this.#release(patience);
    let thread = this.#claim();
    while (!thread) {
      await this.#release();
      thread = this.#claim();
    }
    try {
      if (request.signal.aborted) throw new Cancelled();
      return await thread.run(request);
    } finally {
      this.#busy.delete(thread);
      for (const wake of this.#waiting) wake();
    }
  }

  async close(): Promise<void> {
    await Promise.all(this.#threads.map((thread) => thread.stop()));
  }

  /** Resolves when a thread finishes its job, or after `most` milliseconds. */
  #release(most?: number): Promise<void> {
    return new Promise((resolve) => {
      const wake = (): void => {
        clearTimeout(timer);
        this.#waiting.delete(wake);
        resolve();
      };
      const timer = most === undefined ? undefined : setTimeout(wake, most);
      this.#waiting.add(wake);
    });
  }

  /**
   * How long to wait for a busy thread that has the study: as long as copying it to another takes.
   */
  #patience(study: Study): number {
    const idle = this.#idle();
    if (this.#busy.size === 0 || idle === this.#threads[0]) return 0;
    const pages = paginate(diffStudies(idle?.mirrored ?? EMPTY_STUDY, study));
    return MS_PER_PAGE * (pages.length - 1);
  }

  /** The first idle thread, because it is the likeliest to remember earlier results. */
  #idle(): JobThread | undefined {
    this.#threads = this.#threads.filter(({ alive }) => alive);
    return this.#threads.find((each) => !this.#busy.has(each));
  }

  #claim(): JobThread | undefined {
    let thread = this.#idle();
    // One more than the cores, so that a quick job need not wait behind a long shared one.
    if (!thread && this.#threads.length <= CORES) {
      thread = new JobThread(this.workerFile);
      this.#threads.push(thread);
    }
    if (thread) this.#busy.add(thread);
    return thread;
  }
}
