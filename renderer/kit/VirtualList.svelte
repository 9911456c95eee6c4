<!-- @component A list box that draws only the rows in sight, so its length does not matter. -->
<script lang="ts" generics="Item">
  import type { Snippet } from 'svelte';

  import { matchesShortcut } from '../state/keyboard';

  const ROW_HEIGHT = 28;
  const SPARE_ROWS = 6;

  interface Props {
    label: string;
    items: readonly Item[];
    /** The selected row, or −1. */
    index: number;
    onselect: (index: number, event: MouseEvent | KeyboardEvent) => void;
    /** Double click or Enter. */
    onopen?: (index: number) => void;
    /** For lists in which several rows can be chosen. */
    isChosen?: (item: Item) => boolean;
    /** Ctrl+A. */
    onselectall?: () => void;
    row: Snippet<[Item, number]>;
  }

  let { label, items, index, onselect, onopen, isChosen, onselectall, row }: Props = $props();
  const id = $props.id();
  let list: HTMLElement;
  let height = $state(0);
  let scrolled = $state(0);
  const first = $derived(Math.max(0, Math.floor(scrolled / ROW_HEIGHT) - SPARE_ROWS));
  const shown = $derived(
    items.slice(first, first + Math.ceil(height / ROW_HEIGHT) + 2 * SPARE_ROWS),
  );

  $effect(() => {
    const top = Math.max(0, index) * ROW_HEIGHT;
    list.scrollTop = Math.min(top, Math.max(list.scrollTop, top + ROW_HEIGHT - list.clientHeight));
  });

  function onkeydown(event: KeyboardEvent): void {
    const to = { ArrowDown: index + 1, ArrowUp: index - 1, Home: 0, End: items.length - 1 }[
      event.key
    ];
    if (to !== undefined && items.length > 0)
      onselect(Math.max(0, Math.min(items.length - 1, to)), event);
    else if (event.key === 'Enter' && onopen && index >= 0) onopen(index);
    else if (onselectall && matchesShortcut(event, 'CmdOrCtrl+A')) onselectall();
    else return;
    event.preventDefault();
  }
</script>

<div
  bind:this={list}
  bind:clientHeight={height}
  class="list"
  role="listbox"
  tabindex="0"
  aria-label={label}
  aria-multiselectable={isChosen ? true : undefined}
  aria-activedescendant={index >= first && index < first + shown.length
    ? `${id}-${index}`
    : undefined}
  onscroll={() => (scrolled = list.scrollTop)}
  {onkeydown}
>
  <div style:height="{items.length * ROW_HEIGHT}px" style:padding-top="{first * ROW_HEIGHT}px">
    {#each shown as item, i (first + i)}
      <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus (the list has both) -->
      <div
        id="{id}-{first + i}"
        class="row"
        role="option"
        aria-selected={isChosen ? isChosen(item) : first + i === index}
        aria-posinset={first + i + 1}
        aria-setsize={items.length}
        style:height="{ROW_HEIGHT}px"
        onclick={(event) => onselect(first + i, event)}
        ondblclick={() => onopen?.(first + i)}
      >
        {@render row(item, first + i)}
      </div>
    {/each}
  </div>
</div>

<style>
  .list {
    position: relative;
    flex: 1;
    min-height: 0;
    padding: 0 6px;
    overflow: hidden auto;
    overflow-anchor: none;
    outline-offset: -2px;
    user-select: none;
  }
  .row {
    padding: 0 8px;
    border-radius: var(--radius);
    cursor: pointer;
  }
  .row:hover {
    background: var(--hover);
  }
  .row[aria-selected='true'] {
    background: var(--accent-soft);
    font-weight: 500;
  }
</style>
