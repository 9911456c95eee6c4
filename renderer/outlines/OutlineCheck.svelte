<!-- @component Probable faults in the outlines, beside the selected one on its photograph and against the mean. -->
<script lang="ts">
  import { untrack } from 'svelte';

  import { counted, listed } from '../../core/common/words';
  import { outlineChangeFigure } from '../../core/figures/outlines/outlineFigures';
  import { applyRemedy } from '../../core/study/edits/applyRemedy';
  import { confirmOutlines } from '../../core/study/edits/editOutlines';
  import Decisions from '../check/Decisions.svelte';
  import { Photographs } from '../digitise/canvas/Photograph.svelte';
  import Still from '../digitise/canvas/Still.svelte';
  import { outlineMark } from '../digitise/tools/outline.svelte';
  import FigureFrame from '../figure/FigureFrame.svelte';
  import EmptyState from '../kit/EmptyState.svelte';
  import Notice from '../kit/Notice.svelte';
  import PanelHeading from '../kit/PanelHeading.svelte';
  import Result from '../kit/Result.svelte';
  import ViewLayout from '../kit/ViewLayout.svelte';
  import VirtualList from '../kit/VirtualList.svelte';
  import { alignedShapes, query, SKIP } from '../state/query.svelte';
  import { indexOfKey, selection } from '../state/selection.svelte';
  import { session } from '../state/session.svelte';
  import { openOutline } from './commands';

  const TITLES = {
    doubtful: 'Doubtful',
    mirrored: 'Mirrored',
    duplicate: 'Duplicate',
    outlier: 'Far from the mean',
    round: 'Nearly round',
    'odd-size': 'Odd size',
  };

  const check = query('checkOutlines', () => undefined, { dependsOn: alignedShapes });
  const { faults = [], ranking = [], leftOut = [] } = $derived({ ...check.value });
  const specimen = $derived(selection.specimen);
  const own = $derived(faults.filter(({ key }) => key === specimen?.key));
  const compared = query(
    'outlineAndMean',
    () => (specimen && indexOfKey(ranking, specimen.key) >= 0 ? { key: specimen.key } : SKIP),
    { dependsOn: alignedShapes },
  );
  const photographs = new Photographs();
  const photograph = $derived(photographs.open(specimen?.image));
  $effect(() => photographs.trim([photograph]));
  $effect(() => () => photographs.close());

  const nameOf = (key: string): string => selection.names.get(key) ?? '';

  // With nothing chosen yet, the view opens on the first thing to look at.
  $effect(() => {
    const first = faults.at(0) ?? ranking.at(0);
    untrack(() => (selection.key ??= first?.key ?? null));
  });
</script>

<ViewLayout>
  <Result query={check}>
    {#snippet children({ hasUnevenScales })}
      {#if leftOut.length > 0}
        <Notice kind="warning">
          {counted(leftOut.length, 'specimen is', 'specimens are')} left out of analyses:
          {listed(
            leftOut.map(({ key, reason }) => `${nameOf(key)} (${reason})`),
            3,
          )}.
          {#snippet actions()}<button onclick={() => openOutline(leftOut[0].key)}>
              Open the first
            </button>{/snippet}
        </Notice>
      {/if}
      {#if hasUnevenScales}
        <Notice kind="warning">
          Sizes cannot be compared until every specimen has a scale in one unit.
        </Notice>
      {/if}
      {#each own as { kind, key, message } (kind)}
        <Notice kind="warning">
          <strong>{nameOf(key)}.</strong>
          {message}
          {#snippet actions()}
            {#if kind === 'doubtful'}
              <button
                disabled={check.pending}
                onclick={() => session.edit('Confirm the outline', confirmOutlines([key]))}
              >
                It is right
              </button>
            {:else if kind === 'mirrored'}
              <button
                disabled={check.pending}
                onclick={() =>
                  session.edit('Mirror a specimen', applyRemedy(key, { kind: 'mirror' }))}
              >
                Mirror it
              </button>
            {/if}
            <button onclick={() => openOutline(key)}>Open in Digitise</button>
            <button
              onclick={() =>
                session.edit('Exclude a specimen', applyRemedy(key, { kind: 'exclude-specimen' }))}
            >
              Exclude
            </button>
          {/snippet}
        </Notice>
      {/each}
      <div class="evidence stack grow">
        {#if specimen && photograph && !photograph.problem}
          <div class="photograph card">
            <Still
              label="Photograph of {nameOf(specimen.key)}"
              {photograph}
              shown={{ specimen, scheme: session.scheme }}
              moreMarks={(view) => [outlineMark(specimen, view)]}
            />
          </div>
        {/if}
        <div class="stack">
          {#if compared.value}
            {@const title = `${nameOf(compared.value.key)} and the mean`}
            <FigureFrame
              {title}
              drawing={outlineChangeFigure({ ...compared.value, title })}
              caption="The outline as its harmonics rebuild it, over the dashed mean."
            />
          {:else if !compared.pending}
            <EmptyState title="This specimen is not analysed" />
          {/if}
        </div>
      </div>
    {/snippet}
  </Result>

  {#snippet settings()}
    <div class="panel">
      {#if faults.length > 0}
        <PanelHeading
          title="{counted(faults.length, 'finding')} in {counted(ranking.length, 'outline')}"
        />
        <div class="findings" style:height="{28 * Math.min(faults.length, 8) + 8}px">
          <VirtualList
            label="Findings"
            items={faults}
            index={indexOfKey(faults, specimen?.key)}
            onselect={(index) => (selection.key = faults[index].key)}
            onopen={(index) => openOutline(faults[index].key)}
          >
            {#snippet row({ key, kind })}
              <span class="grow truncate" title={nameOf(key)}>{nameOf(key)}</span>
              <span class="hint">{TITLES[kind]}</span>
            {/snippet}
          </VirtualList>
        </div>
      {:else if check.value}
        <PanelHeading title="Nothing suspicious in {counted(ranking.length, 'outline')}" />
        <p class="hint">Small slips can pass, so look through the farthest specimens too.</p>
      {/if}
      <PanelHeading title="Farthest from the mean" />
      <VirtualList
        label="Ranking"
        items={ranking}
        index={indexOfKey(ranking, specimen?.key)}
        onselect={(index) => (selection.key = ranking[index].key)}
        onopen={(index) => openOutline(ranking[index].key)}
      >
        {#snippet row({ key, distance })}
          <span class="grow truncate" title={nameOf(key)}>{nameOf(key)}</span>
          <span class="hint numeric">{distance.toFixed(4)}</span>
        {/snippet}
      </VirtualList>
      <Decisions />
    </div>
  {/snippet}
</ViewLayout>

<style>
  .evidence > .stack {
    flex: 1 1 0;
    min-height: 200px;
  }
  .photograph {
    position: relative;
    flex: 3 1 0;
    overflow: hidden;
  }
  .panel,
  .findings {
    display: flex;
    flex: none;
    flex-direction: column;
    overflow: hidden;
  }
  .panel {
    height: 100%;
  }
  p {
    padding: 0 14px;
  }
</style>
