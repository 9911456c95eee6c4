<!-- @component A mesh, drawn by WebGL or, where that cannot be had, as a projection in software. -->
<script lang="ts">
  import type { ShownMesh } from '../../../core/common/Mesh';
  import { paintMesh } from '../../../core/figures/mesh/paintMesh';
  import type { View } from '../../../core/figures/mesh/Pose';
  import { graphics, showRaster } from './graphics.svelte';
  import type { WebglPainter } from './WebglPainter';

  let { mesh, view }: { mesh: ShownMesh | null; view: View } = $props();
  let painter: WebglPainter | null = $state.raw(null);
  let flat: HTMLCanvasElement | undefined = $state();
  let drawn: ShownMesh['triangles'] | undefined = $state.raw();

  function connect(canvas: HTMLCanvasElement): () => void {
    const leaving = new AbortController();
    const giveUp = (): void => void (graphics.unavailable = true);
    const context = canvas.getContext('webgl2', { antialias: true });
    canvas.addEventListener('webglcontextlost', giveUp, leaving);
    if (!context) giveUp();
    else {
      import('./WebglPainter')
        .then(({ WebglPainter }) => {
          if (!leaving.signal.aborted) painter = new WebglPainter(canvas, context);
        })
        .catch(giveUp);
    }
    return () => {
      leaving.abort();
      painter?.dispose();
      painter = null;
    };
  }

  // A projection is slow, so pointer events that come while it is drawn wait for one frame.
  let frame = 0;
  function project(): void {
    frame = 0;
    if (flat && mesh) showRaster(flat, paintMesh(mesh, view));
    drawn = mesh?.triangles;
  }

  $effect(() => {
    if (!mesh || view.width < 2 || !(flat ?? painter)) return void (drawn = undefined);
    if (flat) return void (frame ||= requestAnimationFrame(project));
    painter?.paint(mesh, view);
    drawn = mesh.triangles;
  });
  $effect(() => () => cancelAnimationFrame(frame));
</script>

<div class:hidden={!mesh || !drawn} aria-busy={mesh !== null && drawn !== mesh.triangles}>
  {#if graphics.unavailable}<canvas bind:this={flat}></canvas>{:else}<canvas {@attach connect}
    ></canvas>{/if}
</div>

<style>
  div,
  canvas {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
  }
  .hidden {
    visibility: hidden;
  }
</style>
