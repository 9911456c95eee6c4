<!-- @component A mesh in a card that fills its place, as `FigureFrame` holds a drawing. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { Snippet } from 'svelte';

  import type { MeshScene } from '../../../core/figures/mesh/meshFigure';
  import { subsetInView } from '../../subsets/subsetInView';
  import SubsetTag from '../../subsets/SubsetTag.svelte';
  import { exportScene } from '../viewer/exportScene';
  import OrientationButtons from '../viewer/OrientationButtons.svelte';
  import SceneView from '../viewer/SceneView.svelte';
  import type { Viewer } from '../viewer/Viewer.svelte';
  import WebglNotice from '../viewer/WebglNotice.svelte';

  interface Props {
    title: string;
    scene: MeshScene;
    viewer: Viewer;
    caption: string;
    children?: Snippet;
  }

  let { title, scene, viewer, caption, children }: Props = $props();
  const subset = subsetInView();
</script>

<WebglNotice />
<figure class="card stack grow" aria-label={title}>
  <div class="title row">
    <h2 class="grow truncate" {title}>{title}</h2>
    <SubsetTag />
    <OrientationButtons {viewer} />
    <button
      class="icon"
      aria-label="Export {title}"
      title="Export the figure"
      onclick={() => exportScene(title, scene, viewer.view, subset())}
    >
      <Download size={15} />
    </button>
  </div>
  <SceneView {scene} {viewer} />
  {@render children?.()}
  <figcaption class="hint">{caption}</figcaption>
</figure>

<style>
  figure {
    gap: 4px;
    min-height: 160px;
    padding: 4px 14px 10px;
  }
  .title {
    gap: 6px;
    margin-right: -8px;
  }
</style>
