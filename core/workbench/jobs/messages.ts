import type { Outcome } from '../../common/outcome';
import type { PackedPatch } from '../../study/patches/packedPatch';

/** The first number is set to 1 to cancel the job; the second is its progress, in millionths. */
export type JobSignal = Int32Array;
export const CANCELLED = 0;
export const PROGRESS = 1;
export const PROGRESS_STEPS = 1e6;

export interface JobOrder {
  name: string;
  args: unknown;
  /** Whether the result only passes through the main thread, and so is to be sealed. */
  forPage: boolean;
  signal: JobSignal;
}

export type ToWorker = { patch: PackedPatch } | { received: true } | JobOrder;

/** Patches, if any, lead from the study that the job was given to the one that it returns, which the thread then keeps. */
export type FromWorker = { patch: PackedPatch } | { outcome: Outcome };
