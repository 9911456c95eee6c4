import { setImmediate as yieldToEvents } from 'node:timers/promises';
import { MessageChannel, type MessagePort, Worker } from 'node:worker_threads';

import { messageOf, type Outcome } from '../../common/outcome';
import { Cancelled, type OnProgress } from '../../common/progress';
import { pack, unpack } from '../../study/patches/packedPatch';
import { applyPatch, diffStudies, EMPTY_STUDY, paginate } from '../../study/patches/patch';
import type { Study } from '../../study/schema';
import { answerOrders, imageRunner, lineThrough } from '../images/imageTasks';
import {
  CANCELLED,
  type FromWorker,
  type JobOrder,
  PROGRESS,
  PROGRESS_STEPS,
  type ToWorker,
} from './messages';

const POLL_MS = 50;

/** How long a cancelled job may take to notice before its thread is stopped. */
const GRACE_MS = 1500;

export interface JobRequest extends Omit<JobOrder, 'signal'> {
  study: Study;
  signal: AbortSignal;
  onProgress: OnProgress;
}

/** Only the main thread can reach the image process, so it passes on the orders of the others. */
function portToImageProcess(): MessagePort | undefined {
  const run = imageRunner();
  if (!run) return undefined;
  const { port1, port2 } = new MessageChannel();
  answerOrders(lineThrough(port1), run);
  port1.unref();
  return port2;
}

/** One worker thread, which keeps a copy of the study and runs one job at a time. */
export class JobThread {
  alive = true;
  readonly #worker: Worker;
  #mirrored = EMPTY_STUDY;
  #death: unknown = 'it was stopped';

  constructor(workerFile: string) {
    const imagePort = portToImageProcess();
    this.#worker = new Worker(workerFile, {
      workerData: { imagePort },
      transferList: imagePort ? [imagePort] : [],
    });
    this.#worker.on('error', (error) => (this.#death = error));
    this.#worker.on('exit', () => (this.alive = false));
    this.#worker.unref();
  }

  /** The study that it holds. */
  get mirrored(): Study {
    return this.#mirrored;
  }

  async run(request: JobRequest): Promise<Outcome> {
    const { name, args, forPage, study, signal, onProgress } = request;
    for (const patch of paginate(diffStudies(this.#mirrored, study))) {
      this.#send({ patch: pack(patch) });
      await yieldToEvents();
    }
    this.#mirrored = study;
    if (signal.aborted) throw new Cancelled();

    const shared = new Int32Array(new SharedArrayBuffer(8));
    let deadline: NodeJS.Timeout | undefined;
    const cancel = (): void => {
      Atomics.store(shared, CANCELLED, 1);
      deadline = setTimeout(() => void this.stop(), GRACE_MS);
    };
    signal.addEventListener('abort', cancel);
    const poll = setInterval(() => {
      if (!signal.aborted) onProgress(Atomics.load(shared, PROGRESS) / PROGRESS_STEPS);
    }, POLL_MS);
    try {
      this.#send({ name, args, forPage, signal: shared });
      return await this.#answer(request);
    } finally {
      signal.removeEventListener('abort', cancel);
      clearTimeout(deadline);
      clearInterval(poll);
    }
  }

  async stop(): Promise<void> {
    this.alive = false;
    await this.#worker.terminate();
  }

  #send(message: ToWorker): void {
    this.#worker.postMessage(message);
  }

  #answer({ study, signal }: JobRequest): Promise<Outcome> {
    return new Promise((resolve) => {
      let returned: Study | undefined;
      const finish = (outcome: Outcome): void => {
        this.#worker.off('message', onMessage).off('exit', onExit).unref();
        resolve(outcome);
      };
      const onMessage = (message: FromWorker): void => {
        if ('patch' in message) {
          returned = applyPatch(returned ?? study, unpack(message.patch));
          this.#send({ received: true });
        } else if (returned && 'value' in message.outcome) {
          this.#mirrored = returned;
          finish({ value: Object.assign({}, message.outcome.value, { study: returned }) });
        } else finish(message.outcome);
      };
      const onExit = (): void => {
        const message = `The calculation ended unexpectedly: ${messageOf(this.#death)}`;
        finish({ failure: { kind: signal.aborted ? 'cancelled' : 'fault', message } });
      };
      this.#worker.on('message', onMessage).on('exit', onExit);
      if (!this.alive) onExit();
    });
  }
}
