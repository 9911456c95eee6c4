<!-- @component A photograph seen through a view, with marks painted over it. -->
<script lang="ts">
  import { devicePixelRatio } from 'svelte/reactivity/window';

  import type { Photograph } from './Photograph.svelte';
  import type { Mark } from './Mark';
  import MarkLayers from './MarkLayers.svelte';
  import { blankCanvas } from './blankCanvas';
  import { axesOf, toScreen, type View } from './view';

  /** Beyond this zoom, pixels are shown as squares, so that a point can be placed within one. */
  const SHARP_FROM = 12;

  interface Props {
    photograph: Photograph | null;
    view: View;
    marks: Mark[];
  }

  let { photograph, view, marks }: Props = $props();
  const ratio = $derived(devicePixelRatio.current ?? 1);

  function drawPhotograph(canvas: HTMLCanvasElement): void {
    const context = blankCanvas(canvas, view.width * ratio, view.height * ratio);
    const bitmap = photograph?.bitmapFor(view.zoom * ratio);
    if (!context || !bitmap || !photograph?.size) return;
    const { width, height } = photograph.size;
    const [a, b, c, d] = axesOf(view).map((axis) => axis * view.zoom);
    const [left, top] = toScreen(view, [0, height]);
    context.scale(ratio, ratio);
    context.transform(a, b, -c, -d, left, top);
    context.imageSmoothingEnabled = view.zoom < SHARP_FROM || bitmap.width < width;
    // Plain bilinear sampling is quicker, but shimmers once it skips pixels.
    if ((view.zoom * ratio * width) / bitmap.width < 0.5) context.imageSmoothingQuality = 'medium';
    context.drawImage(bitmap, 0, 0, width, height);
  }
</script>

<canvas style:filter={photograph?.filter} {@attach drawPhotograph}></canvas>
<MarkLayers {marks} width={view.width} height={view.height} />

<style>
  canvas {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    pointer-events: none;
  }
</style>
