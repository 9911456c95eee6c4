<script lang="ts">
  import { hasPhotograph } from '../../core/study/exampleSpecimens';
  import Checkbox from '../kit/Checkbox.svelte';
  import Section from '../kit/Section.svelte';
  import Segmented from '../kit/Segmented.svelte';
  import ViewLayout from '../kit/ViewLayout.svelte';
  import { meshDisplay } from '../mesh/shapes/meshDisplay.svelte';
  import MeshSettings from '../mesh/shapes/MeshSettings.svelte';
  import { session } from '../state/session.svelte';
  import DerivedShapes from '../statistics/DerivedShapes.svelte';
  import AveragePhotograph from './AveragePhotograph.svelte';
  import DeformationGrid from './DeformationGrid.svelte';
  import { type DeformTab, deformView } from './deformState.svelte';
  import KernelGrids from './KernelGrids.svelte';
  import KernelPhotographs from './KernelPhotographs.svelte';
  import ApproximationSettings from './settings/ApproximationSettings.svelte';
  import AverageSettings from './settings/AverageSettings.svelte';
  import ComparisonSettings from './settings/ComparisonSettings.svelte';
  import GridSettings from './settings/GridSettings.svelte';
  import KernelSettings from './settings/KernelSettings.svelte';
  import PlaneSettings from './settings/PlaneSettings.svelte';
  import ShowSettings from './settings/ShowSettings.svelte';
  import WarpedPhotograph from './WarpedPhotograph.svelte';

  const hasPhotographs = $derived(
    session.scheme.dimensions === 2 && session.specimens.some(hasPhotograph),
  );
  const tabs: { value: DeformTab; label: string; disabled?: boolean }[] = $derived([
    { value: 'grid', label: 'Grid' },
    { value: 'kernels', label: 'Kernels' },
    { value: 'photograph', label: 'Photo', disabled: !hasPhotographs },
    { value: 'average', label: 'Average', disabled: !hasPhotographs },
  ]);
  const tab = $derived(hasPhotographs || deformView.tab === 'kernels' ? deformView.tab : 'grid');
  const onPhotograph = $derived(
    tab === 'kernels' ? hasPhotographs && deformView.kernelsOnPhotograph : tab !== 'grid',
  );
  const onMesh = $derived(tab === 'grid' && meshDisplay.shown);
</script>

<ViewLayout>
  <DerivedShapes />
  {#if tab === 'grid'}<DeformationGrid />
  {:else if tab === 'photograph'}<WarpedPhotograph />
  {:else if tab === 'average'}<AveragePhotograph />
  {:else if onPhotograph}<KernelPhotographs />
  {:else}<KernelGrids />{/if}
  {#snippet settings()}
    <Section title="Deform">
      <Segmented
        label="What to show"
        value={tab}
        options={tabs}
        onchange={(value) => (deformView.tab = value)}
      />
      {#if tab === 'kernels' && hasPhotographs}
        <Checkbox
          label="On the photograph"
          checked={deformView.kernelsOnPhotograph}
          onchange={(checked) => (deformView.kernelsOnPhotograph = checked)}
        />
      {/if}
    </Section>
    {#if tab === 'average'}
      <AverageSettings />
    {:else}
      <ComparisonSettings />
      {#if tab === 'grid'}<MeshSettings colours />{/if}
      {#if !onMesh}<PlaneSettings />{/if}
      <GridSettings {onMesh} />
    {/if}
    <ShowSettings {tab} {onPhotograph} {onMesh} />
    {#if tab !== 'kernels'}<KernelSettings />{/if}
    <ApproximationSettings />
  {/snippet}
</ViewLayout>
