import { type MessagePort, parentPort, workerData } from 'node:worker_threads';

import { failureOf } from '../../common/outcome';
import { Cancelled } from '../../common/progress';
import { seal } from '../../common/sealed';
import { pack, unpack } from '../../study/patches/packedPatch';
import { applyPatch, diffStudies, EMPTY_STUDY, paginate } from '../../study/patches/patch';
import type { Study } from '../../study/schema';
import { operations } from '../Api';
import { lineThrough, orderThrough, sendImageTasksTo } from '../images/imageTasks';
import { shareKernelWork } from '../shareKernelWork';
import {
  CANCELLED,
  type FromWorker,
  type JobOrder,
  PROGRESS,
  PROGRESS_STEPS,
  type ToWorker,
} from './messages';

let study = EMPTY_STUDY;
let onReceived = (): void => undefined;

function send(message: FromWorker, handedOver: ArrayBuffer[] = []): void {
  parentPort?.postMessage(message, handedOver);
}

function holdsStudy(result: unknown): result is { study: Study } {
  return typeof result === 'object' && result !== null && 'study' in result && !!result.study;
}

async function run({ name, args, forPage, signal }: JobOrder): Promise<void> {
  const operation = operations.get(name);
  if (!operation || !('work' in operation)) throw new Error(`There is no job named ${name}`);
  const onProgress = (share: number): void => {
    if (Atomics.load(signal, CANCELLED)) throw new Cancelled();
    Atomics.store(signal, PROGRESS, share * PROGRESS_STEPS);
  };
  const result = await operation.work(args as never, { study, onProgress });
  if (forPage) {
    const sealed = seal(result);
    return send({ outcome: { sealed } }, [sealed.bytes.buffer]);
  }
  if (!holdsStudy(result)) return send({ outcome: { value: result } });
  for (const patch of paginate(diffStudies(study, result.study))) {
    // Pages sent all at once would be unpacked all at once, and block the main thread.
    await new Promise<void>((resolve) => {
      onReceived = resolve;
      send({ patch: pack(patch) });
    });
  }
  send({ outcome: { value: { ...result, study: null } } });
  study = result.study;
}

shareKernelWork();

const { imagePort } = workerData as { imagePort?: MessagePort };
if (imagePort) sendImageTasksTo(orderThrough(lineThrough(imagePort)).run);

parentPort?.on('message', (message: ToWorker) => {
  if ('patch' in message) study = applyPatch(study, unpack(message.patch));
  else if ('received' in message) onReceived();
  else {
    run(message).catch((error: unknown) => send({ outcome: { failure: failureOf(error) } }));
  }
});
