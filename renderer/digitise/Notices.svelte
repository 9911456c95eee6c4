<!-- @component What stands in the way of digitising this specimen, with the remedy. -->
<script lang="ts">
  import { counted } from '../../core/common/words';
  import { dropPoint, insertGap } from '../../core/study/edits/editLandmarks';
  import { isPlaced } from '../../core/study/landmarks';
  import { locateFolder } from '../import/locateFolder';
  import Notice from '../kit/Notice.svelte';
  import { selection } from '../state/selection.svelte';
  import { session } from '../state/session.svelte';
  import PagesNotice from './canvas/PagesNotice.svelte';
  import type { Photograph } from './canvas/Photograph.svelte';
  import type { Digitiser } from './digitiser.svelte';
  import { preferences } from './preferences.svelte';

  let { digitiser, photograph }: { digitiser: Digitiser; photograph: Photograph | null } = $props();
  const { key, selected } = $derived(digitiser);
  const own = $derived(digitiser.specimen?.landmarks ?? []);
  const wanted = $derived(digitiser.scheme.landmarks.length);
  const tooMany = $derived(own.length > wanted);

  function mend(): void {
    if (selected === null) return;
    if (tooMany) void session.edit(`Drop point ${selected + 1}`, dropPoint(key, selected));
    else void session.edit(`Insert landmark ${selected + 1}`, insertGap(key, selected));
  }
</script>

<div class="notices stack">
  {#if photograph?.problem}
    <Notice kind="warning">
      {selection.blindSeed === null ? photograph.problem : 'The photograph cannot be shown.'}
      {own.some(isPlaced) ? 'The landmarks can still be edited and analysed.' : ''}
      {#snippet actions()}<button onclick={locateFolder}>Locate folder…</button>{/snippet}
    </Notice>
  {:else if !photograph && digitiser.scheme.dimensions === 2 && !own.some(isPlaced)}
    <Notice>This specimen has no photograph to place landmarks on.</Notice>
  {/if}
  {#if own.length !== wanted && own.some(isPlaced)}
    <Notice kind="warning">
      This specimen has {counted(own.length, 'landmark')} where the scheme has {wanted}.
      {tooMany
        ? 'Select the point that is too many.'
        : 'Select the number that was skipped; later points move up by one.'}
      {#snippet actions()}
        <button disabled={selected === null} onclick={mend}>
          {tooMany ? 'Drop the point' : 'Insert a gap'}
        </button>
      {/snippet}
    </Notice>
  {/if}
  {#if !preferences.marks}
    <Notice>
      The marks are hidden, and clicks place nothing.
      {#snippet actions()}<button onclick={() => (preferences.marks = true)}>
          Show them
        </button>{/snippet}
    </Notice>
  {/if}
  <PagesNotice {photograph} />
</div>

<style>
  .notices {
    position: absolute;
    top: 8px;
    right: 8px;
    left: 8px;
    gap: 6px;
  }
</style>
