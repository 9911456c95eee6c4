<!-- @component The standard orientations of a mesh, and its far side. -->
<script lang="ts">
  import FlipHorizontal from '@lucide/svelte/icons/flip-horizontal-2';
  import RotateCw from '@lucide/svelte/icons/rotate-cw-square';

  import ViewButtons from '../../figure/ViewButtons.svelte';
  import type { Viewer } from './Viewer.svelte';

  let { viewer }: { viewer: Viewer } = $props();

  function quarterTurn(): void {
    viewer.roll(Math.PI / 2);
    viewer.fit();
  }
</script>

<div>
  <button
    class="icon"
    aria-label="Look from the other side"
    title="Look from the other side"
    onclick={() => viewer.turn(Math.PI, 0)}
  >
    <FlipHorizontal size={14} />
  </button>
  <button
    class="icon"
    aria-label="Turn a quarter clockwise"
    title="Turn a quarter clockwise"
    onclick={quarterTurn}
  >
    <RotateCw size={14} />
  </button>
  <ViewButtons bind:camera={() => viewer.pose.camera, (camera) => viewer.face(camera)} />
</div>

<style>
  div {
    display: flex;
  }
</style>
