<!-- @component A finished specimen with the landmark or curve in hand picked out, and a close-up. -->
<script lang="ts">
  import { isPlaced } from '../../core/study/landmarks';
  import type { Specimen } from '../../core/study/schema';
  import MeshCanvas from '../mesh/digitising/MeshCanvas.svelte';
  import { cross, INK } from './canvas/pens';
  import type { Photograph } from './canvas/Photograph.svelte';
  import Picture from './canvas/Picture.svelte';
  import Still from './canvas/Still.svelte';
  import type { Digitiser } from './digitiser.svelte';
  import { preferences } from './preferences.svelte';
  import { TOOLS } from './tools/tools';

  interface Props {
    digitiser: Digitiser;
    example: Specimen;
    photograph: Photograph | null;
  }

  let { digitiser, example, photograph }: Props = $props();
  // A guide beside the specimen stays there under a tool that has none of its own.
  const guide = $derived(TOOLS[digitiser.tool].guide ?? TOOLS.landmarks.guide);
  const { landmark: index = null, curve = null } = $derived(guide?.(digitiser) ?? {});
  const point = $derived(index === null ? null : example.landmarks[index]);
  const side = $derived(preferences.sideBySide ? 148 : 68);
  const shown = $derived({
    specimen: example,
    scheme: digitiser.scheme,
    highlighted: [index],
    curve,
    small: true,
  });
</script>

{#if digitiser.scheme.dimensions === 3}
  <MeshCanvas specimen={example} scheme={digitiser.scheme} selected={index} readonly />
{:else}
  <Still label="Guide" {photograph} {shown} insetSide={photograph ? side : 0}>
    {#snippet children(view, [left, top])}
      {#if photograph?.ready && isPlaced(point)}
        <div
          style:left="{left}px"
          style:top="{top}px"
          style:width="{side}px"
          style:height="{side}px"
        >
          <Picture
            {photograph}
            view={{ ...view, centre: point, zoom: 4 * view.zoom, width: side, height: side }}
            marks={[cross([side / 2, side / 2], [3, 10], { colour: INK.placed, width: 1.2 })]}
          />
        </div>
      {/if}
    {/snippet}
  </Still>
{/if}

<style>
  div {
    position: absolute;
    overflow: hidden;
    border-radius: 8px;
    background: var(--stage);
    box-shadow:
      0 0 0 1.5px rgb(255 255 255 / 85%),
      0 2px 8px rgb(0 0 0 / 45%);
  }
</style>
