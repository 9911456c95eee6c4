import type { Mark } from './Mark';

/** Marks, sorted into those that stand still and the few that are being moved. */
export interface Split {
  all: readonly Mark[];
  /** The same array for as long as it need not be painted again. */
  still: readonly Mark[];
  /** Places in `all`. */
  moving: ReadonlySet<number>;
}

export const NO_MARKS: Split = { all: [], still: [], moving: new Set() };

const isSame = (a: Mark, b: Mark): boolean =>
  a.look.length === b.look.length && a.look.every((each, i) => each === b.look[i]);

/** Tells which marks are moving, by comparing them with those of the frame before. */
export function splitMarks(before: Split, all: readonly Mark[]): Split {
  const atRest = { all, still: all, moving: NO_MARKS.moving };
  if (all.length !== before.all.length) return atRest;
  const moving = new Set(before.moving);
  all.forEach((mark, i) => isSame(mark, before.all[i]) || moving.add(i));
  if (moving.size === before.moving.size) return { ...before, all };
  if (2 * moving.size > all.length) return atRest;
  return { all, still: all.filter((_, i) => !moving.has(i)), moving };
}
