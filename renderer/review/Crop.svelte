<!-- @component The surroundings of one landmark, turned and scaled like every other specimen's. -->
<script lang="ts">
  import { devicePixelRatio } from 'svelte/reactivity/window';

  import type { ReviewedPoint } from '../../core/shape/checks/reviewLandmark';
  import type { Point } from '../../core/study/schema';
  import { blankCanvas } from '../digitise/canvas/blankCanvas';
  import { Photograph } from '../digitise/canvas/Photograph.svelte';

  const ARROWS: Partial<Record<string, Point>> = {
    ArrowRight: [1, 0],
    ArrowLeft: [-1, 0],
    ArrowUp: [0, -1],
    ArrowDown: [0, 1],
  };

  interface Props {
    label: string;
    path: string;
    /** Where the crop is centred. It stays put while the point is corrected. */
    frame: ReviewedPoint;
    /** The width shown, in shape radii. */
    span: number;
    point: Point | null;
    colour: string;
    onmove: (point: Point) => unknown;
    onconfirm: () => unknown;
  }

  let { label, path, frame, span, point, colour, onmove, onconfirm }: Props = $props();
  let side = $state(0);
  let dragged: Point | null = $state.raw(null);
  const photograph = $derived(new Photograph(path));
  $effect(() => {
    const shown = photograph;
    return () => shown.release(0);
  });

  const toSpecimen = $derived.by(() => {
    const [[a, b], [c, d]] = frame.axes;
    const step = span / (side || 1);
    return new DOMMatrix([a, b, -c, -d, ...frame.point])
      .scale(step)
      .translate(-side / 2, -side / 2);
  });
  const toCrop = $derived(toSpecimen.inverse());
  const mark = $derived(dragged ?? (point && carried(toCrop, point)));

  function carried(matrix: DOMMatrix, [x, y]: Point): Point {
    const moved = matrix.transformPoint({ x, y });
    return [moved.x, moved.y];
  }

  function draw(canvas: HTMLCanvasElement): void {
    const ratio = devicePixelRatio.current ?? 1;
    const context = blankCanvas(canvas, side * ratio, side * ratio);
    // The smallest copy: a sheet of full photographs would not fit in memory.
    const bitmap = photograph.bitmapFor(0);
    if (!context || !bitmap || !photograph.size) return;
    const { width, height } = photograph.size;
    context.setTransform(
      new DOMMatrix().scale(ratio).multiply(toCrop).translate(0, height).flipY(),
    );
    context.imageSmoothingQuality = 'medium';
    context.drawImage(bitmap, 0, 0, width, height);
  }

  function moveTo(place: Point): void {
    if (photograph.ready) onmove(carried(toSpecimen, place).map((x) => Math.round(100 * x) / 100));
  }

  function onpointerdown(event: PointerEvent & { currentTarget: HTMLElement }): void {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    dragged = [event.offsetX, event.offsetY];
  }

  function onpointerup(): void {
    if (dragged?.every((value) => value >= 0 && value <= side)) moveTo(dragged);
    dragged = null;
  }

  function onkeydown(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    if (arrow && mark)
      moveTo(mark.map((value, axis) => value + arrow[axis] * (event.shiftKey ? 10 : 1)));
    else if (event.key === 'Enter') onconfirm();
    else return;
    event.preventDefault();
  }
</script>

<div
  role="button"
  tabindex="0"
  aria-label={label}
  bind:clientWidth={side}
  {onpointerdown}
  onpointermove={({ offsetX, offsetY }) => (dragged &&= [offsetX, offsetY])}
  {onpointerup}
  onpointercancel={() => (dragged = null)}
  {onkeydown}
>
  <canvas style:filter={photograph.filter} {@attach draw}></canvas>
  {#if photograph.problem}
    <p>The photograph cannot be shown.</p>
  {:else if mark}
    <span style:left="{mark[0]}px" style:top="{mark[1]}px" style:color={colour}></span>
  {/if}
</div>

<style>
  div {
    position: relative;
    display: grid;
    overflow: hidden;
    border-radius: 6px;
    aspect-ratio: 1;
    background: var(--stage);
    cursor: crosshair;
    place-items: center;
    touch-action: none;
  }
  div > * {
    position: absolute;
    pointer-events: none;
  }
  canvas {
    width: 100%;
    height: 100%;
  }
  span {
    width: 16px;
    height: 16px;
    border: 2px solid;
    border-radius: 50%;
    background: radial-gradient(currentcolor 1.2px, #000 1.6px 2.2px, transparent 2.6px);
    box-shadow:
      0 0 0 1px #000,
      inset 0 0 0 1px #000;
    transform: translate(-50%, -50%);
  }
  p {
    padding: 12px;
    color: #aab2bf;
    font-size: 12px;
    text-align: center;
  }
</style>
