<!-- @component The shape at a point of the plot, with sliders that reach any point by keyboard. -->
<script lang="ts">
  import { formatNumber } from '../../core/common/words';
  import { gridFigure, type Mixture } from '../../core/figures/grids/gridFigure';
  import { extentOf } from '../../core/figures/plots/plotFrame';
  import type { Grid } from '../../core/shape/deformation/deformationGrid';
  import type { ShapePlane } from '../../core/stats/shapePlane';
  import FigureFrame from '../figure/FigureFrame.svelte';

  const STEPS = 40;

  interface Props {
    grid: Grid;
    axes: ShapePlane['axes'];
    point: [number, number];
    onmove: (point: [number, number]) => void;
  }

  let { grid, axes, point, onmove }: Props = $props();

  const at = (scores: number[]): Mixture =>
    axes.flatMap(({ displacement }, i) =>
      displacement ? [[scores[i], displacement] as const] : [],
    );
  const extents = $derived(axes.map(({ scores }) => extentOf(scores)));
  const corners = $derived(extents[0].flatMap((x) => extents[1].map((y) => at([x, y]))));
  const title = $derived(
    `Shape at ${axes.map(({ name }, i) => `${name} = ${formatNumber(point[i], 2)}`).join(', ')}`,
  );
</script>

<FigureFrame
  title="Shape at pointer"
  drawing={gridFigure(grid, at(point), { title, alsoFit: corners })}
>
  <div>
    {#each axes as { name }, i (i)}
      {@const [least, most] = extents[i]}
      <label class="row hint numeric">
        {name}
        <input
          class="grow"
          type="range"
          min={0}
          max={STEPS}
          value={(STEPS * (point[i] - least)) / (most - least)}
          aria-valuetext={formatNumber(point[i], 2)}
          oninput={({ currentTarget }) => {
            const score = least + ((most - least) * currentTarget.valueAsNumber) / STEPS;
            onmove(i === 0 ? [score, point[1]] : [point[0], score]);
          }}
        />
        <span class="score" aria-hidden="true">{formatNumber(point[i], 2)}</span>
      </label>
    {/each}
  </div>
</FigureFrame>

<style>
  input {
    width: 0;
  }
  .score {
    flex: none;
    width: 9ch;
    text-align: right;
  }
</style>
