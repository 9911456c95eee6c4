<!-- @component The PCA plot, beside the aligned specimens and the shape under the pointer. -->
<script lang="ts">
  import { alignedOutlinesFigure } from '../../core/figures/outlines/outlineFigures';
  import { groupsOf } from '../../core/figures/plots/groupMarks';
  import { pcaCaption, pcaPlot } from '../../core/figures/plots/pcaFigure';
  import { drawPlot } from '../../core/figures/plots/Plot';
  import { alignedFigure } from '../../core/figures/shapes/alignedFigure';
  import type { ApiResult } from '../../core/workbench/Api';
  import FigureFrame from '../figure/FigureFrame.svelte';
  import { afterFirstFrame } from '../state/scheduling.svelte';
  import { indexOfKey, selection } from '../state/selection.svelte';
  import { session } from '../state/session.svelte';
  import ShapeAtPointer from './ShapeAtPointer.svelte';

  let { result }: { result: ApiResult<'shapeSpace'> } = $props();
  const { plane, specimens } = $derived(result);
  const hasSide = $derived.by(afterFirstFrame());
  // The coordinates travel in single precision, which halves the time that they take to arrive.
  const shapes = $derived({
    ...result,
    aligned: { ...result.aligned, data: new Float64Array(result.aligned.data) },
  });
  const key = $derived(selection.specimen?.key);
  const highlight = $derived(indexOfKey(specimens, key));
  const groups = $derived(groupsOf(session.study, session.settings.shapes.colourBy, specimens));
  const plot = $derived(plane && { ...pcaPlot(plane, specimens, session.study), ends: null });
  const rings = $derived(
    specimens.some(({ estimated }) => estimated) ? ' Rings are estimates.' : '',
  );

  let pointer: [number, number] | null = $state(null);
  /** The selected specimen's place, until the sliders move it. */
  let resting: [number, number] = $derived([
    plane?.axes[0].scores[highlight] ?? 0,
    plane?.axes[1].scores[highlight] ?? 0,
  ]);
</script>

<div class="figures grow" class:single={!plane}>
  {#if plot}
    <div class="stack">
      <FigureFrame
        title="Principal components"
        drawing={drawPlot(plot)}
        onpoint={(point) => (pointer = point)}
        caption="{pcaCaption(
          session.study,
          specimens,
        )} Point to see the shape there, and drag round specimens to select them."
      />
    </div>
  {/if}
  <div class="stack" aria-busy={!hasSide}>
    {#if hasSide && result.outlines}
      <FigureFrame
        title="Aligned outlines"
        drawing={alignedOutlinesFigure(result.outlines, { groups, highlight })}
        exported={alignedOutlinesFigure(result.outlines, { groups, showLegend: true })}
        caption="Each outline as its harmonics rebuild it, with position, size and rotation removed."
      />
    {:else if hasSide}<FigureFrame
        title="Aligned specimens"
        drawing={alignedFigure(shapes, { groups, highlight })}
        exported={alignedFigure(shapes, { groups, showLegend: true })}
        caption="With position, size and rotation removed, the scatter round the mean is variation in shape.{rings}"
      />
    {/if}
    {#if hasSide && plane?.grid}
      <ShapeAtPointer
        grid={plane.grid}
        axes={plane.axes}
        point={pointer ?? resting}
        onmove={(point) => (resting = point)}
      />
    {/if}
  </div>
</div>

<style>
  .figures {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 3fr) minmax(0, 2fr);
    gap: 10px;
  }
  .single {
    grid-template-columns: minmax(0, 1fr);
  }
</style>
