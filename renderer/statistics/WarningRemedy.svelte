<!-- @component The button that deals with a warning. -->
<script lang="ts">
  import type { Warning } from '../../core/shape/warnings/alignmentWarnings';
  import { selection } from '../state/selection.svelte';
  import { session } from '../state/session.svelte';

  let { remedy }: Pick<Warning, 'remedy'> = $props();
</script>

{#if remedy?.kind === 'estimate'}
  <button
    class="link"
    title="Sets Missing to “By spline”"
    onclick={() => session.set('superimposition', { missing: 'spline' })}
  >
    Estimate missing landmarks
  </button>
{:else if remedy?.kind === 'check'}
  {@const { key } = remedy}
  <button class="link" onclick={() => Object.assign(selection, { key, view: 'Check' })}>
    Look in Check
  </button>
{/if}

<style>
  button {
    flex: none;
    white-space: nowrap;
  }
</style>
