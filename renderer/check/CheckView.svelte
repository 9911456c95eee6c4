<script lang="ts">
  import { untrack } from 'svelte';

  import { counted, listed } from '../../core/common/words';
  import { rankingFigure } from '../../core/figures/plots/rankingFigure';
  import FigureFrame from '../figure/FigureFrame.svelte';
  import EmptyState from '../kit/EmptyState.svelte';
  import Notice from '../kit/Notice.svelte';
  import PanelHeading from '../kit/PanelHeading.svelte';
  import Result from '../kit/Result.svelte';
  import ViewLayout from '../kit/ViewLayout.svelte';
  import VirtualList from '../kit/VirtualList.svelte';
  import { checkMeshes } from '../mesh/commands';
  import { alignedShapes, query } from '../state/query.svelte';
  import { indexOfKey, selection } from '../state/selection.svelte';
  import { session } from '../state/session.svelte';
  import { canReview, reviewLandmarks } from '../review/commands';
  import Decisions from './Decisions.svelte';
  import Evidence from './Evidence.svelte';
  import FaultList from './FaultList.svelte';

  const check = query('checkStudy', () => undefined, { dependsOn: alignedShapes });
  const findings = $derived(check.value?.findings ?? []);
  const flagged = $derived(new Set(findings.map(({ key }) => key)));
  const ranked = $derived.by(() => {
    const [{ names }, suspects] = [selection, flagged];
    return (check.value?.ranking ?? []).map(({ key, distance }) => ({
      key,
      distance,
      name: names.get(key) ?? '',
      flagged: suspects.has(key),
    }));
  });
  const unranked = $derived(check.value?.unranked ?? []);
  const selected = $derived(selection.specimen?.key);
  const pictured = $derived(session.specimens.some(({ image }) => image !== null));

  const nameOf = (key: string): string => selection.names.get(key) ?? '';

  // With nothing chosen yet, the view opens on the first thing to look at.
  let opened = false;
  $effect(() => {
    if (opened || !check.value) return;
    opened = true;
    untrack(() => (selection.key ??= (findings.at(0) ?? ranked.at(0))?.key ?? null));
  });
</script>

<ViewLayout>
  <Result query={check}>
    {#snippet children({ checked, coincident, warnings, notes, fence })}
      {#if checked === 0}
        <EmptyState title="Nothing to check yet">
          No included specimen has landmarks.
          {#snippet actions()}<button onclick={() => (selection.view = 'Digitise')}>
              Go to Digitise
            </button>{/snippet}
        </EmptyState>
      {:else}
        {#if selection.blindSeed === null}
          {#each warnings as warning (warning)}<Notice kind="warning">{warning}</Notice>{/each}
        {/if}
        {#if unranked.length > 0}
          <Notice kind="warning">
            Analyses leave out {unranked.length} of {counted(checked, 'specimen')}:
            {listed(
              unranked.map(({ key, reason }) => `${nameOf(key)} (${reason})`),
              3,
            )}.
            {#snippet actions()}
              <button onclick={() => selection.show(unranked[0].key)}>Open the first</button>
            {/snippet}
          </Notice>
        {/if}
        {#each notes as note (note)}<Notice>{note}</Notice>{/each}
        <div class="columns grow" class:pictured>
          <div class="stack">
            <section class="findings card grow">
              {#if findings.length + coincident.length > 0}
                <h2>
                  {counted(findings.length + coincident.length, 'finding')} in
                  {coincident.length > 0 ? '' : `${flagged.size} of`}
                  {counted(checked, 'specimen')}
                </h2>
                <FaultList {findings} {coincident} stale={check.pending} {nameOf} />
              {:else}
                <EmptyState
                  title={ranked.length < checked
                    ? 'Nothing else is suspicious'
                    : `Nothing suspicious in ${counted(checked, 'specimen')}`}
                >
                  No swapped or stray landmarks, mirrored specimens, points off the image,
                  duplicates or odd scales were found. Small slips can pass, so look through the
                  farthest specimens too.
                </EmptyState>
              {/if}
            </section>
            {#if ranked.length > 2}
              <FigureFrame
                title="Procrustes distance from the mean"
                height={200}
                drawing={rankingFigure({ specimens: ranked, fence })}
              />
            {/if}
          </div>
          <div class="stack">
            {#if selection.specimen}
              <Evidence
                specimen={selection.specimen}
                findings={findings.filter(({ key }) => key === selected)}
              />
            {/if}
          </div>
        </div>
      {/if}
    {/snippet}
  </Result>

  {#snippet settings()}
    <div class="panel">
      <PanelHeading title="Farthest from the mean" />
      {#if ranked.length > 0}
        <VirtualList
          label="Ranking"
          items={ranked}
          index={indexOfKey(ranked, selected)}
          onselect={(index) => (selection.key = ranked[index].key)}
          onopen={(index) => selection.show(ranked[index].key)}
        >
          {#snippet row({ name, distance, flagged })}
            <span class="grow truncate" title={name}>{name}</span>
            <span
              class="bar"
              class:flagged
              style:width="{(44 * distance) / (ranked[0].distance || 1)}px"
            ></span>
            <span class="hint numeric">{distance.toFixed(4)}</span>
          {/snippet}
        </VirtualList>
      {:else}
        <p class="grow hint">Finished specimens are ranked here.</p>
      {/if}
      <Decisions />
      {#if canReview()}<button class="further" onclick={() => reviewLandmarks()}>
          Review landmarks…
        </button>{/if}
      {#if session.specimens.some(({ mesh }) => mesh !== null)}<button
          class="further"
          onclick={checkMeshes}
        >
          Check against meshes…
        </button>{/if}
    </div>
  {/snippet}
</ViewLayout>

<style>
  .columns {
    display: grid;
    grid-template: minmax(0, 1fr) / repeat(2, minmax(0, 1fr));
    gap: 10px;
  }
  .pictured {
    grid-template-columns: minmax(290px, 1fr) minmax(0, 2fr);
  }
  .findings,
  .panel {
    display: flex;
    flex-direction: column;
    overflow: hidden;
  }
  .panel {
    height: 100%;
  }
  h2 {
    padding: 9px 14px;
  }
  p {
    padding: 0 14px;
  }
  .further {
    margin: 10px 14px;
  }
  .bar {
    height: 5px;
    border-radius: 3px;
    background: var(--border-strong);
  }
  .flagged {
    background: #d55e00;
  }
</style>
