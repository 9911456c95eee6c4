<!-- @component A principal warp, numbered from 1, in colour on a mesh. -->
<script lang="ts">
  import { shapeScene } from '../../../core/figures/mesh/shapeScene';
  import { splineInputs } from '../../deform/deformState.svelte';
  import Notice from '../../kit/Notice.svelte';
  import Result from '../../kit/Result.svelte';
  import { query } from '../../state/query.svelte';
  import { meshDisplay, shapeViewer } from './meshDisplay.svelte';
  import MeshFrame from './MeshFrame.svelte';

  let { number }: { number: number } = $props();
  const warp = query('warpOnMesh', () => ({ source: meshDisplay.source, number }), {
    dependsOn: splineInputs,
  });
  const viewer = shapeViewer(() => warp.value);
  const look = $derived({
    showLandmarks: meshDisplay.showLandmarks,
    showLinks: false,
    showNumbers: false,
    showVectors: false,
  });
</script>

<Result query={warp} title="The warp cannot be shown on a mesh">
  {#snippet children(result)}
    {#each result.warnings as warning (warning)}<Notice kind="warning">{warning}</Notice>{/each}
    <MeshFrame
      title="Principal warp {result.number} of {result.fromLabel}"
      scene={shapeScene(result, look)}
      {viewer}
      caption="One way in which this shape can bend, on the mesh of {result.sourceId}: orange parts move against blue ones."
    />
  {/snippet}
  {#snippet remedy()}<button onclick={() => (meshDisplay.wanted = false)}>
      Show it on a plane
    </button>{/snippet}
</Result>
