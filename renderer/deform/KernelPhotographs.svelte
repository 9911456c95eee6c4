<script lang="ts">
  import { deformationTitle } from '../../core/figures/grids/deformationFigure';
  import { kernelPhotographsFigure } from '../../core/figures/grids/kernelComparisonFigure';
  import { photographLook } from '../../core/figures/grids/photographFigure';
  import { CORNER_CAPTION, cornerTable } from '../../core/figures/grids/splineWords';
  import FigureFrame from '../figure/FigureFrame.svelte';
  import DataTable from '../kit/DataTable.svelte';
  import Result from '../kit/Result.svelte';
  import { query } from '../state/query.svelte';
  import { session } from '../state/session.svelte';
  import { deformView, splineInputs } from './deformState.svelte';
  import FitNotices from './FitNotices.svelte';

  const comparison = query('kernelPhotographs', () => undefined, { dependsOn: splineInputs });
</script>

<Result query={comparison}>
  {#snippet children(morphs)}
    {@const title = deformationTitle(morphs[0], morphs[0].exaggeration)}
    <FitNotices results={morphs} ringed={session.settings.deform.landmarksOnPhotograph} />
    <FigureFrame
      {title}
      drawing={kernelPhotographsFigure(morphs, photographLook(title, session.settings.deform))}
    />
    <DataTable
      table={cornerTable('How far the image’s corners move (pixels)', morphs)}
      caption={CORNER_CAPTION}
    />
  {/snippet}
  {#snippet remedy()}
    <button onclick={() => (deformView.kernelsOnPhotograph = false)}>
      Compare the grids alone
    </button>
  {/snippet}
</Result>
