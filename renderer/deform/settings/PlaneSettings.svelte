<!-- @component Where the grid of a 3D study lies. A 2D study shows nothing. -->
<script lang="ts">
  import type { Plane } from '../../../core/study/settings/deform';
  import Section from '../../kit/Section.svelte';
  import Segmented from '../../kit/Segmented.svelte';
  import Slider from '../../kit/Slider.svelte';
  import { session } from '../../state/session.svelte';

  const ORIENTATIONS: { value: Plane['orientation']; label: string }[] = [
    { value: 'widest', label: 'Widest' },
    { value: 'xy', label: 'XY' },
    { value: 'xz', label: 'XZ' },
    { value: 'yz', label: 'YZ' },
  ];

  const { plane } = $derived(session.settings.deform);
  const change = (part: Partial<Plane>): Promise<boolean> =>
    session.set('deform', { plane: { ...plane, ...part } });
</script>

{#if session.scheme.dimensions === 3}
  <Section title="Plane">
    <Segmented
      label="Orientation of the plane"
      value={plane.orientation}
      options={ORIENTATIONS}
      onchange={(orientation) => change({ orientation })}
    />
    <Slider
      label="Position"
      value={plane.offset}
      min={-1}
      max={1}
      step={0.02}
      format={(value) => (value === 0 ? 'centre' : `${Math.round(100 * value)}%`)}
      onchange={(offset) => change({ offset })}
    />
  </Section>
{/if}
