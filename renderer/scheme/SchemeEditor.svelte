<script lang="ts">
  import { toggleLink, togglePair } from '../../core/study/edits/updateScheme';
  import UndoButton from '../classifiers/UndoButton.svelte';
  import Dialog from '../kit/Dialog.svelte';
  import Segmented from '../kit/Segmented.svelte';
  import type { DialogProps } from '../state/dialogs.svelte';
  import { session } from '../state/session.svelte';
  import CurveTable from './CurveTable.svelte';
  import JoinList from './JoinList.svelte';
  import LandmarkTable from './LandmarkTable.svelte';
  import { loadScheme, saveScheme } from './reuseScheme';
  import { SCHEME_PARTS, type SchemePart } from './schemeParts';
  import SchemePreview from './SchemePreview.svelte';
  import SliderList from './SliderList.svelte';

  const HINTS: Record<SchemePart, string> = {
    Landmarks:
      'Adding, moving or removing a landmark changes every specimen, as one step that can be undone.',
    Links:
      'Links are lines drawn in figures; they change no result. Click two landmarks to join or part them.',
    Pairs:
      'Pairs mirror each other across the midline, for symmetry and for estimating a missing side. Click the left one, then the right.',
    Sliders:
      'For semilandmarks that were digitised as landmarks. Each slides along the line between its two neighbours, so list a whole curve in order, ends included.',
    Curves:
      'Each trace is turned to run from its start to its end, and resampled to evenly spaced semilandmarks. With 0 it is not analysed.',
  };

  let { start, close }: { start: SchemePart } & DialogProps = $props();
  let part = $derived(start);
  let landmark: number | null = $state(null);
  let curve: number | null = $state(null);
  let table: LandmarkTable | undefined = $state();

  function join(a: number, b: number): void {
    if (part === 'Links') void session.edit('Change the links', toggleLink(a, b));
    else void session.edit('Change the pairs', togglePair(a, b));
  }

  function pick(index: number): void {
    if (part === 'Landmarks') table?.show(index);
    else if (part === 'Curves' || part === 'Sliders') return;
    else if (landmark === null) landmark = index;
    else {
      if (landmark !== index) join(landmark, index);
      landmark = null;
    }
  }
</script>

<Dialog title="Landmark scheme" close={() => close()} width={1040} height={620}>
  <div class="columns grow">
    <div class="stack">
      <Segmented
        label="Part of the scheme"
        value={part}
        options={SCHEME_PARTS.map((value) => ({ value, label: value }))}
        onchange={(chosen) => ([part, landmark] = [chosen, null])}
      />
      {#if part === 'Landmarks'}
        <LandmarkTable bind:this={table} bind:selected={landmark} />
      {:else if part === 'Curves'}
        <CurveTable bind:selected={curve} />
      {:else if part === 'Sliders'}<SliderList />{:else}<JoinList
          kind={part === 'Links' ? 'links' : 'pairs'}
          toggle={join}
        />
      {/if}
    </div>
    <div class="stack">
      <SchemePreview
        landmarks={[landmark]}
        curve={part === 'Curves' ? curve : null}
        showPairs={part === 'Pairs'}
        {pick}
      />
      <p class="hint">{HINTS[part]}</p>
    </div>
  </div>
  {#snippet actions()}
    <button onclick={loadScheme}>Take from another study…</button>
    <button onclick={saveScheme}>Save for reuse…</button>
    <span class="grow"></span>
    <UndoButton />
    <button class="primary" onclick={() => close()}>Done</button>
  {/snippet}
</Dialog>

<style>
  .columns {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 3fr) minmax(0, 2fr);
    gap: 16px;
  }
  p {
    min-height: 36px;
  }
</style>
