<!-- @component One finding: its answer, its main table, its figures and its other tables. -->
<script lang="ts">
  import { drawPlot, plotHeight } from '../../core/figures/Plot';
  import { MOST_MARKERS } from '../../core/figures/specimenMarks';
  import type { ReadPlot, ReadTable } from '../../core/report/findings/Finding';
  import type { Analysis } from '../../core/study/analyses';
  import { classifierValue } from '../../core/study/classifiers';
  import { updateSpecimens } from '../../core/study/edits/edit';
  import type { ApiResult } from '../../core/workbench/Api';
  import FigureFrame from '../figure/FigureFrame.svelte';
  import { takeTurn } from '../state/takeTurn';
  import DataTable from '../kit/DataTable.svelte';
  import Notice from '../kit/Notice.svelte';
  import { selection } from '../state/selection.svelte';
  import { session } from '../state/session.svelte';
  import { QUESTIONS } from './questions';
  import WarningRemedy from './WarningRemedy.svelte';

  /** The height of a card's title and sentence. */
  const FRAME = 76;
  /** For these the table is the result; for the others, the first figure. */
  const TABLE_FIRST: Analysis[] = ['model', 'cva', 'symmetry'];

  /** While `stale`, mirroring again would undo the mirroring just done. */
  let { finding, stale }: { finding: ApiResult<'finding'>; stale: boolean } = $props();
  const leading = $derived(TABLE_FIRST.includes(finding.name) ? 0 : 1);

  // With thousands of specimens, drawing every figure again to ring one would stall the window.
  const crowded = $derived(
    finding.plots.some(({ plot }) => 'specimens' in plot && plot.specimens.length > MOST_MARKERS),
  );
  // For the same reason a new answer's figures come one by one.
  let drawn = $derived(crowded ? 0 : finding.plots.length);
  const plots = $derived(finding.plots.slice(0, drawn));
  $effect(() => (drawn < finding.plots.length ? takeTurn(() => (drawn += 1)) : undefined));

  function mirror(value: string): void {
    const side = session.settings.statistics.symmetry.side ?? '';
    const keys = session.specimens
      .filter((each) => classifierValue(each, side) === value)
      .map(({ key }) => key);
    void session.edit(
      'Mirror one side',
      updateSpecimens(keys, ({ mirrored }) => ({ mirrored: !mirrored })),
    );
  }
</script>

{#snippet figures(listed: ReadPlot[])}
  {#each listed as { plot, reading }, i (`${i} ${plot.title}`)}
    <FigureFrame
      title={plot.title}
      drawing={drawPlot(plot, crowded ? null : selection.key)}
      exported={drawPlot(plot)}
      caption={reading}
      height={plotHeight(plot) + FRAME}
    />
  {/each}
{/snippet}

{#snippet tables(listed: ReadTable[])}
  {#each listed as { table, reading }, i (i)}<DataTable {table} caption={reading} />{/each}
{/snippet}

<div class="cards">
  <div class="card answer" role="group" aria-label="Answer">
    <h2>{QUESTIONS[finding.name].question}</h2>
    <p>{finding.answer}</p>
  </div>
  {#each finding.warnings as { text, remedy } (text)}
    <Notice kind="warning">{text} <WarningRemedy {remedy} /></Notice>
  {/each}
  {#if finding.mirroredSide !== null}
    {@const side = finding.mirroredSide}
    <Notice>
      The other views still mix mirror images.
      {#snippet actions()}<button disabled={stale} onclick={() => mirror(side)}>
          Mirror “{side}” everywhere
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
