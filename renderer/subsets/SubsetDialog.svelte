<!-- @component Defines a subset, beside the specimens and landmarks that it would hold. -->
<script lang="ts">
  import { untrack } from 'svelte';

  import { InputError } from '../../core/common/InputError';
  import { counted, listed } from '../../core/common/words';
  import { holdsNumbers } from '../../core/study/classifiers';
  import { removeSubset, saveSubset } from '../../core/study/edits/editSubsets';
  import { parsePointList, pointListText } from '../../core/study/pointList';
  import type { Condition, Subset } from '../../core/study/schema';
  import { membersOf, subsetText } from '../../core/study/subsets';
  import AddMenu from '../kit/AddMenu.svelte';
  import Dialog from '../kit/Dialog.svelte';
  import Field from '../kit/Field.svelte';
  import SchemePreview from '../scheme/SchemePreview.svelte';
  import type { DialogProps } from '../state/dialogs.svelte';
  import { selection } from '../state/selection.svelte';
  import { session } from '../state/session.svelte';
  import { toast } from '../state/toasts.svelte';
  import ConditionRow from './ConditionRow.svelte';

  const MOST_NAMED = 24;

  interface Props extends DialogProps<string> {
    subset: Subset;
    /** The name of the subset being changed; `null` for a new one. */
    replacing: string | null;
  }

  let { subset, replacing, close }: Props = $props();
  let draft = $state.raw(untrack(() => subset));
  const change = (part: Partial<Subset>): void => void (draft = { ...draft, ...part });

  const name = $derived(draft.name.trim() || subsetText(draft));
  const members = $derived(membersOf(session.specimens, draft));
  const save = $derived(saveSubset({ ...draft, name }, replacing));
  const problem = $derived(attempt(() => void save(session.study)).problem);
  const points = $derived(attempt(() => parsePointList(draft.points)).value ?? []);

  function attempt<Value>(action: () => Value): { value?: Value; problem?: string } {
    try {
      return { value: action() };
    } catch (error) {
      if (error instanceof InputError) return { problem: error.message };
      throw error;
    }
  }

  function addCondition(classifier: string): void {
    const condition: Condition = holdsNumbers(session.specimens, classifier)
      ? { classifier, min: null, max: null }
      : { classifier, values: [], except: false };
    change({ conditions: [...draft.conditions, condition] });
  }

  function replaceCondition(index: number, ...by: Condition[]): void {
    change({ conditions: draft.conditions.flatMap((each, i) => (i === index ? by : each)) });
  }

  function togglePoint(index: number): void {
    const point = `${index + 1}`;
    const others = points.filter((each) => each !== point);
    change({ points: pointListText(others.length < points.length ? others : [...points, point]) });
  }

  async function apply(): Promise<void> {
    // Saving makes the name a taken one, and the draft invalid.
    const saved = name;
    if (await session.edit(`${replacing === null ? 'Add' : 'Change'} the subset`, save)) {
      close(saved);
    }
  }

  async function remove(old: string): Promise<void> {
    const users = session.study.analyses.filter((each) => each.subset === old).length;
    await session.edit('Remove the subset', removeSubset(old));
    const stopped = users > 0 ? ` ${counted(users, 'analysis', 'analyses')} used it.` : '';
    toast(`Removed “${old}”.${stopped} Undo brings it back.`);
    close();
  }
</script>

<Dialog title={replacing === null ? 'New subset' : 'Subset'} {close} width={880} height={560}>
  <div class="halves grow">
    <div class="stack scrolls">
      <Field label="Name">
        {#snippet children(id)}
          <input
            {id}
            value={draft.name}
            placeholder={subsetText(draft)}
            oninput={({ currentTarget }) => change({ name: currentTarget.value })}
          />
        {/snippet}
      </Field>
      <h3 class="panel-title">Specimens</h3>
      {#each draft.conditions as condition, i (i)}
        <ConditionRow
          {condition}
          onchange={(changed) => replaceCondition(i, changed)}
          onremove={() => replaceCondition(i)}
        />
      {/each}
      <AddMenu
        label="Add a condition"
        names={session.classifiers}
        onadd={(i) => addCondition(session.classifiers[i])}
      />
      <Field label="Matching">
        {#snippet children(id)}
          <input
            {id}
            type="search"
            value={draft.search}
            placeholder="Words in ids and groups"
            oninput={({ currentTarget }) => change({ search: currentTarget.value })}
          />
        {/snippet}
      </Field>
      <p class="hint">
        {#if draft.keys}
          Only among {counted(draft.keys.length, 'specimen')} picked by hand.
          <button class="link" onclick={() => change({ keys: null })}>Use all</button>
        {/if}
        {#if selection.chosen.length > 1 && (replacing !== null || !draft.keys)}
          <button
            class="link"
            onclick={() => change({ keys: selection.chosen.map(({ key }) => key) })}
          >
            Use the {selection.chosen.length} selected
          </button>
        {:else if !draft.keys}
          To pick by hand, first select several specimens in the list, or drag round them in a plot.
        {/if}
      </p>
      <div class="members" role="status">
        <strong class="numeric">
          {members.length} of {counted(session.specimens.length, 'specimen')}
        </strong>
        <p class="hint">
          {listed(
            members.map(({ id }) => id),
            MOST_NAMED,
          )}
        </p>
      </div>
    </div>
    <div class="stack">
      <Field label="Landmarks">
        {#snippet children(id)}
          <input
            {id}
            value={draft.points}
            placeholder="all, or 1-4, 7{session.scheme.curves.length > 0 ? ', C1' : ''}"
            spellcheck="false"
            oninput={({ currentTarget }) => change({ points: currentTarget.value })}
          />
        {/snippet}
      </Field>
      <SchemePreview
        landmarks={points.map((point) => Number(point) - 1)}
        curve={null}
        showPairs={false}
        pick={togglePoint}
      />
      <p class="hint">
        Click landmarks to analyse only that part. A subset is superimposed afresh, and its size is
        that of its own landmarks.
      </p>
    </div>
  </div>
  {#snippet actions()}
    {#if replacing !== null}<button onclick={() => remove(replacing)}>Remove</button>{/if}
    <p class="grow hint" role="alert">{problem}</p>
    <button onclick={() => close()}>Cancel</button>
    <button class="primary" disabled={problem !== undefined} onclick={apply}>Apply</button>
  {/snippet}
</Dialog>

<style>
  .halves {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 5fr) minmax(0, 6fr);
    gap: 20px;
    --label-width: 72px;
  }
  .scrolls {
    margin: -3px;
    padding: 3px;
    overflow-y: auto;
  }
  h3 {
    margin-top: 4px;
  }
  .members {
    margin-top: auto;
    padding-top: 10px;
    border-top: 1px solid var(--border);
    overflow-wrap: anywhere;
  }
</style>
