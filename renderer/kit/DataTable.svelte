<!-- @component A result table in a card, with its export button and its sentence. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';

  import { cellFormats, exportedWithin, type Table } from '../../core/common/Table';
  import { counted } from '../../core/common/words';
  import { exportTable } from '../export/exportFile';
  import { subsetInView } from '../subsets/subsetInView';
  import SubsetTag from '../subsets/SubsetTag.svelte';

  const MOST_ROWS = 200;
  const MOST_COLUMNS = 40;

  let { table, caption }: { table: Table; caption?: string } = $props();
  const subset = subsetInView();
  const formats = $derived(cellFormats(table));
  const columns = $derived(table.columns.slice(0, MOST_COLUMNS));
</script>

<div class="card">
  <div class="heading row">
    <h2 class="grow truncate">{table.title}</h2>
    <SubsetTag />
    <button
      class="icon"
      aria-label="Export {table.title} as CSV"
      title="Export as CSV"
      onclick={() => exportTable(exportedWithin(table, subset()))}
    >
      <Download size={15} />
    </button>
  </div>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
  <div class="scroller" role="group" aria-label={table.title} tabindex="0">
    <table class="numeric" aria-label={table.title}>
      <thead>
        <tr>
          {#each columns as column, j (j)}
            <svelte:element this={column ? 'th' : 'td'} class:number={formats[j].numeric}>
              {column}
            </svelte:element>
          {/each}
        </tr>
      </thead>
      <tbody>
        {#each table.rows.slice(0, MOST_ROWS) as row, i (i)}
          <tr>
            {#each row.slice(0, MOST_COLUMNS) as cell, j (j)}
              <td class:number={formats[j].numeric}>{formats[j].show(cell)}</td>
            {/each}
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
  {#if table.rows.length > MOST_ROWS || table.columns.length > MOST_COLUMNS}
    <p class="hint">
      This is the first part. Export the table for all {counted(table.rows.length, 'row')} and
      {counted(table.columns.length, 'column')}.
    </p>
  {/if}
  {#if caption}<p class="hint">{caption}</p>{/if}
</div>

<style>
  .card {
    display: flex;
    flex: none;
    flex-direction: column;
    min-width: 0;
    padding-bottom: 8px;
  }
  .heading {
    padding: 4px 6px 0 14px;
  }
  .scroller {
    max-height: 340px;
    margin: 0 14px;
    overflow: auto;
  }
  table {
    width: 100%;
    border-spacing: 0;
  }
  thead > tr > :global(*),
  td {
    padding: 4px 8px;
    border-bottom: 1px solid var(--border);
    text-align: left;
    white-space: nowrap;
  }
  thead {
    position: sticky;
    top: 0;
    background: var(--surface);
    color: var(--muted);
    font-size: 12px;
  }
  thead > tr > :global(th) {
    font-weight: 500;
  }
  tr > :global(:first-child) {
    padding-left: 0;
  }
  table tr > .number {
    text-align: right;
  }
  p {
    padding: 6px 14px 0;
  }
</style>
