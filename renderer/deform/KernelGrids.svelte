<script lang="ts">
  import { deformationTitle } from '../../core/figures/grids/deformationFigure';
  import { kernelGridsFigure } from '../../core/figures/grids/kernelComparisonFigure';
  import { CORNER_CAPTION, cornerTable } from '../../core/figures/grids/splineWords';
  import FigureFrame from '../figure/FigureFrame.svelte';
  import DataTable from '../kit/DataTable.svelte';
  import Result from '../kit/Result.svelte';
  import { query } from '../state/query.svelte';
  import { session } from '../state/session.svelte';
  import { splineInputs } from './deformState.svelte';
  import FitNotices from './FitNotices.svelte';

  const comparison = query('kernelComparison', () => undefined, { dependsOn: splineInputs });
</script>

<Result query={comparison}>
  {#snippet children(results)}
    {@const title = deformationTitle(results[0], results[0].exaggeration)}
    <FitNotices {results} />
    <FigureFrame {title} drawing={kernelGridsFigure(title, results, session.settings.deform)} />
    <DataTable
      table={cornerTable('How far the grid’s corners move (% of the shape’s length)', results)}
      caption={CORNER_CAPTION}
    />
  {/snippet}
</Result>
