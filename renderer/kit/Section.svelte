<!-- @component A titled group of settings. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let { title, children }: { title: string; children: Snippet } = $props();
</script>

<div class="stack" role="group" aria-label={title}>
  <h2 class="panel-title">{title}</h2>
  {@render children()}
</div>

<style>
  div {
    gap: 9px;
    padding: 12px 14px 14px;
    border-bottom: 1px solid var(--border);
  }
</style>
