import type { Study } from '../../study/schema';

const MOST_STEPS = 500;
const MERGE_WINDOW_MS = 1000;

interface Step {
  label: string;
  study: Study;
}

/** Undo and redo. Steps are whole studies, which is cheap because they share what is unchanged. */
export class History {
  readonly #undoable: Step[] = [];
  readonly #redoable: Step[] = [];
  #lastMerge: { key: string; time: number } | null = null;

  constructor(public study: Study) {}

  get undoLabel(): string | null {
    return this.#undoable.at(-1)?.label ?? null;
  }

  get redoLabel(): string | null {
    return this.#redoable.at(-1)?.label ?? null;
  }

  /** Edits with the same `merge` key in quick succession, such as a slider's, undo as one. */
  record(study: Study, label: string, merge?: string): void {
    const time = Date.now();
    const last = this.#lastMerge;
    if (!last || last.key !== merge || time - last.time > MERGE_WINDOW_MS) {
      this.#undoable.push({ label, study: this.study });
      if (this.#undoable.length > MOST_STEPS) this.#undoable.shift();
    }
    this.#lastMerge = merge === undefined ? null : { key: merge, time };
    this.#redoable.length = 0;
    this.study = study;
  }

  undo(): void {
    this.#move(this.#undoable, this.#redoable);
  }

  redo(): void {
    this.#move(this.#redoable, this.#undoable);
  }

  /** Changes every step alike, for what Undo must not take back. */
  rewrite(change: (study: Study) => Study): void {
    for (const step of [...this.#undoable, ...this.#redoable]) step.study = change(step.study);
    this.study = change(this.study);
  }

  #move(from: Step[], to: Step[]): void {
    const step = from.pop();
    if (!step) return;
    to.push({ label: step.label, study: this.study });
    this.study = step.study;
    this.#lastMerge = null;
  }
}
