<!-- @component Warnings in a line each, so that the figures keep their room. A click opens one. -->
<script lang="ts">
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import X from '@lucide/svelte/icons/x';

  import type { Warning } from '../../core/shape/warnings/alignmentWarnings';
  import WarningRemedy from '../statistics/WarningRemedy.svelte';

  let { warnings, ondismiss }: { warnings: Warning[]; ondismiss: (text: string) => void } =
    $props();
  let opened: string | null = $state(null);
</script>

{#if warnings.length > 0}
  <div class="warnings" role="status">
    {#each warnings as { text, remedy } (text)}
      <div class="row">
        <TriangleAlert size={14} color="var(--warning)" />
        <button
          class="text grow"
          class:truncate={opened !== text}
          aria-expanded={opened === text}
          title={text}
          onclick={() => (opened = opened === text ? null : text)}
        >
          {text}
        </button>
        <WarningRemedy {remedy} />
        <button
          class="icon"
          aria-label="Move this warning aside"
          title="Move aside"
          onclick={() => ondismiss(text)}
        >
          <X size={13} />
        </button>
      </div>
    {/each}
  </div>
{/if}

<style>
  .warnings {
    flex: none;
    padding: 2px 4px 2px 10px;
    border-radius: 8px;
    background: var(--warning-soft);
    font-size: 12px;
  }
  .row > :global(*) {
    flex-shrink: 0;
  }
  .text,
  .text:hover {
    display: block;
    flex: 1;
    width: 0;
    height: auto;
    min-height: 24px;
    padding: 3px 0;
    border: 0;
    background: none;
    box-shadow: none;
    font-weight: inherit;
    text-align: left;
  }
  .text:not(.truncate) {
    overflow-wrap: anywhere;
    white-space: normal;
  }
  .icon {
    width: 24px;
    height: 24px;
    min-height: 0;
    padding: 0;
  }
</style>
