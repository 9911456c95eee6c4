<!-- @component Offers an exaggeration when a change is too small to see at its true size. -->
<script lang="ts">
  import type { Displacement, Grid } from '../../core/shape/deformation/deformationGrid';
  import { session } from '../state/session.svelte';

  const FACTORS = [3, 5, 10, 20, 50];
  /** The largest move that reads well, as a share of the grid's diagonal. */
  const VISIBLE = 0.07;

  /** The change is the sum of `parts`. */
  let { grid, parts }: { grid: Grid; parts: Displacement[] } = $props();

  const factor = $derived.by(() => {
    const { data, columns } = grid.lattice.nodes;
    const diagonal = Math.hypot(...data.slice(-columns).map((value, axis) => value - data[axis]));
    const largest = parts[0].shape.data
      .map((_, i) => parts.reduce((sum, { shape }) => sum + shape.data[i], 0))
      .reduce((most, move) => Math.max(most, Math.abs(move)), 0);
    if (largest < 1e-9 * diagonal) return undefined;
    return FACTORS.filter((each) => each * largest <= VISIBLE * diagonal).at(-1);
  });
</script>

{#if factor && session.settings.deform.exaggeration === 1}
  <button
    title="The change is too small to see at its true size"
    onclick={() => session.set('deform', { exaggeration: factor })}
  >
    Exaggerate ×{factor}
  </button>
{/if}
