<!-- @component The PCA plot with the shapes at the ends of its axes, then the variance of each axis. -->
<script lang="ts">
  import { hollowPointsSentence } from '../../core/figures/grids/changeGrids';
  import { POWER_CAPTION, powerFigure } from '../../core/figures/outlines/outlineFigures';
  import { pcaCaption, pcaPlot, screeFigure } from '../../core/figures/plots/pcaFigure';
  import { drawPlot } from '../../core/figures/plots/Plot';
  import type { ApiResult } from '../../core/workbench/Api';
  import FigureFrame from '../figure/FigureFrame.svelte';
  import DataTable from '../kit/DataTable.svelte';
  import EmptyState from '../kit/EmptyState.svelte';
  import { session } from '../state/session.svelte';

  let { result, variance }: { result: ApiResult<'shapeSpace'>; variance: boolean } = $props();
  const { plane, specimens } = $derived(result);
</script>

{#if !plane}
  <EmptyState title="No components yet">
    They need at least three specimens that differ in shape.
  </EmptyState>
{:else if variance}
  <div class="halves grow">
    <FigureFrame
      title="Scree plot"
      drawing={screeFigure(plane)}
      caption="Components that stand well above the next are worth interpreting; those in colour are the ones plotted."
    />
    <div class="table">
      <DataTable
        table={result.variances}
        caption="The cumulative share says how much of the variation the first few axes show."
      />
    </div>
  </div>
  {#if result.outlines?.power.length}
    <FigureFrame
      title="Harmonic power"
      height={190}
      drawing={powerFigure(result.outlines)}
      caption={POWER_CAPTION}
    />
  {/if}
{:else}
  {@const plot = pcaPlot(plane, specimens, session.study)}
  <FigureFrame
    title="Principal components and their shapes"
    drawing={drawPlot(plot)}
    caption="{pcaCaption(session.study, specimens)} {result.outlines
      ? 'The outlines are those at each end of an axis, and the mean is dashed.'
      : 'The grids bend the mean to each end of an axis.'}{hollowPointsSentence(plot.ends)}"
  />
{/if}

<style>
  .halves {
    display: grid;
    grid-template: minmax(0, 1fr) / repeat(2, minmax(0, 1fr));
    gap: 10px;
  }
  .table {
    overflow-y: auto;
  }
</style>
