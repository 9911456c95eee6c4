<!-- @component What is done to the specimens before any view sees them. -->
<script lang="ts">
  import { fourierSource } from '../../core/study/outlines';
  import type { SuperimpositionSettings } from '../../core/study/settings/settings';
  import NumberField from '../kit/NumberField.svelte';
  import Section from '../kit/Section.svelte';
  import Select from '../kit/Select.svelte';
  import FourierSettings from '../outlines/FourierSettings.svelte';
  import { session } from '../state/session.svelte';
  import { type Choice, choices } from '../statistics/choices.svelte';
  import SizeCorrection from '../statistics/SizeCorrection.svelte';

  const SLIDES: Choice<SuperimpositionSettings['slide']>[] = [
    { value: 'bending-energy', label: 'Least bending' },
    { value: 'procrustes', label: 'Least distance' },
    { value: 'none', label: 'No sliding' },
  ];

  let { slides, harmonics }: { slides: boolean; harmonics: number | null } = $props();
  const outlined = $derived(fourierSource(session.study) !== null);
  const { missing, slide, slideRounds, averageBy, fourierAlign } = $derived(
    session.settings.superimposition,
  );
  const treatments = $derived<
    (Choice<SuperimpositionSettings['missing']> & { disabled?: boolean })[]
  >([
    { value: 'leave-out', label: 'Leave out' },
    { value: 'spline', label: 'By spline' },
    {
      value: 'reflection',
      label: 'By reflection',
      disabled: session.scheme.pairs.length === 0,
    },
  ]);
  const change = (part: Partial<SuperimpositionSettings>): Promise<boolean> =>
    session.set('superimposition', part);
</script>

<Section title="Superimposition">
  {#if session.scheme.dimensions === 2}<FourierSettings used={harmonics} />{/if}
  {#if slides}
    <Select
      label="Slide to"
      value={slide}
      options={SLIDES}
      onchange={(slide) => change({ slide })}
    />
    <NumberField
      label="Rounds"
      value={slideRounds}
      min={1}
      max={20}
      step={1}
      disabled={slide === 'none'}
      onchange={(slideRounds) => change({ slideRounds })}
    />
  {:else if session.scheme.curves.length > 0 && !outlined}
    <p class="hint">To analyse the traced curves, give them semilandmarks in the scheme.</p>
  {/if}
  {#if !outlined || fourierAlign === 'landmarks'}
    <Select
      label="Missing"
      value={missing}
      options={treatments}
      onchange={(missing) => change({ missing })}
    />
  {/if}
  <Select
    label="Average by"
    value={averageBy}
    options={choices.classifiersOr('Nothing')}
    onchange={(averageBy) => change({ averageBy })}
  />
  <SizeCorrection />
</Section>
