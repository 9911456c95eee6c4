<!-- @component The choice between grid and mesh. A study without meshes shows nothing. -->
<script lang="ts">
  import Checkbox from '../../kit/Checkbox.svelte';
  import Section from '../../kit/Section.svelte';
  import Segmented from '../../kit/Segmented.svelte';
  import Select from '../../kit/Select.svelte';
  import { selection } from '../../state/selection.svelte';
  import { exportWarpedMesh } from '../commands';
  import { meshDisplay } from './meshDisplay.svelte';

  const MOST_LISTED = 500;
  const DISPLAYS = [
    { value: true, label: 'On the mesh' },
    { value: false, label: 'On a plane' },
  ];
  const COLOURINGS = [
    { value: 'displacement', label: 'Displacement' },
    { value: 'volume', label: 'Volume change' },
    { value: 'plain', label: 'As scanned' },
  ] as const;

  /** `colours` adds what only a deformation has: its colouring and its export. */
  let { colours = false }: { colours?: boolean } = $props();
  // Of a very long list, only the specimen selected at the left is offered.
  const offered = $derived(
    meshDisplay.withMeshes.length > MOST_LISTED
      ? meshDisplay.withMeshes.filter(
          ({ key }) => key === selection.key || key === meshDisplay.source,
        )
      : meshDisplay.withMeshes,
  );
  const sources = $derived([
    { value: null, label: 'Nearest specimen' },
    ...offered.map(({ key, id }) => ({ value: key, label: id })),
  ]);
</script>

{#if meshDisplay.withMeshes.length > 0}
  <Section title="Mesh">
    <Segmented
      label="Show"
      value={meshDisplay.wanted}
      options={DISPLAYS}
      onchange={(value) => (meshDisplay.wanted = value)}
    />
    {#if meshDisplay.shown}
      {#if meshDisplay.withMeshes.length > 1}
        <Select
          label="Mesh of"
          value={meshDisplay.source}
          options={sources}
          onchange={(key) => meshDisplay.chooseSource(key)}
        />
      {/if}
      {#if colours}
        <Select
          label="Colour"
          value={meshDisplay.colouring}
          options={COLOURINGS}
          onchange={(value) => (meshDisplay.colouring = value)}
        />
      {/if}
      <Checkbox
        label="Landmarks"
        checked={meshDisplay.showLandmarks}
        onchange={(value) => (meshDisplay.showLandmarks = value)}
      />
      {#if colours}<button onclick={exportWarpedMesh}>Export the warped mesh…</button>{/if}
    {/if}
  </Section>
{/if}
