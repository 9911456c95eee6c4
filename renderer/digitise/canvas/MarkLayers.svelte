<!--
@component Marks that fill their parent. Those being moved get a small canvas of their own, since
touching a large one makes the browser copy and composite all of it.
-->
<script lang="ts">
  import { devicePixelRatio } from 'svelte/reactivity/window';

  import type { Mark } from './Mark';
  import { blankCanvas } from './blankCanvas';
  import { NO_MARKS, splitMarks } from './splitMarks';

  /** The small canvas grows in steps of so many device pixels, so that it is seldom resized. */
  const STEP = 64;

  let { marks, width, height }: { marks: Mark[]; width: number; height: number } = $props();
  const ratio = $derived(devicePixelRatio.current ?? 1);
  const [across, down] = $derived([Math.round(width * ratio), Math.round(height * ratio)]);

  let latest = NO_MARKS;
  const split = $derived.by(() => (latest = splitMarks(latest, marks)));
  const still = $derived(split.still);
  const moving = $derived(split.all.filter((_, i) => split.moving.has(i)));

  /** Where the small canvas starts along an axis and how far it reaches, in device pixels. */
  function spanOf(axis: number, limit: number): number[] {
    const least = moving.reduce((at, { bounds }) => Math.min(at, bounds[axis]), Infinity);
    const most = moving.reduce((at, { bounds }) => Math.max(at, bounds[axis + 2]), 0);
    const start = Math.max(0, Math.min(limit, Math.floor(least * ratio)));
    return [start, STEP * Math.max(1, Math.ceil((Math.min(limit, most * ratio) - start) / STEP))];
  }
  const [left, patchWidth] = $derived(spanOf(0, across));
  const [top, patchHeight] = $derived(spanOf(1, down));

  function paint(canvas: HTMLCanvasElement, shown: readonly Mark[], box: number[]): void {
    const [context, scale] = [blankCanvas(canvas, box[2], box[3]), ratio];
    if (!context) return;
    context.setTransform(scale, 0, 0, scale, -box[0], -box[1]);
    for (const mark of shown) mark.draw(context, scale);
  }
</script>

<canvas {@attach (canvas) => paint(canvas, still, [0, 0, across, down])}></canvas>
{#if moving.length > 0}
  <canvas
    class="moving"
    style:width="{patchWidth / ratio}px"
    style:height="{patchHeight / ratio}px"
    style:transform="translate({left / ratio}px, {top / ratio}px)"
    {@attach (canvas) => paint(canvas, moving, [left, top, patchWidth, patchHeight])}
  ></canvas>
{/if}

<style>
  canvas {
    position: absolute;
    top: 0;
    left: 0;
    width: 100%;
    height: 100%;
    pointer-events: none;
  }
  .moving {
    will-change: transform;
  }
</style>
