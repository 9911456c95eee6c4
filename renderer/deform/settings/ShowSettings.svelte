<script lang="ts">
  import type { DeformSettings } from '../../../core/study/settings/deform';
  import Checkbox from '../../kit/Checkbox.svelte';
  import Section from '../../kit/Section.svelte';
  import { session } from '../../state/session.svelte';
  import type { DeformTab } from '../deformState.svelte';

  type Switch = {
    [Key in keyof DeformSettings]: DeformSettings[Key] extends boolean ? Key : never;
  }[keyof DeformSettings];

  let { tab, onPhotograph, onMesh }: { tab: DeformTab; onPhotograph: boolean; onMesh: boolean } =
    $props();

  const switches: [Switch, label: string, applies: boolean][] = $derived([
    ['showExpansion', 'Local expansion', tab === 'grid' && !onMesh],
    ['showVectors', 'Displacement vectors', !onPhotograph],
    ['showLinks', 'Links', !onPhotograph],
    ['crossFade', 'Fade into the second photograph', tab === 'photograph'],
    ['cropPhotograph', 'Only the part near the landmarks', onPhotograph && tab !== 'average'],
    ['gridOnPhotograph', 'Grid lines', onPhotograph && tab !== 'average'],
    ['landmarksOnPhotograph', 'Landmarks', onPhotograph],
    ['showNumbers', 'Landmark numbers', true],
  ]);
</script>

<Section title="Show">
  {#each switches.filter(([, , applies]) => applies) as [key, label] (key)}
    <Checkbox
      {label}
      checked={session.settings.deform[key]}
      onchange={(checked) => session.set('deform', { [key]: checked })}
    />
  {/each}
</Section>
