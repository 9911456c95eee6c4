<script lang="ts">
  import type { DeformSettings } from '../../../core/study/settings/deform';
  import Section from '../../kit/Section.svelte';
  import Select from '../../kit/Select.svelte';
  import { session } from '../../state/session.svelte';
  import ShapePicker from './ShapePicker.svelte';

  const SHAPES: { value: DeformSettings['averageOnto']; label: string }[] = [
    { value: 'consensus', label: 'Overall mean' },
    { value: 'own-mean', label: 'Their own mean' },
  ];

  const { averageOf, averageOnto } = $derived(session.settings.deform);
</script>

<Section title="Average">
  <ShapePicker
    label="Photographs"
    groupsOnly
    value={averageOf}
    onchange={(averageOf) => session.set('deform', { averageOf })}
  />
  <Select
    label="Unwarp to"
    value={averageOnto}
    options={SHAPES}
    disabled={averageOf.kind === 'mean'}
    onchange={(averageOnto) => session.set('deform', { averageOnto })}
  />
</Section>
