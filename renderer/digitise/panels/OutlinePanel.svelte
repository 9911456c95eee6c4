<script lang="ts">
  import Check from '@lucide/svelte/icons/check';

  import { hasOutline } from '../../../core/study/outlines';
  import Checkbox from '../../kit/Checkbox.svelte';
  import PanelHeading from '../../kit/PanelHeading.svelte';
  import VirtualList from '../../kit/VirtualList.svelte';
  import { outlineAll } from '../../outlines/commands';
  import { indexOfKey, selection } from '../../state/selection.svelte';
  import type { PanelProps } from '../tools/Tool';
  import { tracing } from '../tools/tracing.svelte';

  let { digitiser }: PanelProps = $props();
  const included = $derived(selection.listed.filter((each) => each.included));
  const waiting = $derived(
    included.filter((each) => !hasOutline(each) || each.foundOutline?.doubt),
  );
  const done = $derived(included.filter(hasOutline).length);
</script>

<PanelHeading title="Outlines">
  <span class="hint numeric">{done} of {included.length}</span>
</PanelHeading>
<div class="part stack">
  <button disabled={done === included.length} onclick={outlineAll}>Outline all photographs</button>
  <p class="hint">
    Scales and labels are passed over. Shapes and Statistics describe outlines by their elliptic
    Fourier coefficients.
  </p>
  <Checkbox
    label="Snap traces to edges"
    checked={tracing.snap}
    onchange={(snap) => (tracing.snap = snap)}
  />
</div>
<PanelHeading title="To look at" />
{#if waiting.length > 0}
  <VirtualList
    label="Outlines to look at"
    items={waiting}
    index={indexOfKey(waiting, digitiser.key)}
    onselect={(index) => (selection.key = waiting[index].key)}
  >
    {#snippet row(specimen)}
      <span class="grow truncate">{selection.nameOf(specimen)}</span>
      <span class="hint">{hasOutline(specimen) ? 'doubtful' : 'no outline'}</span>
    {/snippet}
  </VirtualList>
{:else}
  <p class="part row hint">
    <Check size={13} color="var(--good)" /> No outline is absent or in doubt.
  </p>
{/if}

<style>
  .part {
    padding: 4px 14px 10px;
  }
</style>
