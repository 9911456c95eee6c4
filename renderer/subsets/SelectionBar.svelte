<!-- @component What can be done with several selected specimens. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';

  import { selection } from '../state/selection.svelte';
  import { classify, newShownSubset, toggleIncluded, toggleMirrored } from './commands';

  const { chosen } = $derived(selection);
  const blind = $derived(selection.blindSeed !== null);
</script>

{#if chosen.length > 1}
  <div class="bar" role="group" aria-label="Selected specimens">
    <div class="heading row">
      <strong class="grow numeric" role="status">{chosen.length} selected</strong>
      <button class="icon" aria-label="Select only one" onclick={() => selection.choose([])}>
        <X size={14} />
      </button>
    </div>
    <button disabled={blind} onclick={newShownSubset}>Subset…</button>
    <button disabled={blind} onclick={classify}>Classify…</button>
    <button onclick={toggleIncluded}>
      {chosen.some(({ included }) => included) ? 'Exclude' : 'Include'}
    </button>
    <button onclick={toggleMirrored}>
      {chosen.every(({ mirrored }) => mirrored) ? 'Unmirror' : 'Mirror'}
    </button>
  </div>
{/if}

<style>
  .bar {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 4px 6px;
    padding: 2px 12px 10px;
    border-top: 1px solid var(--border);
  }
  .heading {
    grid-column: 1 / -1;
    margin-right: -6px;
    padding-left: 2px;
  }
</style>
