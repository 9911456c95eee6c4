<!-- @component A titled group of settings. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    children: Snippet;
    /** Icon buttons beside the title. */
    tools?: Snippet;
  }

  let { title, children, tools }: Props = $props();
</script>

<div class="section stack" role="group" aria-label={title}>
  <div class="row">
    <h2 class="panel-title grow">{title}</h2>
    {#if tools}<div class="tools row">{@render tools()}</div>{/if}
  </div>
  {@render children()}
</div>

<style>
  .tools {
    gap: 0;
    margin: -6px;
  }
  .section {
    gap: 9px;
    padding: 12px 14px 14px;
    border-bottom: 1px solid var(--border);
  }
</style>
