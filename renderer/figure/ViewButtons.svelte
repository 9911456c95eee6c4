<!-- @component The standard orientations of a 3D figure. -->
<script lang="ts">
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';

  import { AXIS_VIEWS, type Camera } from '../../core/figures/shapes/camera';

  let { camera = $bindable() }: { camera: Camera | null } = $props();
</script>

<div role="group" aria-label="Orientation">
  {#each Object.entries(AXIS_VIEWS) as [name, view] (name)}
    <button
      class="icon"
      title="Look at the {name.toLowerCase()} plane"
      onclick={() => (camera = view)}
    >
      {name}
    </button>
  {/each}
  <button
    class="icon"
    aria-label="Reset the view"
    title="Reset the view"
    onclick={() => (camera = null)}
  >
    <RotateCcw size={14} />
  </button>
</div>

<style>
  div {
    display: flex;
    font-size: 11px;
  }
</style>
