<!-- @component Along the bottom of a specimen's mesh: what is wrong with it, and the view's buttons. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';

  import { formatNumber, listed } from '../../../core/common/words';
  import { specimenScene } from '../../../core/figures/mesh/specimenScene';
  import { moveOntoMesh, type Placement } from '../../../core/study/edits/moveOntoMesh';
  import type { Scheme, Specimen } from '../../../core/study/schema';
  import Notice from '../../kit/Notice.svelte';
  import { query, SKIP } from '../../state/query.svelte';
  import { selection } from '../../state/selection.svelte';
  import { session } from '../../state/session.svelte';
  import { checkMeshes } from '../commands';
  import { chooseMeshFor } from '../openMeshes';
  import { exportScene } from '../viewer/exportScene';
  import OrientationButtons from '../viewer/OrientationButtons.svelte';
  import type { Viewer } from '../viewer/Viewer.svelte';
  import WebglNotice from '../viewer/WebglNotice.svelte';
  import type { SpecimenMesh } from './SpecimenMesh.svelte';

  interface Props {
    specimen: Specimen;
    scheme: Scheme;
    loaded: SpecimenMesh;
    viewer: Viewer;
    /** Set while the landmarks do not lie on the mesh. */
    astray: boolean;
  }

  let { specimen, scheme, loaded, viewer, astray = $bindable() }: Props = $props();
  const { key } = $derived(specimen);
  const saved = $derived(session.specimens.find((each) => each.key === key));
  const diagnosis = query('meshOverlay', () => (loaded.index ? key : SKIP), {
    dependsOn: () => [saved],
  });
  const overlay = $derived(diagnosis.value?.key === key ? diagnosis.value : undefined);
  const { failure, pending } = $derived(loaded.loading);
  const hasOtherMeshes = $derived(
    session.specimens.some((each) => each.mesh !== null && each.key !== key),
  );

  $effect(() => void (astray = overlay?.fits === false));

  const move = (placement: Placement): Promise<boolean> =>
    session.edit('Move the landmarks onto the mesh', moveOntoMesh(key, placement));

  function exportPicture(): void {
    const mesh = loaded.index?.mesh;
    if (mesh)
      exportScene(selection.nameOf(specimen), specimenScene(specimen, scheme, mesh), viewer.view);
  }
</script>

<div class="footer stack" aria-busy={diagnosis.pending}>
  {#if specimen.mesh !== null}<WebglNotice />{/if}
  {#if failure && !pending}
    <Notice kind="error">
      {selection.blindSeed === null ? failure.message : 'The mesh cannot be shown.'} The landmarks can
      still be analysed.
      {#snippet actions()}<button onclick={() => chooseMeshFor(key)}>
          Choose the mesh…
        </button>{/snippet}
    </Notice>
  {:else if overlay && !overlay.fits}
    {@const { gap, remedy } = overlay}
    <Notice kind="warning">
      The landmarks do not lie on the mesh: the median gap is {formatNumber(gap, 3)}.
      {remedy?.cause ??
        'The mesh may be another specimen’s, or may have been moved since it was digitised.'}
      {#if remedy}Remedy: {remedy.action.toLowerCase()}.{/if}
      {#snippet actions()}
        {#if remedy}
          {#if hasOtherMeshes}<button onclick={checkMeshes}>Check all…</button>{/if}
          <button
            class="primary"
            disabled={diagnosis.pending}
            onclick={() => move(remedy.placement)}
          >
            Move the landmarks
          </button>
        {:else}
          <button onclick={() => chooseMeshFor(key)}>Choose another mesh…</button>
        {/if}
      {/snippet}
    </Notice>
  {:else if overlay && overlay.strays.length > 0}
    <Notice>
      {overlay.strays.length > 1 ? 'Landmarks' : 'Landmark'}
      {listed(overlay.strays.map((index) => index + 1))}
      {overlay.strays.length > 1 ? 'stand' : 'stands'} clear of the surface.
    </Notice>
  {/if}
  <div class="tools card row">
    {#if specimen.mesh === null}
      <button
        class="quiet"
        title="Landmarks are placed and moved on a mesh"
        onclick={() => chooseMeshFor(key)}
      >
        Attach a mesh…
      </button>
    {:else if pending}
      <span class="hint" role="status">Loading the mesh…</span>
    {/if}
    <OrientationButtons {viewer} />
    {#if loaded.index}
      <button
        class="icon"
        aria-label="Export the picture"
        title="Export the picture"
        onclick={exportPicture}
      >
        <Download size={15} />
      </button>
    {/if}
  </div>
</div>

<style>
  .footer {
    position: absolute;
    right: 8px;
    bottom: 8px;
    left: 8px;
    gap: 6px;
    pointer-events: none;
  }
  .footer > :global(*) {
    pointer-events: auto;
  }
  .tools {
    gap: 0;
    align-self: end;
    padding: 1px 3px;
  }
  span {
    padding: 0 8px;
  }
</style>
