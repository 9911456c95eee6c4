<!-- @component The chosen deformation on a mesh, `position` of the way from one shape to the other. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  import { deformationTitle } from '../../../core/figures/grids/deformationFigure';
  import { shapeScene } from '../../../core/figures/mesh/shapeScene';
  import { splineInputs } from '../../deform/deformState.svelte';
  import Notice from '../../kit/Notice.svelte';
  import Result from '../../kit/Result.svelte';
  import { query } from '../../state/query.svelte';
  import { session } from '../../state/session.svelte';
  import { meshDisplay, shapeViewer } from './meshDisplay.svelte';
  import MeshFrame from './MeshFrame.svelte';

  const READINGS = {
    displacement: 'Colour is the whole, unexaggerated move, in units of centroid size.',
    volume: 'Orange parts swell and blue parts shrink over the whole change.',
    plain: 'Between the landmarks the surface is interpolated, not measured.',
  };

  let { position = 1, children: below }: { position?: number; children?: Snippet } = $props();
  const deformed = query(
    'meshDeformation',
    () => ({ source: meshDisplay.source, colouring: meshDisplay.colouring }),
    {
      dependsOn: splineInputs,
    },
  );
  const viewer = shapeViewer(() => deformed.value);
  const look = $derived({ ...session.settings.deform, showLandmarks: meshDisplay.showLandmarks });
</script>

<Result query={deformed} title="The mesh cannot be warped">
  {#snippet children(result)}
    {@const reading = READINGS[result.key ? result.colouring : 'plain']}
    {#each result.warnings as warning (warning)}<Notice kind="warning">{warning}</Notice>{/each}
    {#if result.still}
      <Notice>The two shapes are the same. Choose another under To, or add more specimens.</Notice>
    {/if}
    <MeshFrame
      title={deformationTitle(result, result.exaggeration)}
      scene={shapeScene(result, look, position)}
      {viewer}
      caption="The mesh of {result.sourceId}, carried by the landmarks. {reading}"
    >
      {@render below?.()}
    </MeshFrame>
    {#if result.folded}
      <Notice kind="warning">
        The warp folds the mesh. Lower the exaggeration or, if it is ×1, look for swapped landmarks
        in Check.
      </Notice>
    {/if}
  {/snippet}
  {#snippet remedy()}<button onclick={() => (meshDisplay.wanted = false)}>
      Show the grid
    </button>{/snippet}
</Result>
