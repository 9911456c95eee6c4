import { KERNELS_BASE64 } from '../../../build/kernels';

type KernelName =
  | 'absorbBand'
  | 'addProduct'
  | 'buildVectors'
  | 'factorPanel'
  | 'factorUpper'
  | 'freeMemory'
  | 'mirror'
  | 'paintPatches'
  | 'projectBand'
  | 'radialRows'
  | 'radialSum'
  | 'reflectColumns'
  | 'solveDirected'
  | 'solveFactored'
  | 'solveTriangle'
  | 'tridiagonalise';

/** The exports of ../assembly, where each is documented. */
export type Kernels = Record<KernelName, (...values: number[]) => number>;

/** An instance of the kernels, and what a helper thread needs to make another on its memory. */
export interface LoadedKernels {
  kernels: Kernels;
  module: WebAssembly.Module;
  memory: WebAssembly.Memory;
}

/** In pages of 64 kB, as scripts/buildKernels.mjs declares them. */
const MEMORY = { initial: 1, maximum: 2 ** 16, shared: true };

let module: WebAssembly.Module | undefined;

function isKernels(exports: WebAssembly.Exports): exports is Kernels {
  return 'radialRows' in exports;
}

/** A new instance of the kernels, with a memory of its own. */
export function loadKernels(): LoadedKernels {
  module ??= new WebAssembly.Module(
    Uint8Array.from(atob(KERNELS_BASE64), (character) => character.charCodeAt(0)),
  );
  const memory = new WebAssembly.Memory(MEMORY);
  const { exports } = new WebAssembly.Instance(module, { env: { memory } });
  if (!isKernels(exports)) throw new Error('The SIMD kernels are out of date. Run npm ci.');
  return { kernels: exports, module, memory };
}
