import { InputError } from '../../common/InputError';
import type { Matrix } from '../matrix';
import type { Block } from './Block';
import { type LoadedKernels, loadKernels } from './loadKernels';

const PAGE = 2 ** 16;
const ADDRESSABLE = 2 ** 32 - 2 ** 20;
/** WebAssembly memory never shrinks, so one that has grown past this is let go after use. */
const WORTH_KEEPING = 2 ** 27;

/** Fewer operations than this are over before a thread could start. */
const WORTH_HELP = 1e8;

/** Fewer operations than this are not worth waking a thread for. */
const WORTH_A_PIECE = 1e6;
/** The most rows or columns in a block: enough to repay the cost of packing a factor for each. */
const BAND = 192;

/** How a host starts threads that share the kernels' work. Each runs `help(number)` for ever. */
export interface Helpers {
  count: number;
  start(kernels: Omit<LoadedKernels, 'kernels'>, number: number): () => void;
}

let helpers: Helpers | undefined;
let shared: Workspace | undefined;

/** The kernels and their memory, which is handed out as a stack. */
export class Workspace {
  private readonly loaded = loadKernels();
  private readonly helpers = helpers;
  private stops: (() => void)[] | undefined;
  readonly kernels = this.loaded.kernels;
  top = this.kernels.freeMemory(1 + (this.helpers?.count ?? 0));
  /** How many calls of `withWorkspace` are under way. */
  depth = 0;
  /** All of the memory. Reserving more replaces it with a longer one. */
  doubles = new Float64Array(this.loaded.memory.buffer);

  /** Starts the helpers, if a job of about this many operations is worth it. Counts the threads. */
  expect(operations: number): number {
    if (operations >= WORTH_HELP && !this.stops && this.helpers) {
      const { module, memory } = this.loaded;
      const { count, start } = this.helpers;
      this.stops = Array.from({ length: count }, (_, i) => start({ module, memory }, i + 1));
    }
    return 1 + (this.stops?.length ?? 0);
  }

  dismissHelpers(): void {
    for (const stop of this.stops ?? []) stop();
    this.stops = undefined;
  }

  /** Room for a matrix, holding whatever was there before. */
  reserve(rows: number, columns: number): Block {
    const at = this.top;
    this.top += Math.ceil((rows * columns) / 8) * 64;
    // The slack is for vector loads that straddle the end.
    const shortfall = this.top + 64 - this.doubles.byteLength;
    if (shortfall > 0) {
      if (this.top > ADDRESSABLE) {
        throw new InputError('This needs more than 4 GB at once. Use fewer points or specimens.');
      }
      const spare = Math.min(this.top / 4, ADDRESSABLE - this.top);
      this.loaded.memory.grow(Math.ceil((shortfall + spare) / PAGE));
      this.doubles = new Float64Array(this.loaded.memory.buffer);
    }
    return { at, rows, columns, rowStep: 8 * columns, columnStep: 8 };
  }

  zeros(rows: number, columns: number): Block {
    const block = this.reserve(rows, columns);
    this.view(block).fill(0);
    return block;
  }

  copyIn({ rows, columns, data }: Matrix): Block {
    const block = this.reserve(rows, columns);
    this.doubles.set(data, block.at / 8);
    return block;
  }

  /** The entries of a whole block, or of whole rows of one. */
  view({ at, rows, columns }: Block): Float64Array {
    return this.doubles.subarray(at / 8, at / 8 + rows * columns);
  }

  /** A copy of a block, written over `into` if that is given. */
  copyOut(block: Block, into?: Matrix): Matrix {
    into?.data.set(this.view(block));
    return into ?? { rows: block.rows, columns: block.columns, data: this.view(block).slice() };
  }

  /** How many of `count` lines go to a piece, so that the threads finish together. */
  private bandOf(count: number, operations: number, piecesEach = 1): number {
    const threads = this.expect(operations);
    const even = threads * Math.max(piecesEach, Math.ceil(count / (threads * BAND)));
    const pieces = threads > 1 ? Math.min(even, Math.ceil(operations / WORTH_A_PIECE)) : 1;
    return Math.min(BAND, 8 * Math.ceil(count / (8 * pieces))) || BAND;
  }

  /** C ± AB. With `upperOnly`, what lies below C's diagonal may or may not change. */
  addProduct(c: Block, a: Block, b: Block, sign: 1 | -1, upperOnly = false): void {
    // Blocks of a triangular matrix differ in size, so more are needed to balance the threads.
    const band = this.bandOf(c.rows, 2 * c.rows * c.columns * a.columns, upperOnly ? 4 : 1);
    // prettier-ignore
    this.kernels.addProduct(
      c.at, c.rowStep, c.rows, c.columns, a.columns,
      a.at, a.rowStep, a.columnStep,
      b.at, b.rowStep, b.columnStep,
      sign, Number(upperOnly), band,
    );
  }

  /** Overwrites B with the X of GX = B, for lower-triangular G. */
  solveTriangle(g: Block, b: Block): void {
    const band = this.bandOf(b.columns, g.rows * g.rows * b.columns);
    this.kernels.solveTriangle(
      g.at,
      g.rowStep,
      g.columnStep,
      g.rows,
      b.at,
      b.rowStep,
      b.columns,
      band,
    );
  }

  /** Copies the upper triangle of a square block over the lower. */
  mirror({ at, rowStep, columnStep, rows }: Block): void {
    this.kernels.mirror(at, rowStep, columnStep, rows);
  }
}

function release(space: Workspace | undefined): void {
  space?.dismissHelpers();
  if (shared === space) shared = undefined;
}

/** Lets large jobs on this thread use helpers, or with `undefined` stops them. */
export function useHelpers(given: Helpers | undefined): void {
  helpers = given;
  release(shared);
}

/** Runs `work` with this thread's workspace, and frees all that it reserved, even if it throws. */
export function withWorkspace<Result>(work: (space: Workspace) => Result): Result {
  const space = (shared ??= new Workspace());
  const { top } = space;
  space.depth += 1;
  try {
    return work(space);
  } finally {
    space.top = top;
    space.depth -= 1;
    if (space.depth === 0 && space.doubles.byteLength > WORTH_KEEPING) release(space);
  }
}
