<!--
@component Text cells edited in place, as in a spreadsheet: Enter and the arrows move up and down,
Ctrl+D fills down, and a pasted block fills many cells. Only the rows in sight are drawn.
-->
<script lang="ts" module>
  export interface CellChange {
    row: number;
    column: number;
    text: string;
  }
</script>

<script lang="ts">
  import { type Snippet, tick } from 'svelte';

  import { counted } from '../../core/common/words';
  import { toast } from '../state/toasts.svelte';
  import { keyOf } from '../state/keyboard';

  const ROW_HEIGHT = 30;
  const SPARE_ROWS = 10;

  interface Props {
    label: string;
    rowCount: number;
    columnCount: number;
    /** A CSS grid template for the cells, with those that `before` and `after` add. */
    template: string;
    textAt: (row: number, column: number) => string;
    labelAt: (row: number, column: number) => string;
    onchange: (changes: CellChange[]) => unknown;
    onfocus?: (row: number) => void;
    /** The heading row's cells, each with the role `columnheader`. */
    head: Snippet;
    before?: Snippet<[number]>;
    after?: Snippet<[number]>;
  }

  let {
    label,
    rowCount,
    columnCount,
    template,
    textAt,
    labelAt,
    onchange,
    onfocus,
    head,
    before,
    after,
  }: Props = $props();
  let grid: HTMLElement;
  let height = $state(0);
  let scrolled = $state(0);
  const first = $derived(Math.max(0, Math.floor(scrolled / ROW_HEIGHT) - SPARE_ROWS));
  const last = $derived(
    Math.min(rowCount, first + Math.ceil(height / ROW_HEIGHT) + 2 * SPARE_ROWS),
  );
  const rows = $derived(Array.from({ length: Math.max(0, last - first) }, (_, i) => first + i));
  const columns = $derived(Array.from({ length: columnCount }, (_, i) => i));

  export async function focusCell(row: number, column: number): Promise<void> {
    if (row < 0 || row >= rowCount) return;
    const top = row * ROW_HEIGHT;
    grid.scrollTop = scrolled = Math.min(
      top,
      Math.max(grid.scrollTop, top + 2 * ROW_HEIGHT + 4 - height),
    );
    await tick();
    const input = grid.querySelector<HTMLInputElement>(`[data-cell="${row} ${column}"]`);
    input?.focus();
    input?.select();
  }

  function onscroll(): void {
    // A cell that leaves the page while being typed in would lose its text.
    const { activeElement } = document;
    if (activeElement instanceof HTMLElement && activeElement.dataset.cell) {
      const top = parseInt(activeElement.dataset.cell) * ROW_HEIGHT - grid.scrollTop;
      if (top < -3 * ROW_HEIGHT || top > height + 3 * ROW_HEIGHT) activeElement.blur();
    }
    scrolled = grid.scrollTop;
  }

  function onkeydown(
    event: KeyboardEvent,
    input: HTMLInputElement,
    row: number,
    column: number,
  ): void {
    const step = { Enter: event.shiftKey ? -1 : 1, ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.isComposing) return;
    if (step && (row + step < 0 || row + step >= rowCount)) commit(input, row, column);
    else if (step) void focusCell(row + step, column);
    else if (keyOf(event) === 'd' && (event.ctrlKey || event.metaKey)) {
      const changes = [{ row, column, text: input.value }];
      for (let below = row + 1; below < rowCount && textAt(below, column) === ''; below++) {
        changes.push({ row: below, column, text: input.value });
      }
      onchange(changes);
    } else if (event.key === 'Escape' && input.value !== textAt(row, column))
      input.value = textAt(row, column);
    else return;
    event.preventDefault();
  }

  function onpaste(event: ClipboardEvent, top: number, left: number): void {
    const text = event.clipboardData?.getData('text').replace(/\r?\n$/, '') ?? '';
    if (!/[\t\n]/.test(text)) return;
    event.preventDefault();
    const cells = text
      .split(/\r?\n/)
      .flatMap((line, i) =>
        line.split('\t').map((text, j) => ({ row: top + i, column: left + j, text })),
      );
    const fitting = cells.filter(({ row, column }) => row < rowCount && column < columnCount);
    const spare = cells.length - fitting.length;
    if (spare > 0) toast(`${counted(spare, 'pasted cell')} did not fit in the table`);
    onchange(fitting);
  }

  function commit(input: HTMLInputElement, row: number, column: number): void {
    if (input.value !== textAt(row, column)) onchange([{ row, column, text: input.value }]);
  }
</script>

<div
  class="grid card"
  role="table"
  aria-label={label}
  aria-rowcount={rowCount + 1}
  style:--template={template}
  style:--row="{ROW_HEIGHT}px"
  bind:this={grid}
  bind:clientHeight={height}
  {onscroll}
>
  <div class="line head" role="row">{@render head()}</div>
  <div
    role="rowgroup"
    style:height="{rowCount * ROW_HEIGHT}px"
    style:padding-top="{first * ROW_HEIGHT}px"
  >
    {#each rows as row (row)}
      <div class="line" role="row" aria-rowindex={row + 2} onfocusin={() => onfocus?.(row)}>
        {@render before?.(row)}
        {#each columns as column (column)}
          <div role="cell">
            <input
              data-cell="{row} {column}"
              aria-label={labelAt(row, column)}
              spellcheck="false"
              value={textAt(row, column)}
              onchange={({ currentTarget }) => commit(currentTarget, row, column)}
              onkeydown={(event) => onkeydown(event, event.currentTarget, row, column)}
              onpaste={(event) => onpaste(event, row, column)}
            />
          </div>
        {/each}
        {@render after?.(row)}
      </div>
    {/each}
  </div>
</div>

<style>
  .grid {
    flex: 1;
    min-height: 0;
    overflow: auto;
    overflow-anchor: none;
    border-radius: var(--radius);
  }
  .line {
    display: grid;
    grid-template-columns: var(--template);
    min-width: min-content;
    height: var(--row);
    border-bottom: 1px solid var(--border);
  }
  .line > :global(*) {
    display: flex;
    align-items: center;
    min-width: 0;
  }
  .line > :global(:not(:first-child)) {
    border-left: 1px solid var(--border);
  }
  .line > :global(:not(:has(input, button))) {
    padding: 0 8px;
  }
  .line:not(.head):focus-within {
    background: var(--accent-soft);
  }
  .head {
    position: sticky;
    z-index: 1;
    top: 0;
    background: var(--backdrop);
    font-weight: 600;
  }
  .line :global(input:not([type='checkbox'])) {
    width: 100%;
    border: none;
    border-radius: 0;
    outline-offset: -2px;
    background: none;
    text-overflow: ellipsis;
  }
</style>
