// A job is cut into pieces, which the calling thread and any idle helpers claim one by one. The
// pieces write to separate places, so the result does not depend on who took which. What threads
// share lies past the static data, which each new instance would write afresh.

const UNCLAIMED: usize = 0;
const UNFINISHED: usize = 64;
const FAILED: usize = 68;
const TASK: usize = 128;
const PIECES: usize = 132;
const ARGUMENTS: usize = 192;
const CONTROL_SIZE: usize = 512;

const SCRATCH_SIZE: usize = 1 << 21;
/**
 * Polls before a thread sleeps. In a factorisation the next job comes sooner than it could wake.
 */
const SPINS = 40_000;

/** Each instance has its own globals. */
let thread: usize = 0;

function control(): usize {
  return (__heap_base + 63) & ~63;
}

/** Two megabytes that are this thread's alone. */
export function scratch(): usize {
  return control() + CONTROL_SIZE + thread * SCRATCH_SIZE;
}

/** Where the memory that the caller may use begins, with this many threads in all. */
export function freeMemory(threads: usize): usize {
  return control() + CONTROL_SIZE + threads * SCRATCH_SIZE;
}

export function setArguments(first: usize, a: usize, b: usize, c: usize, d: usize): void {
  const at = control() + ARGUMENTS + (first << 2);
  store<usize>(at, a);
  store<usize>(at, b, 4);
  store<usize>(at, c, 8);
  store<usize>(at, d, 12);
}

export function argument(index: usize): usize {
  return load<usize>(control() + ARGUMENTS + (index << 2));
}

/** A double takes the places of two arguments. */
export function setNumber(first: usize, value: f64): void {
  store<f64>(control() + ARGUMENTS + (first << 2), value);
}

export function numberArgument(first: usize): f64 {
  return load<f64>(control() + ARGUMENTS + (first << 2));
}

function takePieces(): void {
  const at = control();
  for (
    let left = atomic.load<i32>(at + UNCLAIMED);
    left > 0;
    left = atomic.load<i32>(at + UNCLAIMED)
  ) {
    if (atomic.cmpxchg<i32>(at + UNCLAIMED, left, left - 1) !== left) continue;
    call_indirect(load<u32>(at + TASK), load<usize>(at + PIECES) - <usize>left);
    if (atomic.sub<i32>(at + UNFINISHED, 1) === 1) atomic.notify(at + UNFINISHED, 1);
  }
}

function waitWhile(at: usize, value: i32): void {
  for (let spin = 0; spin < SPINS; spin++) if (atomic.load<i32>(at) !== value) return;
  atomic.wait<i32>(at, value, -1);
}

/** Runs `task` on each piece, and returns when all are done. */
export function share(task: (piece: usize) => void, pieces: usize): void {
  if (pieces === 1) task(0);
  if (pieces <= 1) return;
  const at = control();
  store<u32>(at + TASK, task.index);
  store<usize>(at + PIECES, pieces);
  atomic.store<i32>(at + UNFINISHED, <i32>pieces);
  atomic.store<i32>(at + UNCLAIMED, <i32>pieces);
  atomic.notify(at + UNCLAIMED, <i32>pieces - 1);
  takePieces();
  for (
    let left = atomic.load<i32>(at + UNFINISHED);
    left > 0;
    left = atomic.load<i32>(at + UNFINISHED)
  ) {
    waitWhile(at + UNFINISHED, left);
  }
  if (atomic.load<i32>(at + FAILED) !== 0) unreachable();
}

/** A helper's whole life. Helpers are numbered from 1. */
export function help(helper: usize): void {
  thread = helper;
  while (true) {
    takePieces();
    waitWhile(control() + UNCLAIMED, 0);
  }
}

/** For a helper whose piece trapped: makes the job fail, where it would otherwise wait for ever. */
export function abandon(): void {
  atomic.store<i32>(control() + FAILED, 1);
  atomic.sub<i32>(control() + UNFINISHED, 1);
  atomic.notify(control() + UNFINISHED, 1);
}

/** How many pieces of `size` cover `count`. */
export function piecesOf(count: usize, size: usize): usize {
  return (count + size - 1) / size;
}
