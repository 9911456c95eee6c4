<!-- @component Whether splines pass through every point or a subset. Deform and Warps share it. -->
<script lang="ts">
  import { EXACT_UP_TO, type SplineMethod } from '../../../core/common/splineChoices';
  import { counted } from '../../../core/common/words';
  import { METHOD_LABELS } from '../../../core/figures/grids/splineWords';
  import NumberField from '../../kit/NumberField.svelte';
  import Section from '../../kit/Section.svelte';
  import Select from '../../kit/Select.svelte';
  import { session } from '../../state/session.svelte';

  const METHODS: SplineMethod[] = ['auto', 'exact', 'nystrom', 'basis-subset', 'subsample'];

  /** Of the approximations, only Nyström's has warps. */
  let { forWarps = false }: { forWarps?: boolean } = $props();
  const { method, subset } = $derived(session.settings.deform);
  const offered = $derived(forWarps ? METHODS.slice(0, 3) : METHODS);
  const fewest = $derived(session.scheme.dimensions + 2);
</script>

<Section title="Approximation">
  <Select
    label="Method"
    value={offered.includes(method) ? method : 'nystrom'}
    options={offered.map((value) => ({ value, label: METHOD_LABELS[value] }))}
    onchange={(method) =>
      session.set('deform', { method, ...(method === 'auto' && { subset: null }) })}
  />
  {#if method === 'auto'}
    <p class="hint">Exact up to {counted(EXACT_UP_TO, 'point')}, and Nyström beyond.</p>
  {:else if method !== 'exact'}
    <NumberField
      label="Subset size"
      value={subset}
      min={fewest}
      step={1}
      placeholder="automatic"
      onchange={(subset) => session.set('deform', { subset })}
      onclear={() => session.set('deform', { subset: null })}
    />
  {/if}
</Section>
