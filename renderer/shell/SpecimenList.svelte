<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Eye from '@lucide/svelte/icons/eye';
  import EyeOff from '@lucide/svelte/icons/eye-off';
  import FlipHorizontal from '@lucide/svelte/icons/flip-horizontal-2';
  import type { Snippet } from 'svelte';

  import { fileNameOf } from '../../core/common/fileNames';
  import { counted } from '../../core/common/words';
  import { groupColour, groupsOf, markerPath } from '../../core/figures/plots/groupMarks';
  import { settledCount } from '../../core/study/landmarks';
  import { remainingSteps, requirementsOf } from '../../core/study/remainingWork';
  import type { Specimen } from '../../core/study/schema';
  import VirtualList from '../kit/VirtualList.svelte';
  import { appearance } from '../state/appearance.svelte';
  import { debouncedStudy } from '../state/debouncedStudy.svelte';
  import { selection } from '../state/selection.svelte';
  import { session } from '../state/session.svelte';
  import { newShownSubset, showSubset, toggleIncluded } from '../subsets/commands';
  import SelectionBar from '../subsets/SelectionBar.svelte';
  import SubsetPicker from '../subsets/SubsetPicker.svelte';

  /** `children` stand under the list. */
  let { children }: { children: Snippet } = $props();

  const blind = $derived(selection.blindSeed !== null);
  const wanted = $derived(session.scheme.landmarks.length);
  const rested = $derived.by(debouncedStudy());
  // A lacking scale keeps no specimen out of analyses, and Things to fix lists it.
  const required = $derived({ ...requirementsOf(session.study), scale: false });
  const unfinished = $derived.by(() => {
    if (!rested) return 0;
    const needs = { ...requirementsOf(rested), scale: false };
    const isFinished = (each: Specimen): boolean =>
      needs.landmarks > 0 || needs.curves.length > 0 || needs.outline
        ? remainingSteps(each, needs).length === 0
        : [...each.curves, ...each.outlines].some(({ length }) => length > 0);
    return rested.specimens.filter((each) => !isFinished(each)).length;
  });
  const total = $derived(session.specimens.length);
  const excluded = $derived(session.specimens.filter(({ included }) => !included).length);
  const groups = $derived(
    groupsOf(session.study, blind ? null : session.settings.shapes.colourBy, selection.listed),
  );
  const toggleLabel = $derived(
    `${selection.specimen?.included === false ? 'Include' : 'Exclude'} the selected specimen`,
  );

  function select(index: number, event: MouseEvent | KeyboardEvent): void {
    const { key } = selection.listed[index];
    if (event.shiftKey) selection.extendTo(index);
    else if (event instanceof MouseEvent && (event.ctrlKey || event.metaKey)) selection.toggle(key);
    else selection.key = key;
  }
</script>

<aside aria-label="Study">
  <div class="top stack">
    <h2 class="truncate" title={session.study.name}>{session.study.name}</h2>
    <SubsetPicker
      label="Subset to show"
      value={session.settings.shapes.subset}
      disabled={blind || total === 0}
      onchange={showSubset}
      onnew={newShownSubset}
    />
    <input
      type="search"
      aria-label="Search specimens"
      placeholder="Search ids and groups"
      disabled={blind}
      bind:value={selection.search}
    />
  </div>
  {#if selection.listed.length > 0}
    <VirtualList
      label="Specimens"
      items={selection.listed}
      index={selection.index}
      onselect={select}
      onselectall={() => selection.choose(selection.listed.map(({ key }) => key))}
      isChosen={({ key }) => selection.chosenKeys.has(key)}
      onopen={() => (selection.view = 'Digitise')}
    >
      {#snippet row(specimen, index)}
        {@const settled = settledCount(specimen)}
        {@const steps = remainingSteps(specimen, required)}
        {@const name = selection.nameOf(specimen)}
        {#if groups}
          <svg width="12" height="12" viewBox="-6 -6 12 12" aria-hidden="true">
            <path
              d={markerPath(groups.of[index], 44, groups)}
              fill={groupColour(groups.of[index], appearance.theme, groups)}
            />
          </svg>
        {/if}
        <span class="grow truncate" class:excluded={!specimen.included} title={name}>
          {name}
          <!-- tpsDig numbers its specimens, so the photograph's name says more than the id. -->
          {#if !blind && specimen.image && /^\d{1,4}$/.test(name) && !fileNameOf(specimen.image).startsWith(`${name}.`)}
            <span class="hint">{fileNameOf(specimen.image)}</span>
          {/if}
        </span>
        {#if specimen.mirrored}
          <FlipHorizontal size={13} color="var(--muted)" role="img" aria-label="mirrored" />
        {/if}
        {#if !specimen.included}
          <EyeOff size={13} color="var(--muted)" role="img" aria-label="excluded" />
        {:else if steps[0]?.kind === 'curves'}
          {@const untraced = steps.filter(({ kind }) => kind === 'curves').length}
          <span class="gaps hint numeric">{counted(untraced, 'curve')} left</span>
        {:else if steps[0]?.kind === 'outline'}
          <span class="gaps hint">{specimen.foundOutline?.doubt ? 'doubtful' : 'no outline'}</span>
        {:else if wanted > 0 && settled === wanted && specimen.landmarks.length === wanted}
          {@const missing = specimen.landmarks.filter((each) => each === 'missing').length}
          {#if missing > 0}
            <span class="gaps hint numeric">{missing} missing</span>
          {:else}
            <Check size={13} color="var(--good)" role="img" aria-label="finished" />
          {/if}
        {:else if wanted > 0}
          <span class="hint numeric">{settled}/{wanted}</span>
        {:else if required.outline || required.curves.length > 0}
          <Check size={13} color="var(--good)" role="img" aria-label="finished" />
        {/if}
      {/snippet}
    </VirtualList>
  {:else}
    <p class="none grow hint">
      {total > 0 ? 'No specimen matches.' : 'No specimens yet. Add some from the Study menu.'}
    </p>
  {/if}
  <SelectionBar />
  {@render children()}
  <div class="summary row">
    <p class="grow hint numeric">
      {selection.listed.length < total
        ? `${selection.listed.length} of ${total} listed`
        : unfinished > 0
          ? `${Math.max(0, total - unfinished)} of ${total} finished`
          : counted(total, 'specimen')}{excluded > 0 ? `, ${excluded} excluded` : ''}
    </p>
    <button
      class="icon"
      style:visibility={selection.chosen.length > 1 ? 'hidden' : undefined}
      aria-label={toggleLabel}
      title={toggleLabel}
      disabled={!selection.specimen}
      onclick={toggleIncluded}
    >
      {#if selection.specimen?.included === false}<Eye size={15} />{:else}<EyeOff size={15} />{/if}
    </button>
  </div>
</aside>

<style>
  aside {
    display: flex;
    flex-direction: column;
    border-right: 1px solid var(--border);
    background: var(--surface);
  }
  .top {
    gap: 8px;
    padding: 12px 12px 8px;
  }
  .truncate > .hint {
    margin-left: 4px;
    font-weight: 400;
  }
  .gaps {
    flex: none;
  }
  .excluded {
    color: var(--muted);
    text-decoration: line-through;
  }
  .none {
    padding: 6px 14px;
  }
  .summary {
    padding: 4px 6px 4px 14px;
    border-top: 1px solid var(--border);
  }
</style>
