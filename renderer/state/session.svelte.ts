import { type Edit, updateSettings } from '../../core/study/edits/edit';
import { packedIfLarge, unpack } from '../../core/study/patches/packedPatch';
import { applyPatch, diffStudies, EMPTY_STUDY } from '../../core/study/patches/patch';
import type { Study } from '../../core/study/schema';
import type { Settings } from '../../core/study/settings/settings';
import type { DocumentStatus } from '../../core/workbench/project/OpenDocument';
import { api } from './api';
import { showError } from './dialogs.svelte';

export interface EditOptions {
  /** Edits with the same key in quick succession undo as one. */
  merge?: string;
}

interface WaitingEdit {
  change: Edit;
  merge: string | undefined;
  done: Promise<boolean>;
}

/** The page's copy of the open study. The workbench holds the real one. */
class Session {
  study: Study = $state.raw(EMPTY_STUDY);
  /** `null` while no study is open. */
  status: DocumentStatus | null = $state.raw(null);
  // Each part by itself, so that reading it does not depend on the rest of the study.
  readonly scheme = $derived(this.study.scheme);
  readonly specimens = $derived(this.study.specimens);
  readonly classifiers = $derived(this.study.classifiers);
  readonly settings = $derived(this.study.settings);
  readonly subsets = $derived(this.study.subsets);
  readonly analyses = $derived(this.study.analyses);
  readonly id = $derived.by(() => this.status?.id ?? null);

  #queue: Promise<unknown> = Promise.resolve();
  #waiting: WaitingEdit | null = null;

  /**
   * Makes an edit, as one step that can be undone; `label` completes "Undo …". Resolves once
   * `study` shows it, or with `false` after showing why it was refused. One that is still waiting
   * when another study opens is dropped: its keys would name that study's specimens.
   */
  edit(label: string, change: Edit, { merge }: EditOptions = {}): Promise<boolean> {
    const waiting = this.#waiting;
    if (waiting && merge !== undefined && waiting.merge === merge) {
      const earlier = waiting.change;
      waiting.change = (study) => change(earlier(study));
      return waiting.done;
    }
    const { id } = this;
    const done = this.#inTurn(async () => {
      if (this.#waiting === own) this.#waiting = null;
      return this.#send(id, label, own);
    }).catch((error: unknown) => {
      void showError(`Could not ${label.charAt(0).toLowerCase()}${label.slice(1)}`, error);
      return false;
    });
    const own: WaitingEdit = { change, merge, done };
    this.#waiting = own;
    return done;
  }

  /** Changes analysis settings. They are saved with the project, so this too is an edit. */
  set<Section extends keyof Settings>(
    section: Section,
    change: Partial<Settings[Section]>,
  ): Promise<boolean> {
    const merge = `${section} ${Object.keys(change).join()}`;
    return this.edit('Change a setting', updateSettings(section, change), { merge });
  }

  /** Runs a call that may change the study, after the edits already made, and catches up. */
  update<Result>(action: () => Promise<Result>): Promise<Result> {
    return this.#inTurn(async () => {
      try {
        return await action();
      } finally {
        await this.#catchUp();
      }
    });
  }

  /** Resolves when every edit made so far has landed, and any from another window has arrived. */
  refresh(): Promise<void> {
    return this.#inTurn(() => this.#catchUp());
  }

  #inTurn<Result>(action: () => Promise<Result>): Promise<Result> {
    this.#waiting = null;
    const result = this.#queue.then(action);
    this.#queue = result.catch(() => undefined);
    return result;
  }

  async #send(id: string | null, label: string, { change, merge }: WaitingEdit): Promise<boolean> {
    // Another browser tab may have edited first; the edit is then made again on its result.
    while (this.status?.id === id) {
      const edited = change(this.study);
      if (edited === this.study) return true;
      // Specimens are never made of reactive state, and copying their points would be slow.
      const { specimens, ...rest } = diffStudies(this.study, edited);
      const patch = packedIfLarge({ ...$state.snapshot(rest), ...(specimens && { specimens }) });
      const accepted = await api.edit({ base: this.status, patch, label, merge });
      await this.#catchUp();
      if (accepted) return true;
    }
    return false;
  }

  async #catchUp(): Promise<void> {
    const since = this.status;
    const first = await api.changes({ since });
    let study = first?.fromScratch === false ? this.study : EMPTY_STUDY;
    if (first && (first.fromScratch || first.status.revision !== since?.revision)) {
      study = applyPatch(study, unpack(first.patch));
      for (let page = 1; page < first.pageCount; page++) {
        const next = await api.changes({ since, page });
        const { id, revision } = first.status;
        if (next?.status.id !== id || next.status.revision !== revision) return this.#catchUp();
        study = applyPatch(study, unpack(next.patch));
      }
    }
    this.study = study;
    this.status = first?.status ?? null;
  }
}

export const session = new Session();
