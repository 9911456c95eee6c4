import type { default as SharpModule, Sharp } from 'sharp';

/** sharp takes a while to load, so it is loaded only once there is an image. */
export async function loadSharp(): Promise<typeof SharpModule> {
  const { default: sharp } = await import('sharp');
  // The cache would keep files open, and show an old photograph after it is replaced.
  sharp.cache(false);
  return sharp;
}

/**
 * On Linux, Electron loads the system's GLib, and sharp's native build calls into both that and its
 * own copy, which leaks and then crashes. The WebAssembly build is sealed off from both.
 * This changes `process.arch`, by which sharp chooses, so it is for the image process alone.
 */
export function avoidGlibClash(): void {
  if (process.platform !== 'linux' || !process.versions.electron) return;
  Object.defineProperty(process, 'arch', { value: 'wasm32' });
}

export interface Output {
  data: Uint8Array;
  width: number;
  height: number;
  channels: number;
}

/** Runs a pipeline. */
export async function outputOf(pipeline: Sharp): Promise<Output> {
  const { data, info } = await pipeline.toBuffer({ resolveWithObject: true });
  // The WebAssembly build answers with a view of its whole memory, which cannot be sent on.
  const bytes =
    data.buffer instanceof SharedArrayBuffer
      ? new Uint8Array(data)
      : new Uint8Array(data.buffer, data.byteOffset, data.length);
  return { data: bytes, width: info.width, height: info.height, channels: info.channels };
}

export const bytesOf = async (pipeline: Sharp): Promise<Uint8Array> =>
  (await outputOf(pipeline)).data;
