<!--
@component A figure in a card that fills its place: drawn to size and theme, exportable, and
turnable when it is 3D. In a plot, specimens can be selected.
-->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { Snippet } from 'svelte';

  import type { Drawing } from '../../core/figures/Figure';
  import type { Camera } from '../../core/figures/shapes/camera';
  import ExportFigure from '../export/ExportFigure.svelte';
  import { openDialog } from '../state/dialogs.svelte';
  import { subsetInView } from '../subsets/subsetInView';
  import SubsetTag from '../subsets/SubsetTag.svelte';
  import FigureCanvas from './FigureCanvas.svelte';
  import ViewButtons from './ViewButtons.svelte';

  interface Props {
    title: string;
    drawing: Drawing;
    /** What to export, where `drawing` holds marks meant for the screen only. */
    exported?: Drawing;
    /** One plain sentence on how to read it. */
    caption?: string;
    /** Bind it to turn several figures together. */
    camera?: Camera | null;
    /** The data's coordinates under the pointer, or `null` when it leaves the plot. */
    onpoint?: (point: [number, number] | null) => void;
    /** A fixed height in pixels, for a figure in a scrolling column. */
    height?: number;
    /** Controls beside the title. */
    tools?: Snippet;
    /** Content under the figure. */
    children?: Snippet;
  }

  let {
    title,
    drawing,
    exported,
    caption,
    camera = $bindable(null),
    onpoint,
    height,
    tools,
    children,
  }: Props = $props();
  const subset = subsetInView();
  let canvas: FigureCanvas | undefined = $state();

  function exportFigure(): void {
    const { width, height } = canvas?.size() ?? { width: 640, height: 480 };
    void openDialog(ExportFigure, {
      title,
      drawing: exported ?? drawing,
      subset: subset(),
      camera,
      aspect: height / width,
    });
  }
</script>

<figure
  class="card"
  aria-label={title}
  style:flex={height ? `0 0 ${height}px` : undefined}
  style:min-height={height && `${height}px`}
>
  <div class="heading row">
    <h2 class="grow truncate" {title}>{title}</h2>
    <SubsetTag />
    {@render tools?.()}
    {#if canvas?.isTurnable()}<ViewButtons bind:camera />{/if}
    <button
      class="icon"
      aria-label="Export {title}"
      title="Export the figure"
      onclick={exportFigure}
    >
      <Download size={15} />
    </button>
  </div>
  <FigureCanvas bind:this={canvas} bind:camera {drawing} {onpoint} />
  {#if children}<div class="below">{@render children()}</div>{/if}
  {#if caption}<figcaption class="hint">{caption}</figcaption>{/if}
</figure>

<style>
  figure {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    min-height: 160px;
    overflow: hidden;
  }
  .heading {
    gap: 6px;
    padding: 4px 6px 0 14px;
  }
  .below,
  figcaption {
    padding: 2px 14px 10px;
  }
  .below:has(+ figcaption) {
    padding-bottom: 4px;
  }
</style>
