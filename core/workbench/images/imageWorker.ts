// The image process: a utility process of Electron's, or a child of `serve`.
import { decodeImage } from './decodeImage';
import { displayImage } from './displayImage';
import { embedWithCover, encodeFigure, encodeImage } from './encodeImage';
import { imageSize } from './imageSize';
import { answerOrders, type Line } from './imageTasks';
import { avoidGlibClash } from './loadSharp';

const TASKS: Record<string, (...args: never[]) => Promise<unknown>> = {
  decodeImage,
  displayImage,
  embedWithCover,
  encodeFigure,
  encodeImage,
  imageSize,
};

interface ElectronPort {
  postMessage(message: unknown): void;
  on(event: 'message', listener: (event: { data: never }) => void): void;
}

function lineToParent(): Line {
  const { parentPort } = process as unknown as { parentPort?: ElectronPort };
  if (parentPort) {
    return {
      send: (message) => parentPort.postMessage(message),
      onMessage: (listener) => parentPort.on('message', ({ data }) => listener(data)),
    };
  }
  process.on('disconnect', () => process.exit());
  return {
    send: (message) => void process.send?.(message, () => undefined),
    onMessage: (listener) => void process.on('message', listener as () => void),
  };
}

avoidGlibClash();
// After a trap in WebAssembly nothing here can be trusted, and the parent starts another process.
process.on('uncaughtException', (error) => {
  console.error(error);
  process.exit(1);
});
answerOrders(lineToParent(), async ({ task, args }) => TASKS[task](...(args as never[])));
