<script lang="ts">
  import type { DeformSettings } from '../../../core/study/settings/deform';
  import Section from '../../kit/Section.svelte';
  import Segmented from '../../kit/Segmented.svelte';
  import Slider from '../../kit/Slider.svelte';
  import { session } from '../../state/session.svelte';
  import ExaggerationSlider from './ExaggerationSlider.svelte';

  const PARTS: { value: DeformSettings['part']; label: string }[] = [
    { value: 'total', label: 'Total' },
    { value: 'uniform', label: 'Uniform' },
    { value: 'non-uniform', label: 'Non-uniform' },
  ];

  let { onMesh }: { onMesh: boolean } = $props();
  const settings = $derived(session.settings.deform);
  const change = (part: Partial<DeformSettings>): Promise<boolean> => session.set('deform', part);
</script>

<Section title={onMesh ? 'Change' : 'Grid'}>
  <Segmented
    label="Part of the deformation"
    value={settings.part}
    options={PARTS}
    onchange={(part) => change({ part })}
  />
  <ExaggerationSlider />
  {#if !onMesh}
    <Slider
      label="Density"
      value={settings.cells}
      min={6}
      max={60}
      format={(cells) => `${cells} cells`}
      onchange={(cells) => change({ cells })}
    />
  {/if}
</Section>
