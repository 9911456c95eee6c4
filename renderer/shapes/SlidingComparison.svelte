<!-- @component The aligned specimens before and after their semilandmarks slid. -->
<script lang="ts">
  import { slidingCaption, slidingFigure } from '../../core/figures/shapes/slidingFigure';
  import FigureFrame from '../figure/FigureFrame.svelte';
  import EmptyState from '../kit/EmptyState.svelte';
  import Result from '../kit/Result.svelte';
  import { query, shownShapes } from '../state/query.svelte';
  import { selection } from '../state/selection.svelte';

  const sliding = query('slidingStates', () => undefined, { dependsOn: shownShapes });
</script>

<Result query={sliding}>
  {#snippet children({ states, keys })}
    {#if states}
      <FigureFrame
        title="Before and after sliding"
        drawing={slidingFigure(states, keys.indexOf(selection.specimen?.key ?? ''))}
        exported={slidingFigure(states)}
        caption="{slidingCaption(states)} The selected specimen is picked out."
      />
    {:else}
      <EmptyState title="Nothing slides">
        Choose a way to slide the semilandmarks at the right.
      </EmptyState>
    {/if}
  {/snippet}
</Result>
