<!-- @component The title of a part of the panel, with room for its buttons. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let { title, children }: { title: string; children?: Snippet } = $props();
</script>

<div class="row">
  <h2 class="panel-title grow">{title}</h2>
  {@render children?.()}
</div>

<style>
  div {
    flex: none;
    gap: 2px;
    height: 34px;
    padding: 0 8px 0 14px;
  }
  div:not(:first-child) {
    border-top: 1px solid var(--border);
  }
</style>
