import type { FieldValues } from '../../core/analyses/fields/Field';
import type { Kind } from '../../core/analyses/kinds';
import { nameOf } from '../../core/analyses/savedAnalysis';
import type { Edit } from '../../core/study/edits/edit';
import {
  addAnalysis,
  duplicateAnalysis,
  removeAnalysis,
  setAnalysisSettings,
} from '../../core/study/edits/editAnalyses';
import type { Analysis } from '../../core/study/schema';
import { session } from '../state/session.svelte';
import { toast } from '../state/toasts.svelte';

/** Which of the study's analyses is in view, and the edits that change that. */
class AnalysisList {
  #picked: { study: string | null; id: string | null } | null = $state.raw(null);

  /** The one picked, or else the first. There is none while she chooses a question. */
  readonly current: Analysis | undefined = $derived.by(() => {
    const picked = this.#picked?.study === session.id ? this.#picked.id : undefined;
    if (picked === null) return undefined;
    return session.analyses.find(({ id }) => id === picked) ?? session.analyses.at(0);
  });

  /** `null` shows the questions. */
  show(id: string | null): void {
    this.#picked = { study: session.id, id };
  }

  /** A new analysis starts on the subset that the other views show. */
  add(kind: Kind): Promise<void> {
    const { subset } = session.settings.shapes;
    return this.#showNew('Add the analysis', addAnalysis({ kind, name: '', subset, settings: {} }));
  }

  duplicate({ id }: Analysis): Promise<void> {
    return this.#showNew('Duplicate the analysis', duplicateAnalysis(id));
  }

  async remove(analysis: Analysis): Promise<void> {
    const { analyses } = session;
    const index = analyses.indexOf(analysis);
    const name = nameOf(session.study, analysis, 'title');
    if (!(await session.edit('Remove the analysis', removeAnalysis(analysis.id)))) return;
    const neighbour = analyses[index + 1] ?? analyses[index - 1];
    if (neighbour) this.show(neighbour.id);
    toast(`Removed “${name}”. Undo brings it back.`);
  }

  set({ id }: Analysis, change: FieldValues): Promise<boolean> {
    const merge = `analysis ${id} ${Object.keys(change).join()}`;
    return session.edit('Change a setting', setAnalysisSettings(id, change), { merge });
  }

  async #showNew(label: string, edit: Edit): Promise<void> {
    const before = session.analyses.map(({ id }) => id);
    await session.edit(label, edit);
    const added = session.analyses.find(({ id }) => !before.includes(id));
    if (added) this.show(added.id);
  }
}

export const analysisList = new AnalysisList();
