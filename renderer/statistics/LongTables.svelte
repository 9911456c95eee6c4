<!-- @component Buttons that export the tables with a row for every specimen. -->
<script lang="ts">
  import { titleWithin } from '../../core/common/words';
  import { exportFile } from '../export/exportFile';
  import { subsetInView } from '../subsets/subsetInView';

  /** `source` is an analysis's id, or `shapes`. */
  let { source, titles }: { source: string; titles: readonly string[] } = $props();
  const subset = subsetInView();

  async function save(title: string): Promise<void> {
    const filter = { name: 'CSV table', extensions: ['csv'] };
    const name = titleWithin(title, subset());
    await exportFile({ what: 'the table', name, filter }, 'saveLongTable', (path) => ({
      path,
      source,
      title,
    }));
  }
</script>

{#each titles as title (title)}
  <p><button class="link" onclick={() => save(title)}>{title} (CSV)…</button></p>
{/each}
