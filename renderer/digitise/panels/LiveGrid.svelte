<!-- @component The deformation from the mean to this specimen, redrawn at every move of a drag. -->
<script lang="ts">
  import { devicePixelRatio } from 'svelte/reactivity/window';

  import { formatNumber } from '../../../core/common/words';
  import type { Point } from '../../../core/study/schema';
  import PanelHeading from '../../kit/PanelHeading.svelte';
  import { appearance } from '../../state/appearance.svelte';
  import { debouncedStudy } from '../../state/debouncedStudy.svelte';
  import { query, SKIP } from '../../state/query.svelte';
  import { session } from '../../state/session.svelte';
  import { blankCanvas } from '../canvas/blankCanvas';
  import { stamp } from '../canvas/stamp';
  import { toScreen, viewOf } from '../canvas/view';
  import { carryLattice } from '../carryLattice';
  import type { Digitiser } from '../digitiser.svelte';

  let { digitiser, orientation }: { digitiser: Digitiser; orientation: number } = $props();
  let width = $state(0);
  let height = $state(0);

  const study = $derived.by(debouncedStudy());
  const answer = query('gridWeights', () => (study ? undefined : SKIP), {
    dependsOn: () => [study?.specimens, session.scheme],
  });
  $effect.pre(() => {
    // After a renumbering, the old weights would belong to other landmarks.
    if (session.scheme) answer.value = undefined;
  });
  const grid = $derived(answer.value);
  const carried = $derived(
    grid && digitiser.specimen ? carryLattice(grid, digitiser.specimen) : null,
  );
  const view = $derived(viewOf(grid?.mean ?? [], { width, height, orientation }, 0.19 * height));
  const whole = $derived(carried?.points.every(Boolean) ?? false);
  /** Why Check, which measures what is analysed, gives another distance. */
  const caveat = $derived.by(() => {
    const { curves, sliders } = session.scheme;
    if (curves.some(({ semilandmarks }) => semilandmarks > 0))
      return 'Landmarks only. Check also counts the curves.';
    return sliders.length > 0 && session.settings.superimposition.slide !== 'none'
      ? 'Before sliding. Check measures after it.'
      : '';
  });

  function paint(canvas: HTMLCanvasElement): void {
    const ratio = devicePixelRatio.current ?? 1;
    const context = blankCanvas(canvas, width * ratio, height * ratio);
    if (!context || !grid || !carried) return;
    context.scale(ratio, ratio);
    // Read once: reading state in the loops would cost more than the drawing.
    const [{ nodes, points }, frame, { selected }] = [carried, view, digitiser];
    const { columns, rows, perCell, landmarks } = grid;
    const { theme } = appearance;
    const line = (first: number, step: number, count: number): void => {
      for (let i = 0, node = first; i < count; i++, node += step) {
        const at = toScreen(frame, [nodes[2 * node], nodes[2 * node + 1]]);
        if (i === 0) context.moveTo(at[0], at[1]);
        else context.lineTo(at[0], at[1]);
      }
    };
    for (let row = 0; row < rows; row += perCell) line(row * columns, 1, columns);
    for (let column = 0; column < columns; column += perCell) line(column, columns, rows);
    Object.assign(context, { strokeStyle: theme.grid, lineWidth: 0.8 });
    context.stroke();
    const fillDots = (dots: (Point | null)[], radius: number, colour: string): void => {
      const draw = (pen: OffscreenCanvasRenderingContext2D): void => {
        pen.beginPath();
        pen.arc(0, 0, radius, 0, 2 * Math.PI);
        pen.fillStyle = colour;
        pen.fill();
      };
      const look = { name: `plain ${colour} ${radius}`, reach: radius, draw };
      for (const dot of dots) if (dot) stamp(context, ratio, toScreen(frame, dot), look);
    };
    fillDots(points, landmarks.length > 40 ? 1.5 : 2.3, theme.accent);
    fillDots([points[landmarks.indexOf(selected ?? -1)] ?? null], 3.5, theme.vector);
  }
</script>

<PanelHeading title="From the mean">
  {#if carried && whole}
    <span title="Procrustes distance from the mean of the finished specimens">
      <span class="distance hint numeric">
        distance {formatNumber(carried.distance < 1e-9 ? 0 : carried.distance, 3)}
      </span>
    </span>
  {/if}
</PanelHeading>
<div
  role="img"
  aria-label="Deformation grid from the mean"
  bind:clientWidth={width}
  bind:clientHeight={height}
>
  <canvas {@attach paint}></canvas>
  {#if !carried && study && !answer.pending}
    <p class="hint">
      {answer.failure?.message ??
        (grid
          ? 'The grid appears with the third landmark.'
          : 'The grid needs a finished specimen, with 3 to 500 landmarks.')}
    </p>
  {/if}
</div>
{#if carried && whole && caveat}<p class="caveat hint">{caveat}</p>{/if}

<style>
  div {
    position: relative;
    display: grid;
    flex: none;
    height: clamp(130px, 20vh, 220px);
    margin-bottom: 6px;
    place-items: center;
  }
  canvas {
    position: absolute;
    width: 100%;
    height: 100%;
    will-change: transform;
  }
  /* A box and a layer of its own, so that new digits lay out and paint nothing else. */
  .distance {
    display: block;
    width: 116px;
    height: 18px;
    contain: strict;
    text-align: right;
    will-change: transform;
  }
  p {
    padding: 0 28px;
    text-align: center;
  }
  .caveat {
    padding: 0 8px 8px;
    font-size: 11px;
  }
</style>
