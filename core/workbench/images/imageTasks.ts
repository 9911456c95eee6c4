import { failureOf, type Outcome, unwrap } from '../../common/outcome';

export interface ImageOrder {
  task: string;
  args: unknown[];
}

export type ImageRunner = (order: ImageOrder) => Promise<unknown>;

/** One end of a line to another thread or process. */
export interface Line {
  send(message: object): void;
  onMessage(listener: (message: never) => void): void;
}

let elsewhere: ImageRunner | undefined;

/** From now on, this thread's image tasks go to `runner`. */
export function sendImageTasksTo(runner: ImageRunner | undefined): void {
  elsewhere = runner;
}

/** Where this thread's image tasks go, unless it does them itself. */
export function imageRunner(): ImageRunner | undefined {
  return elsewhere;
}

/**
 * Wraps a function that uses sharp, so that it runs in the image process where there is one.
 * `imageWorker.ts` must list it under the same name.
 */
export function imageTask<Args extends unknown[], Result>(
  task: string,
  work: (...args: Args) => Promise<Result>,
): (...args: Args) => Promise<Result> {
  return (...args) => (elsewhere ? (elsewhere({ task, args }) as Promise<Result>) : work(...args));
}

/** Answers the orders that come down a line. */
export function answerOrders(line: Line, run: ImageRunner): void {
  line.onMessage(({ id, ...order }: ImageOrder & { id: number }) => {
    run(order)
      .then((value) => line.send({ id, outcome: { value } }))
      .catch((error: unknown) => line.send({ id, outcome: { failure: failureOf(error) } }));
  });
}

/** Sends orders down a line. `abandon` fails those that have had no answer. */
export function orderThrough(line: Line): { run: ImageRunner; abandon: (why: Error) => void } {
  const waiting = new Map<number, { resolve(outcome: Outcome): void; reject(why: Error): void }>();
  let serial = 0;
  line.onMessage(({ id, outcome }: { id: number; outcome: Outcome }) => {
    waiting.get(id)?.resolve(outcome);
  });
  return {
    run: (order) => {
      const id = serial++;
      return new Promise<Outcome>((resolve, reject) => {
        waiting.set(id, { resolve, reject });
        line.send({ id, ...order });
      })
        .then(unwrap)
        .finally(() => waiting.delete(id));
    },
    abandon: (why) => waiting.forEach(({ reject }) => reject(why)),
  };
}

/** A `MessagePort`, or anything that works as one. */
export interface Port {
  postMessage(message: unknown): void;
  on(event: string, listener: (message: unknown) => void): unknown;
}

export function lineThrough(port: Port): Line {
  return {
    send: (message) => port.postMessage(message),
    onMessage: (listener) => void port.on('message', (message) => listener(message as never)),
  };
}
