<!-- @component Chooses the two axes of an ordination. Picking the other one's axis swaps them. -->
<script lang="ts">
  import { availableAxes } from '../../core/study/settings/settings';
  import Select from '../kit/Select.svelte';

  interface Props {
    /** "PC" */
    prefix: string;
    count: number;
    axes: readonly [number, number];
    onchange: (axes: [number, number]) => unknown;
  }

  let { prefix, count, axes, onchange }: Props = $props();
  const options = $derived(
    Array.from({ length: count }, (_, i) => ({ value: i, label: `${prefix}${i + 1}` })),
  );
  const [across, up] = $derived(availableAxes(axes, count));
</script>

{#if count > 1}
  <Select
    label="Across"
    value={across}
    {options}
    onchange={(axis) => onchange([axis, axis === up ? across : up])}
  />
  <Select
    label="Up"
    value={up}
    {options}
    onchange={(axis) => onchange([axis === across ? up : across, axis])}
  />
{/if}
