<!-- @component What the PCA plot shows. -->
<script lang="ts">
  import type { ShapesSettings } from '../../core/study/settings/settings';
  import { addClassifiers } from '../import/addTable';
  import Section from '../kit/Section.svelte';
  import Select from '../kit/Select.svelte';
  import { session } from '../state/session.svelte';
  import AxisPair from '../statistics/AxisPair.svelte';
  import { choices } from '../statistics/choices.svelte';

  const OUTLINES: { value: ShapesSettings['outline']; label: string }[] = [
    { value: 'none', label: 'None' },
    { value: 'hull', label: 'Convex hulls' },
    { value: 'ellipse', label: '95% ellipses' },
    { value: 'mean-ellipse', label: '95% of means' },
  ];
  const FACTORS = [1, 2, 3, 5, 10].map((value) => ({ value, label: `× ${value}` }));

  let { componentCount, showsEnds }: { componentCount: number; showsEnds: boolean } = $props();
  const { colourBy, axes, outline, trajectory, exaggeration } = $derived(session.settings.shapes);
</script>

<Section title="Plot">
  <AxisPair
    prefix="PC"
    count={componentCount}
    {axes}
    onchange={(axes) => session.set('shapes', { axes })}
  />
  <Select
    label="Colour by"
    value={colourBy}
    options={choices.classifiersOr('Nothing')}
    onchange={(colourBy) => session.set('shapes', { colourBy })}
  />
  <Select
    label="Outlines"
    value={outline}
    options={OUTLINES}
    onchange={(outline) => session.set('shapes', { outline })}
  />
  <Select
    label="Trajectories"
    value={trajectory.along}
    options={choices.classifiersOr('None')}
    onchange={(along) => session.set('shapes', { trajectory: { ...trajectory, along } })}
  />
  {#if trajectory.along !== null}
    <Select
      label="One for each"
      value={trajectory.by}
      options={choices.classifiersOr('Only the mean')}
      onchange={(by) => session.set('shapes', { trajectory: { ...trajectory, by } })}
    />
  {/if}
  {#if showsEnds}
    <Select
      label="Exaggerate"
      value={exaggeration}
      options={[{ value: null, label: 'Until visible' }, ...FACTORS]}
      onchange={(exaggeration) => session.set('shapes', { exaggeration })}
    />
  {/if}
  <button onclick={addClassifiers}>Add classifiers…</button>
</Section>
