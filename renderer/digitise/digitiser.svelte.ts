import type { Edit } from '../../core/study/edits/edit';
import { setTrace } from '../../core/study/edits/editCurves';
import { acceptSuggestions, setLandmark } from '../../core/study/edits/editLandmarks';
import { addLandmarks } from '../../core/study/edits/renumberLandmarks';
import { isDoubtful, isPlaced, isSuggestion } from '../../core/study/landmarks';
import type { Landmark, Point, Scheme, Specimen, Suggestion } from '../../core/study/schema';
import { selection } from '../state/selection.svelte';
import { type EditOptions, session } from '../state/session.svelte';

/** The keys of the table in tools/tools.ts. */
export type ToolName = 'landmarks' | 'curves' | 'outline' | 'scale';

export const isSettled = (landmark: Landmark | undefined): boolean =>
  isPlaced(landmark) || landmark === 'missing';

/** The work in hand in Digitise. Nothing here is saved: what lasts goes through `commit`. */
export class Digitiser {
  tool: ToolName = $state('landmarks');
  /** The point of the trace that keys act on. */
  handle: number | null = $state(null);
  /** The clicks on the ruler so far. */
  ruler: Point[] = $state.raw([]);
  /** Whether a click past the last landmark adds one to the scheme. */
  growing = $state(false);
  /** What the drag under way would do, shown but not yet made. */
  draft: Edit | null = $state.raw(null);
  /** The latest suggestions, which may be for another specimen. */
  offered: { key: string; suggestions: (Suggestion | null)[] } | undefined = $state.raw();

  #selected: number | null = $state(null);
  #curve = $state(0);
  #from = $state(0);
  // Edits on their way to the workbench. Showing them at once lets a fast second click go to the
  // second landmark. Each must give the same result when made twice.
  #unsent: Edit[] = $state.raw([]);

  readonly #shown = $derived.by(() => {
    const edits = this.draft ? [...this.#unsent, this.draft] : this.#unsent;
    const specimens = selection.specimen ? [selection.specimen] : [];
    return edits.reduce((study, edit) => edit(study), { ...session.study, specimens });
  });
  readonly scheme: Scheme = $derived(this.#shown.scheme);
  readonly specimen: Specimen | undefined = $derived(this.#shown.specimens.at(0));
  readonly key: string = $derived(this.specimen?.key ?? '');

  /** One for each landmark of the scheme, and any beyond it, with suggestions filled in. */
  readonly landmarks: Landmark[] = $derived.by(() => {
    const own = this.specimen?.landmarks ?? [];
    const count = this.scheme.landmarks.length;
    const { key, suggestions = [] } = this.offered ?? {};
    const offered = key === this.key && suggestions.length === count ? suggestions : [];
    return Array.from({ length: Math.max(count, own.length) }, (_, i) =>
      isSettled(own[i]) ? own[i] : (offered[i] ?? own[i] ?? null),
    );
  });

  readonly #count = $derived(this.landmarks.length);

  /** The landmark that a click places, or `null` when all are settled. */
  readonly next: number | null = $derived.by(() => {
    const count = this.scheme.landmarks.length;
    for (let step = 0; step < count; step++) {
      const index = (this.#from + step) % count;
      if (!isSettled(this.landmarks[index])) return index;
    }
    return this.growing || count === 0 ? count : null;
  });

  readonly trace: Point[] = $derived((this.specimen?.curves[this.curve] ?? []).filter(isPlaced));

  /** The landmark that keys act on: the last one placed or picked, unless it has since gone. */
  get selected(): number | null {
    return this.#selected !== null && this.#selected < this.#count ? this.#selected : null;
  }

  set selected(index: number | null) {
    this.#selected = index;
  }

  /** The curve being traced; the last, if that one has been removed. */
  get curve(): number {
    return Math.max(0, Math.min(this.#curve, this.scheme.curves.length - 1));
  }

  set curve(index: number) {
    this.#curve = index;
  }

  /** Lets go of whatever any tool has selected or begun. */
  deselect(): void {
    Object.assign(this, { selected: null, handle: null, ruler: [], growing: false });
  }

  /** Forgets what belonged to the previous specimen. */
  reset(): void {
    this.deselect();
    Object.assign(this, { curve: 0, draft: null });
    this.#from = 0;
  }

  async commit(label: string, edit: Edit, options?: EditOptions): Promise<void> {
    this.#unsent = [...this.#unsent, edit];
    await session.edit(label, edit, options);
    this.#unsent = this.#unsent.filter((each) => each !== edit);
  }

  /** Picks a landmark. One that is not settled becomes the next to place. */
  select(index: number): void {
    this.selected = index;
    if (!isSettled(this.landmarks[index])) this.#from = index;
  }

  /** Gives the next landmark its place, or marks it as missing. */
  settle(landmark: Point | 'missing'): void {
    const { next: index, key } = this;
    if (index === null || !this.specimen) return;
    if (index === this.scheme.landmarks.length) this.growing = true;
    this.selected = index;
    const label =
      landmark === 'missing'
        ? `Mark landmark ${index + 1} as missing`
        : `Place landmark ${index + 1}`;
    void this.commit(label, (study) => {
      const roomy = index < study.scheme.landmarks.length ? study : addLandmarks()(study);
      return setLandmark(key, index, landmark)(roomy);
    });
  }

  move(index: number, point: Point, options?: EditOptions): void {
    void this.commit(`Move landmark ${index + 1}`, setLandmark(this.key, index, point), options);
  }

  /** Takes a landmark off the specimen, and makes it the next to place. */
  clear(index: number): void {
    this.#from = index;
    if ((this.specimen?.landmarks[index] ?? null) === null) return;
    void this.commit(`Clear landmark ${index + 1}`, setLandmark(this.key, index, null));
  }

  /** Marks the next landmark as missing or, when all are settled, the selected one. */
  markMissing(): void {
    const { next, selected, key } = this;
    if (next !== null) this.settle('missing');
    else if (selected !== null) {
      void this.commit(
        `Mark landmark ${selected + 1} as missing`,
        setLandmark(key, selected, 'missing'),
      );
    }
  }

  /** Accepts the suggestion for one landmark. */
  accept(index: number): void {
    const accepted = this.landmarks.map((each, i) =>
      i === index && isSuggestion(each) ? each : null,
    );
    this.selected = index;
    void this.commit(`Accept landmark ${index + 1}`, acceptSuggestions(this.key, accepted));
  }

  /** Accepts the suggestions on show, or only those that are not doubtful. */
  acceptAll(sureOnly = false): void {
    const accepted = this.landmarks.map((each) =>
      isSuggestion(each) && !(sureOnly && isDoubtful(each)) ? each : null,
    );
    if (accepted.some(Boolean))
      void this.commit('Accept suggestions', acceptSuggestions(this.key, accepted));
  }

  retrace(trace: Point[], options?: EditOptions): void {
    void this.commit(
      `Trace curve ${this.curve + 1}`,
      setTrace(this.key, this.curve, trace),
      options,
    );
  }
}
