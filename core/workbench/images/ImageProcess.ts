import { fork } from 'node:child_process';
import { basename } from 'node:path';

import { InputError } from '../../common/InputError';
import {
  type ImageOrder,
  type ImageRunner,
  lineThrough,
  orderThrough,
  type Port,
  sendImageTasksTo,
} from './imageTasks';

/** What Electron's utility processes and Node's child processes have in common. */
export interface Child extends Port {
  kill(): unknown;
}

/** A process with work in hand that answers nothing for this long has hung. */
const PATIENCE_MS = 180_000;

class Died extends Error {}

/** Starts the image process under Node. It ends when this process does. */
export function forkImageWorker(file: string): Child {
  const child = fork(file, {
    serialization: 'advanced',
    execArgv: [],
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  });
  return {
    postMessage: (message) => child.send(message as object),
    on(event, listener) {
      child.on(event, listener);
      if (event === 'exit') child.on('error', listener);
    },
    kill: () => child.kill('SIGKILL'),
  };
}

/** Decodes and encodes in a process of its own, which is started when needed and after a crash. */
export class ImageProcess {
  #running: { run: ImageRunner; stop(): void } | undefined;
  /** Settles once every order that a crash cut short has had its second try. */
  #retries: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly start: () => Child,
    private readonly patienceMs = PATIENCE_MS,
  ) {}

  readonly run: ImageRunner = async (order) => {
    await this.#retries;
    try {
      return await this.#send(order);
    } catch (error) {
      if (!(error instanceof Died)) throw error;
      // Any order in hand may have caused the crash, so each is tried again alone.
      const retry = this.#retries.then(() => this.#lastTry(order));
      this.#retries = retry.catch(() => undefined);
      return retry;
    }
  };

  stop(): void {
    this.#running?.stop();
  }

  async #lastTry(order: ImageOrder): Promise<unknown> {
    try {
      return await this.#send(order);
    } catch (error) {
      if (!(error instanceof Died)) throw error;
      const [path] = order.args;
      throw new InputError(
        typeof path === 'string'
          ? `${basename(path)} stopped the image decoder. It may be damaged, or too large for this computer’s memory. Save it again from its source, or scale it down.`
          : 'The image encoder stopped. The picture may be too large for this computer’s memory.',
      );
    }
  }

  #send(order: ImageOrder): Promise<unknown> {
    return (this.#running ??= this.#launch()).run(order);
  }

  #launch(): { run: ImageRunner; stop(): void } {
    const child = this.start();
    const { run, abandon } = orderThrough(lineThrough(child));
    let inHand = 0;
    const forget = (): void => {
      clearTimeout(watchdog);
      if (this.#running === running) this.#running = undefined;
      abandon(new Died());
    };
    const running = {
      run: (order: ImageOrder) => {
        if (inHand++ === 0) watchdog.refresh();
        return run(order).finally(() => {
          inHand -= 1;
          watchdog.refresh();
        });
      },
      stop: () => {
        child.kill();
        forget();
      },
    };
    const watchdog = setTimeout(() => inHand > 0 && running.stop(), this.patienceMs).unref();
    child.on('exit', forget);
    return running;
  }
}

/** Sends all image work to a process that `start` makes. Call it before making the workbench. */
export function isolateImages(start: () => Child): void {
  sendImageTasksTo(new ImageProcess(start).run);
}
