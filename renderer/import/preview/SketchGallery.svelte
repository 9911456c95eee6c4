<!-- @component A few of the specimens read: one large, and the others to choose from. -->
<script lang="ts">
  import type { Scheme } from '../../../core/study/schema';
  import type { Sketch } from '../../../core/workbench/importing/sketches';
  import Segmented from '../../kit/Segmented.svelte';
  import SketchView from './SketchView.svelte';

  const PLANES = [
    { label: 'XY', value: [0, 1] },
    { label: 'XZ', value: [0, 2] },
    { label: 'YZ', value: [1, 2] },
  ] as const;

  let { sketches, scheme }: { sketches: Sketch[]; scheme: Pick<Scheme, 'dimensions' | 'links'> } =
    $props();
  let index = $state(0);
  let plane: (typeof PLANES)[number]['value'] = $state.raw(PLANES[0].value);
  const axes = $derived(scheme.dimensions === 3 ? plane : PLANES[0].value);
  const shown = $derived(sketches[index] ?? sketches[0]);
  const isBlank = $derived(
    !shown.photograph && !shown.landmarks.some(Boolean) && shown.traces.length === 0,
  );
  let [width, height] = $state([520, 320]);
</script>

<div class="stage" bind:clientWidth={width} bind:clientHeight={height}>
  {#if isBlank}
    <p class="muted">Nothing has been digitised yet.</p>
  {:else}
    <div class="drawing">
      <SketchView sketch={shown} links={scheme.links} {axes} {width} {height} detailed />
    </div>
  {/if}
</div>
<div class="caption row">
  <span class="grow truncate">{shown.id} <span class="hint">{shown.imageName}</span></span>
  {#if scheme.dimensions === 3}
    <Segmented label="Plane" value={plane} options={PLANES} onchange={(value) => (plane = value)} />
  {/if}
</div>
{#if sketches.length > 1 && !isBlank}
  <div class="strip">
    {#each sketches as sketch, i (i)}
      <button aria-pressed={sketch === shown} title={sketch.id} onclick={() => (index = i)}>
        <SketchView {sketch} links={scheme.links} {axes} width={64} height={50} />
      </button>
    {/each}
  </div>
{/if}

<style>
  .stage {
    position: relative;
    display: grid;
    flex: 1;
    min-height: 140px;
    place-items: center;
    overflow: hidden;
    border-radius: var(--radius-large);
    background: var(--backdrop);
  }
  .drawing {
    position: absolute;
    inset: 0;
  }
  .caption {
    font-weight: 500;
    white-space: nowrap;
  }
  .strip {
    display: grid;
    grid-template-columns: repeat(8, minmax(0, 1fr));
    gap: 6px;
  }
  button {
    height: 54px;
    padding: 1px;
    overflow: hidden;
  }
</style>
