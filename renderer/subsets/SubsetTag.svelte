<!-- @component Names a subset beside a title; by default the one in view. -->
<script lang="ts">
  import { subsetInView } from './subsetInView';

  let { name }: { name?: string | null } = $props();
  const inView = subsetInView();
  const shown = $derived(name === undefined ? inView() : name);
</script>

{#if shown !== null}
  <span class="truncate" title="Subset: {shown}">
    <span class="visually-hidden">Subset:</span>
    {shown}
  </span>
{/if}

<style>
  .truncate {
    position: relative;
    flex: 0 1 auto;
    max-width: 160px;
    padding: 0 7px;
    border: 1px solid var(--border-strong);
    border-radius: 9px;
    color: var(--muted);
    font-size: 11px;
    font-weight: 500;
  }
</style>
