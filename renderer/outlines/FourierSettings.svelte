<!-- @component Whether shape is measured by landmarks or by the harmonics of an outline, and how. -->
<script lang="ts">
  import { fourierSource, hasOutline } from '../../core/study/outlines';
  import { MOST_HARMONICS, type SuperimpositionSettings } from '../../core/study/settings/settings';
  import NumberField from '../kit/NumberField.svelte';
  import Select from '../kit/Select.svelte';
  import { session } from '../state/session.svelte';
  import type { Choice } from '../statistics/choices.svelte';

  type Choices<Name extends keyof SuperimpositionSettings> = (Choice<
    SuperimpositionSettings[Name]
  > & { disabled?: boolean })[];

  /** `used` is how many harmonics the latest result has. */
  let { used }: { used: number | null } = $props();
  const { harmonics, fourierAlign } = $derived(session.settings.superimposition);
  const { landmarks, curves } = $derived(session.scheme);
  const source = $derived(fourierSource(session.study));
  const hasPoints = $derived(landmarks.length > 0 || curves.some((each) => each.semilandmarks > 0));
  const sources = $derived<Choices<'fourier'>>([
    { value: null, label: 'Landmarks', disabled: !hasPoints },
    { value: 'outline', label: 'Outline', disabled: !session.specimens.some(hasOutline) },
    { value: 'curve', label: 'Curve 1 as outline', disabled: curves.length === 0 },
    { value: 'landmarks', label: 'Landmarks as outline', disabled: landmarks.length < 3 },
  ]);
  const alignments = $derived<Choices<'fourierAlign'>>([
    { value: 'ellipse', label: 'First ellipse' },
    { value: 'upright', label: 'Ellipse, upright' },
    { value: 'procrustes', label: 'Starting point' },
    { value: 'landmarks', label: 'Landmarks', disabled: landmarks.length < 3 },
  ]);
  const change = (part: Partial<SuperimpositionSettings>): Promise<boolean> =>
    session.set('superimposition', part);
</script>

<Select
  label="Shape from"
  value={source}
  options={sources}
  onchange={(fourier) => change({ fourier })}
/>
{#if source}
  <Select
    label="Align by"
    value={fourierAlign}
    options={alignments}
    onchange={(fourierAlign) => change({ fourierAlign })}
  />
  <NumberField
    label="Harmonics"
    value={harmonics}
    placeholder={used === null ? '' : `${used} (99%)`}
    min={1}
    max={MOST_HARMONICS}
    step={1}
    onchange={(harmonics) => change({ harmonics })}
    onclear={() => change({ harmonics: null })}
  />
{/if}
