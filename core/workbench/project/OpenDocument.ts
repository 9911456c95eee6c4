import { randomUUID } from 'node:crypto';

import { inconsistency } from '../../study/project/inconsistency';
import type { Study } from '../../study/schema';
import { History } from './History';
import { relinking } from './mediaPaths';
import type { Relinks } from './movedMedia';
import type { ProjectFile } from './readProject';
import { RecoveryFile } from './RecoveryFile';

/** How many past revisions a page can still catch up from without being sent everything. */
const KEPT_REVISIONS = 64;

export interface DocumentOptions {
  file?: ProjectFile | null;
  /** The study holds work that exists nowhere else. */
  unsaved?: boolean;
}

export interface Saved {
  file: ProjectFile;
  /** The links that were changed in the file, because their folder had moved. */
  relinks: Relinks;
  warnings: string[];
}

export interface DocumentStatus {
  /** New for each study opened. */
  id: string;
  revision: number;
  path: string | null;
  unsaved: boolean;
  undoLabel: string | null;
  redoLabel: string | null;
  recoveryProblem: string | null;
  /** What the user should know about the last save. */
  saveWarnings: string[];
}

/** The open study, with its history, its project file and its recovery file. */
export class OpenDocument {
  readonly id = randomUUID();
  readonly recovery: RecoveryFile;
  file: ProjectFile | null;
  #revision = 0;
  #saved: Study | null;
  #saveWarnings: string[] = [];
  readonly #history: History;
  readonly #revisions = new Map<number, Study>();

  constructor(study: Study, recoveryFolder: string, options: DocumentOptions = {}) {
    this.#history = new History(study);
    this.#saved = options.unsaved ? null : study;
    this.file = options.file ?? null;
    this.recovery = new RecoveryFile(recoveryFolder);
    this.#publish();
  }

  get study(): Study {
    return this.#history.study;
  }

  get status(): DocumentStatus {
    return {
      id: this.id,
      revision: this.#revision,
      path: this.file?.path ?? null,
      unsaved: this.study !== this.#saved,
      undoLabel: this.#history.undoLabel,
      redoLabel: this.#history.redoLabel,
      recoveryProblem: this.recovery.problem,
      saveWarnings: this.#saveWarnings,
    };
  }

  studyAt(revision: number): Study | undefined {
    return this.#revisions.get(revision);
  }

  /** Makes `study` the open one, as a step that can be undone. */
  commit(study: Study, label: string, merge?: string): void {
    const contradiction = inconsistency(study, this.study);
    if (contradiction) throw new Error(`"${label}" was not done, because ${contradiction}.`);
    this.#history.record(study, label, merge);
    this.#publish();
  }

  undo(): void {
    this.#history.undo();
    this.#publish();
  }

  redo(): void {
    this.#history.redo();
    this.#publish();
  }

  /** Notes that `study`, which later edits may have overtaken, is now in `file`. */
  markSaved(study: Study, { file, relinks, warnings }: Saved): Promise<void> {
    this.#saved = study;
    this.#saveWarnings = warnings;
    this.file = file;
    if (relinks.length > 0) {
      // Undoing an earlier edit must not bring back the broken links.
      const relink = relinking(relinks);
      this.#saved = relink(study);
      this.#history.rewrite(relink);
      this.#publish();
    }
    return this.flush();
  }

  /** Resolves once the recovery file holds all unsaved work, or has failed to. */
  flush(): Promise<void> {
    const { study, file } = this;
    return this.recovery.keep(study === this.#saved ? null : { study, project: file });
  }

  #publish(): void {
    this.#revision += 1;
    this.#revisions.set(this.#revision, this.study);
    this.#revisions.delete(this.#revision - KEPT_REVISIONS);
    void this.flush();
  }
}
