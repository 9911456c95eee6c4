<script lang="ts">
  import { toggleBlind } from '../digitise/commands';
  import EmptyState from '../kit/EmptyState.svelte';
  import { selection } from '../state/selection.svelte';
</script>

<div>
  <EmptyState title="Hidden while you digitise blind">
    {selection.view} would show which specimen is which.
    {#snippet actions()}
      <button onclick={toggleBlind}>Stop digitising blind</button>
      <button class="primary" onclick={() => (selection.view = 'Digitise')}>Go to Digitise</button>
    {/snippet}
  </EmptyState>
</div>

<style>
  div {
    display: flex;
    height: 100%;
  }
</style>
