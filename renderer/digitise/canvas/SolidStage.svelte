<!-- @component The 3D specimen being digitised: the mesh canvas, tied to the work in hand. -->
<script lang="ts">
  import type { Specimen } from '../../../core/study/schema';
  import MeshCanvas from '../../mesh/digitising/MeshCanvas.svelte';
  import { selection } from '../../state/selection.svelte';
  import type { Digitiser } from '../digitiser.svelte';
  import { preferences } from '../preferences.svelte';
  import type { StageControls } from '../tools/Tool';
  import { TOOLS } from '../tools/tools';

  interface Props {
    digitiser: Digitiser;
    specimen: Specimen;
    controls: StageControls | undefined;
  }

  let { digitiser, specimen, controls = $bindable() }: Props = $props();
  const { place, tracing } = $derived(TOOLS[digitiser.tool].onMesh?.(digitiser) ?? {});
</script>

<MeshCanvas
  bind:this={controls}
  {specimen}
  scheme={digitiser.scheme}
  {tracing}
  upcoming={selection.listed.at(selection.index + 1)?.mesh}
  selected={digitiser.selected}
  marks={preferences.marks}
  onplace={(point) => place?.(point)}
  onselect={(index) => digitiser.select(index)}
  onmove={(index, point) => digitiser.move(index, point)}
  onhandle={(index) => (digitiser.handle = index)}
  ontrace={(trace, index) => {
    digitiser.handle = index;
    digitiser.retrace(trace);
  }}
/>
