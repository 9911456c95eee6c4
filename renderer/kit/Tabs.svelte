<!-- @component A row of pages within a view. `children` follow the last tab. -->
<script lang="ts" generics="Option extends { value: unknown; label: string; title?: string }">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    value: Option['value'] | undefined;
    options: readonly Option[];
    onchange: (value: Option['value']) => unknown;
    /** Content after a tab's label. */
    beside?: Snippet<[Option]>;
    children?: Snippet;
  }

  let { label, value, options, onchange, beside, children }: Props = $props();
</script>

<div class="tabs" role="group" aria-label={label}>
  {#each options as option (option.value)}
    <button
      class="quiet"
      aria-pressed={option.value === value}
      title={option.title}
      onclick={() => onchange(option.value)}
    >
      <span class="truncate">{option.label}</span>
      {@render beside?.(option)}
    </button>
  {/each}
  {@render children?.()}
</div>

<style>
  .tabs {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    gap: 2px;
    max-height: 92px;
    margin: -3px;
    padding: 3px;
    overflow-y: auto;
  }
  .tabs > :global(button) {
    gap: 5px;
    max-width: 320px;
    padding: 0 9px;
  }
</style>
