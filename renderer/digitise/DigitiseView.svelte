<script lang="ts">
  import Columns from '@lucide/svelte/icons/columns-2';
  import RefreshCw from '@lucide/svelte/icons/refresh-cw';
  import { onMount, untrack } from 'svelte';

  import EmptyState from '../kit/EmptyState.svelte';
  import PanelHeading from '../kit/PanelHeading.svelte';
  import ViewLayout from '../kit/ViewLayout.svelte';
  import { afterFirstFrame } from '../state/scheduling.svelte';
  import { selection } from '../state/selection.svelte';
  import { session } from '../state/session.svelte';
  import { Photographs } from './canvas/Photograph.svelte';
  import SolidStage from './canvas/SolidStage.svelte';
  import Stage from './canvas/Stage.svelte';
  import { Digitiser } from './digitiser.svelte';
  import Guide from './Guide.svelte';
  import { guideSpecimens } from './guideSpecimens';
  import { keepSuggesting } from './keepSuggesting.svelte';
  import Notices from './Notices.svelte';
  import { request } from './openInDigitise.svelte';
  import { preferences } from './preferences.svelte';
  import Prompt from './Prompt.svelte';
  import { onDigitisingKey } from './shortcuts';
  import Toolbar from './Toolbar.svelte';
  import { startSpecimen } from './tools/routine';
  import type { StageControls } from './tools/Tool';
  import { chooseTool, TOOLS } from './tools/tools';

  const digitiser = new Digitiser();
  const photographs = new Photographs();
  const suggesting = keepSuggesting(digitiser);
  let stage: StageControls | undefined = $state();
  let frame: HTMLElement | undefined = $state();
  let exampleTurn = $state(0);

  const tool = $derived(TOOLS[digitiser.tool]);
  const hasPanel = $derived.by(afterFirstFrame());
  const flat = $derived(session.scheme.dimensions === 2);
  const finished = $derived(guideSpecimens(session.specimens, session.scheme));
  const examples = $derived(finished.filter(({ key }) => key !== digitiser.key));
  const example = $derived(examples.at(exampleTurn % examples.length));
  const path = $derived(flat ? selection.specimen?.image : null);
  const guidePath = $derived(flat ? example?.image : null);
  const nextPath = $derived(flat ? selection.listed.at(selection.index + 1)?.image : null);
  const photograph = $derived(photographs.open(path));
  const guidePhotograph = $derived(photographs.open(guidePath));
  // Opened now, so that the next specimen shows at once.
  const upcoming = $derived(photographs.open(nextPath));

  $effect(() => photographs.trim([photograph, guidePhotograph, upcoming]));
  $effect(() => () => photographs.close());
  $effect.pre(() => {
    if (digitiser.key) untrack(() => startSpecimen(digitiser));
  });
  $effect(() => {
    const { landmark } = selection;
    if (landmark === null) return;
    untrack(() => digitiser.select(landmark));
    selection.landmark = null;
  });
  $effect(() => {
    if (!request.scale) return;
    chooseTool('scale', digitiser);
    request.scale = false;
  });

  function focusStage(): void {
    frame?.querySelector<HTMLElement>('[tabindex="0"]')?.focus();
  }

  onMount(focusStage);

  /** After the mouse picks a landmark or a tool, the arrow keys belong to the specimen again. */
  function returnFocus({ target, detail }: MouseEvent): void {
    const picker = 'main :is([role="option"], [role="radiogroup"])';
    if (detail === 0 || !(target instanceof Element && target.closest(picker))) return;
    setTimeout(focusStage);
  }
</script>

<!-- Enter is taken before the specimen list, which may have the focus, can use it. -->
<svelte:window
  onkeydowncapture={(event) => event.key === 'Enter' && onDigitisingKey(event, digitiser, stage)}
  onkeydown={(event) => onDigitisingKey(event, digitiser, stage)}
  onclick={returnFocus}
/>

{#snippet guide()}
  {#if example}
    <Guide {digitiser} {example} photograph={guidePhotograph} />
  {:else}
    <p class="none">Once another specimen is finished, it shows here where each landmark goes.</p>
  {/if}
{/snippet}

{#if digitiser.specimen}
  <ViewLayout flush>
    <Toolbar {digitiser} fit={() => stage?.fit()} />
    <div class="stages grow">
      <div class="frame grow" bind:this={frame}>
        {#if flat}
          <Stage bind:this={stage} {digitiser} {photograph} />
        {:else}
          <SolidStage bind:controls={stage} {digitiser} specimen={digitiser.specimen} />
        {/if}
        <Notices {digitiser} {photograph} />
      </div>
      {#if preferences.sideBySide}<div class="frame beside">{@render guide()}</div>{/if}
    </div>
    <Prompt {digitiser} suggesting={suggesting()} />

    {#snippet settings()}
      <div class="panel">
        {#if hasPanel && tool.guide}
          <PanelHeading title="Guide">
            {#if example}<span class="example hint truncate">{selection.nameOf(example)}</span>{/if}
            <button
              class="icon"
              aria-label="Show another finished specimen"
              title="Show another finished specimen"
              disabled={examples.length < 2}
              onclick={() => (exampleTurn += 1)}
            >
              <RefreshCw size={14} />
            </button>
            <button
              class="icon"
              aria-label="Guide side by side"
              title="Guide side by side (G)"
              aria-pressed={preferences.sideBySide}
              onclick={() => (preferences.sideBySide = !preferences.sideBySide)}
            >
              <Columns size={15} />
            </button>
          </PanelHeading>
          {#if !preferences.sideBySide}<div class="frame thumbnail">{@render guide()}</div>{/if}
        {/if}
        {#if hasPanel}<tool.Panel {digitiser} {photograph} {stage} />{/if}
      </div>
    {/snippet}
  </ViewLayout>
{:else}
  <EmptyState title="No specimen to digitise">
    {session.specimens.length > 0
      ? 'Clear the search to see the specimens.'
      : 'Add photographs or meshes from the Study menu, or drop them on this window.'}
  </EmptyState>
{/if}

<style>
  .stages {
    display: flex;
  }
  .frame {
    position: relative;
    display: grid;
    background: var(--stage);
    place-items: center;
  }
  .beside {
    width: 40%;
    border-left: 2px solid var(--surface);
  }
  .thumbnail {
    flex: none;
    height: clamp(140px, 22vh, 240px);
  }
  .panel {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
  .example {
    max-width: 130px;
    margin-right: 4px;
  }
  .none {
    padding: 0 28px;
    color: #aab2bf;
    font-size: 12px;
    text-align: center;
  }
</style>
