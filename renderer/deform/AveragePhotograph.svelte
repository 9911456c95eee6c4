<script lang="ts">
  import { averageTitle, photographLook } from '../../core/figures/grids/photographFigure';
  import Result from '../kit/Result.svelte';
  import { query } from '../state/query.svelte';
  import { session } from '../state/session.svelte';
  import { splineInputs } from './deformState.svelte';
  import PhotographFrame from './PhotographFrame.svelte';

  const average = query('warpedPhotograph', () => 'average' as const, { dependsOn: splineInputs });
</script>

<Result query={average}>
  {#snippet children(morph)}
    <PhotographFrame
      {morph}
      look={{ ...photographLook(averageTitle(morph), session.settings.deform), showGrid: false }}
      wanted="average"
      caption="Each photograph is unwarped to the same shape before averaging. What stays sharp follows the landmarks; what blurs varies in ways that they do not capture."
    />
  {/snippet}
</Result>
