<!-- @component Each specimen beside the row of a classifier table that it gets. -->
<script lang="ts">
  import type { JoinPreview } from '../../core/workbench/importing/classifiers/previewClassifiers';

  let { join }: { join: JoinPreview } = $props();
  const hasImages = $derived(
    join.specimens.some(({ id, image }) => image && !image.startsWith(id + '.')),
  );
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
<div class="scroller" role="group" aria-label="Specimens and their rows" tabindex="0">
  <table class="numeric">
    <thead>
      <tr>
        <th class="own">Specimen</th>
        {#if hasImages}<th class="own">Image</th>{/if}
        {#each join.headings as heading, j (j)}<th>{heading}</th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each join.specimens as { id, image, cells }, i (i)}
        <tr>
          <td class="own">{id}</td>
          {#if hasImages}<td class="own">{image}</td>{/if}
          {#if cells}
            {#each cells as cell, j (j)}<td>{cell}</td>{/each}
          {:else}
            <td class="rowless" colspan={join.headings.length}>No row</td>
          {/if}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  .scroller {
    flex: 1 1 0;
    min-height: 130px;
    overflow: auto;
    border: 1px solid var(--border);
    border-radius: 8px;
  }
  table {
    width: 100%;
    border-spacing: 0;
  }
  th,
  td {
    max-width: 240px;
    padding: 4px 10px;
    overflow: hidden;
    border-bottom: 1px solid var(--border);
    text-align: left;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  th {
    position: sticky;
    top: 0;
    background: var(--surface);
    color: var(--muted);
    font-size: 12px;
    font-weight: 500;
  }
  .own {
    width: 1%;
    font-weight: 500;
  }
  .own + :not(.own) {
    border-left: 2px solid var(--border);
  }
  .rowless {
    color: var(--warning);
  }
</style>
