<!-- @component A mesh under SVG marks, which the pointer turns, pans and zooms. -->
<script lang="ts">
  import type { HTMLAttributes } from 'svelte/elements';

  import type { ShownMesh } from '../../../core/common/Mesh';
  import { type Content, toText } from '../../../core/figures/svg/markup';
  import MeshPicture from '../viewer/MeshPicture.svelte';
  import type { Viewer } from '../viewer/Viewer.svelte';
  import { type SceneTool, viewGestures } from '../viewer/viewGestures';

  interface Props extends HTMLAttributes<HTMLDivElement> {
    viewer: Viewer;
    mesh: ShownMesh | null;
    marks: Content;
    tool?: SceneTool;
    /** Pixels at the bottom that are for marks alone. */
    footer?: number;
    /** A mesh is on its way, so WebGL can start meanwhile. */
    loading?: boolean;
  }

  let {
    viewer = $bindable(),
    mesh,
    marks,
    tool,
    footer = 0,
    loading = false,
    ...rest
  }: Props = $props();
  // A study without meshes should not load three.js; one with them keeps its WebGL context.
  let needsPicture = $state(false);
  $effect.pre(() => {
    if (mesh || loading) needsPicture = true;
  });
</script>

<div
  class="stage"
  role="group"
  aria-busy={loading}
  {...rest}
  {@attach viewGestures(viewer, () => tool)}
>
  <div
    class="scene"
    style:bottom="{footer}px"
    bind:clientWidth={viewer.width}
    bind:clientHeight={viewer.height}
  >
    {#if needsPicture}<MeshPicture {mesh} view={viewer.view} />{/if}
  </div>
  <!-- eslint-disable-next-line svelte/no-at-html-tags -- marks escape all text: see svg/markup.ts -->
  <svg aria-hidden="true">{@html toText(marks)}</svg>
</div>

<style>
  .stage,
  .scene,
  svg {
    position: absolute;
    inset: 0;
  }
  .stage {
    overflow: hidden;
    cursor: grab;
    outline-offset: -2px;
    touch-action: none;
    user-select: none;
  }
  svg {
    width: 100%;
    height: 100%;
    font-size: 12px;
    pointer-events: none;
    stroke-linecap: round;
    stroke-linejoin: round;
    fill: var(--ink);
  }
</style>
