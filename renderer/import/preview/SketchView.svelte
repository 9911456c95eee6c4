<!-- @component One specimen as it was read, on its photograph where it has one. -->
<script lang="ts">
  import { extent } from 'd3';

  import type { Point, Trace } from '../../../core/study/schema';
  import type { Sketch } from '../../../core/workbench/importing/sketches';

  const MOST_NUMBERS = 70;

  interface Props {
    sketch: Sketch;
    links: [number, number][];
    /** The coordinates that run across and up. */
    axes: readonly [number, number];
    width: number;
    height: number;
    detailed?: boolean;
  }

  let { sketch, links, axes, width, height, detailed = false }: Props = $props();
  const { landmarks, traces, photograph } = $derived(sketch);

  const place = $derived.by(() => {
    const corners = photograph
      ? [
          [0, 0],
          [photograph.width, photograph.height],
        ]
      : [];
    const points = [...corners, ...landmarks, ...traces.flat()].filter((point) => point !== null);
    const [[left = 0, right = 0], [bottom = 0, top = 0]] = axes.map((axis) =>
      extent(points, (point) => point[axis]),
    );
    const margin = photograph ? 0 : detailed ? 48 : 12;
    const fit = Math.min((width - margin) / (right - left), (height - margin) / (top - bottom));
    const scale = Number.isFinite(fit) ? fit : 1;
    return (point: Point): [number, number] => [
      width / 2 + scale * (point[axes[0]] - (left + right) / 2),
      height / 2 - scale * (point[axes[1]] - (bottom + top) / 2),
    ];
  });

  const pathOf = (trace: Trace): string =>
    trace.map((point, i) => (point ? `${trace[i - 1] ? 'L' : 'M'}${place(point)}` : '')).join('');
  const radius = $derived((detailed ? 3.5 : 1.3) * (landmarks.length > MOST_NUMBERS ? 0.6 : 1));
</script>

<svg
  viewBox="0 0 {width} {height}"
  class:on-photograph={photograph}
  class:detailed
  role="img"
  aria-label="Landmarks of {sketch.id}"
>
  {#if photograph}
    {@const [x, y] = place([0, photograph.height])}
    {@const [right, bottom] = place([photograph.width, 0])}
    <image
      href={photograph.url}
      {x}
      {y}
      width={right - x}
      height={bottom - y}
      preserveAspectRatio="none"
    />
  {/if}
  <path
    class="links"
    d={links.map((link) => pathOf(link.map((end) => landmarks[end] ?? null))).join('')}
  />
  <path class="traces" d={traces.map(pathOf).join('')} />
  {#each landmarks as point, i (i)}
    {#if point}
      {@const [x, y] = place(point)}
      <circle cx={x} cy={y} r={radius} />
      {#if detailed && landmarks.length <= MOST_NUMBERS}<text x={x + 5} y={y - 5}>
          {i + 1}
        </text>{/if}
    {/if}
  {/each}
</svg>

<style>
  svg {
    --mark: var(--accent);
    --label: var(--muted);
    --halo: var(--backdrop);
    display: block;
    width: 100%;
    height: 100%;
  }
  .on-photograph {
    --mark: #f0e442;
    --label: #fff;
    --halo: #000;
  }
  path {
    fill: none;
    stroke-width: 0.7;
  }
  .detailed path {
    stroke-width: 1.4;
  }
  .links {
    stroke: var(--border-strong);
  }
  .traces {
    stroke: #e69f00;
  }
  circle {
    fill: var(--mark);
    stroke: var(--halo);
    stroke-width: 0.6;
  }
  text {
    fill: var(--label);
    font-size: 11px;
    font-weight: 600;
    stroke-linejoin: round;
    paint-order: stroke;
    stroke: var(--halo);
    stroke-width: 2;
  }
</style>
