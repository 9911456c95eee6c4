<!-- @component A bare drawing that fills its place. `FigureFrame` adds the title and export. -->
<script lang="ts">
  import type { Drawing } from '../../core/figures/Figure';
  import { type Camera, turned } from '../../core/figures/shapes/camera';
  import { appearance } from '../state/appearance.svelte';
  import { runBetweenFrames } from '../state/scheduling.svelte';
  import SpecimenPicker from './SpecimenPicker.svelte';
  import { turning } from './turning';

  const SLOW_MS = 8;

  interface Props {
    drawing: Drawing;
    camera?: Camera | null;
    onpoint?: (point: [number, number] | null) => void;
    /** A thumbnail, which cannot be turned. */
    still?: boolean;
  }

  let { drawing, camera = $bindable(null), onpoint, still = false }: Props = $props();
  let width = $state(0);
  let height = $state(0);
  let shown = $state.raw<Drawing | null>(null);
  let lastMs = Infinity;
  // A slow figure, or one of a gallery's dozens, changes in a frame of its own.
  $effect.pre(() => {
    const next = drawing;
    const show = (): void => void (shown = next);
    return still || lastMs > SLOW_MS ? runBetweenFrames(show) : show();
  });
  const figure = $derived.by(() => {
    if (!shown || width === 0 || height === 0) return null;
    const start = performance.now();
    const drawn = shown({ width, height, theme: appearance.theme, camera });
    lastMs = performance.now() - start;
    return drawn;
  });
  const turnable = $derived(!still && figure?.camera !== undefined);

  export const size = (): { width: number; height: number } => ({ width, height });
  export const isTurnable = (): boolean => turnable;

  function turn(rightwards: number, downwards: number): void {
    if (figure?.camera) camera = turned(figure.camera, rightwards, downwards);
  }

  type Pointing = PointerEvent & { currentTarget: Element };

  function pixelOf({ clientX, clientY, currentTarget }: Pointing): [number, number] {
    const { left, top } = currentTarget.getBoundingClientRect();
    return [clientX - left, clientY - top];
  }

  function point(event: Pointing): void {
    onpoint?.(figure?.invert?.(...pixelOf(event)) ?? null);
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (arrow keys turn it) -->
<div
  class="canvas"
  class:turnable
  class:pointing={onpoint}
  role="group"
  aria-busy={shown !== drawing}
  aria-label={turnable ? 'Drag, or press the arrow keys, to turn the figure' : undefined}
  tabindex={turnable ? 0 : undefined}
  bind:clientWidth={width}
  bind:clientHeight={height}
  onpointermove={point}
  onpointerleave={() => onpoint?.(null)}
  {@attach turnable && turning(turn)}
>
  <!-- eslint-disable-next-line svelte/no-at-html-tags -- figures escape all text: see svg/markup.ts -->
  {@html figure?.svg ?? ''}
  {#if figure?.specimens}<SpecimenPicker plot={figure.specimens} />{/if}
</div>

<style>
  .canvas {
    position: relative;
    flex: 1;
    min-width: 0;
    min-height: 0;
    overflow: hidden;
    outline-offset: -2px;
    user-select: none;
  }
  .canvas > :global(svg) {
    position: absolute;
    inset: 0;
  }
  .turnable {
    cursor: grab;
    touch-action: none;
  }
  .pointing {
    cursor: crosshair;
  }
  .canvas :global([data-key]) {
    cursor: pointer;
  }
</style>
