<!-- @component One finding: its answer, its main table, its figures and its other tables. -->
<script lang="ts">
  import type { CaptionedPlot, CaptionedTable } from '../../core/analyses/Finding';
  import { drawPlot, plotHeight } from '../../core/figures/plots/Plot';
  import { MOST_MARKERS } from '../../core/figures/plots/specimenMarks';
  import { updateSpecimens } from '../../core/study/edits/edit';
  import type { ApiResult } from '../../core/workbench/Api';
  import FigureFrame from '../figure/FigureFrame.svelte';
  import DataTable from '../kit/DataTable.svelte';
  import Notice from '../kit/Notice.svelte';
  import { runBetweenFrames } from '../state/scheduling.svelte';
  import { session } from '../state/session.svelte';
  import SubsetTag from '../subsets/SubsetTag.svelte';
  import WarningRemedy from './WarningRemedy.svelte';

  /** The height of a card's title and sentence. */
  const FRAME = 76;

  /** While `stale`, mirroring again would undo the mirroring just done. */
  let { finding, stale }: { finding: ApiResult<'finding'>; stale: boolean } = $props();
  const leading = $derived(finding.leadsWithTable ? 0 : 1);

  // With thousands of specimens, drawing every figure at once would stall the window.
  const crowded = $derived(
    finding.plots.some(({ plot }) => 'specimens' in plot && plot.specimens.length > MOST_MARKERS),
  );
  let drawn = $derived(crowded ? 0 : finding.plots.length);
  const plots = $derived(finding.plots.slice(0, drawn));
  $effect(() => (drawn < finding.plots.length ? runBetweenFrames(() => (drawn += 1)) : undefined));

  function mirror(keys: string[]): void {
    void session.edit(
      'Mirror one side',
      updateSpecimens(keys, ({ mirrored }) => ({ mirrored: !mirrored })),
    );
  }
</script>

{#snippet figures(listed: CaptionedPlot[])}
  {#each listed as { plot, caption }, i (`${i} ${plot.title}`)}
    <FigureFrame
      title={plot.title}
      drawing={drawPlot(plot)}
      {caption}
      height={plotHeight(plot) + FRAME}
    />
  {/each}
{/snippet}

{#snippet tables(listed: CaptionedTable[])}
  {#each listed as { table, caption }, i (i)}<DataTable {table} {caption} />{/each}
{/snippet}

<div class="cards">
  <div class="card answer" role="group" aria-label="Answer">
    <div class="row">
      <h2 class="grow">{finding.question}</h2>
      <SubsetTag />
    </div>
    <p>{finding.answer}</p>
  </div>
  {#each finding.warnings as { text, remedy } (text)}
    <Notice kind="warning">{text} <WarningRemedy {remedy} /></Notice>
  {/each}
  {#if finding.toMirror}
    {@const { name, keys } = finding.toMirror}
    <Notice>
      The other views still mix mirror images.
      {#snippet actions()}<button disabled={stale} onclick={() => mirror(keys)}>
          Mirror “{name}” everywhere
        </button>{/snippet}
    </Notice>
  {/if}
  {@render figures(plots.slice(0, leading))}
  {@render tables(finding.tables.slice(0, 1))}
  {@render figures(plots.slice(leading))}
  {@render tables(finding.tables.slice(1))}
</div>

<style>
  .cards {
    display: grid;
    flex: 1;
    grid-auto-rows: max-content;
    grid-template-columns: minmax(0, 1fr);
    gap: 10px;
    min-height: 0;
    overflow-y: auto;
  }
  .answer {
    padding: 10px 14px;
  }
  h2 {
    margin-bottom: 2px;
    font-size: 15px;
  }
</style>
