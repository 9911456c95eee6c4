<!-- @component Chooses a subset or all specimens, with buttons to change it or to define another. -->
<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import Plus from '@lucide/svelte/icons/plus';

  import { subsetNamed, subsetText } from '../../core/study/subsets';
  import { session } from '../state/session.svelte';
  import { editSubset } from './commands';

  interface Props {
    label: string;
    value: string | null;
    onchange: (name: string | null) => unknown;
    onnew: () => unknown;
    disabled?: boolean;
  }

  let { label, value, onchange, onnew, disabled = false }: Props = $props();
  const subset = $derived(subsetNamed(session.study, value));
  const names = $derived([...new Set([null, ...session.subsets.map(({ name }) => name), value])]);
</script>

<div class="row">
  <select
    class="grow"
    class:applied={value !== null}
    aria-label={label}
    title={subset && subsetText(subset)}
    {disabled}
    value={names.indexOf(value)}
    onchange={({ currentTarget }) => onchange(names[currentTarget.selectedIndex])}
  >
    {#each names as name, i (name)}
      <option value={i}>
        {name ?? 'All specimens'}{name === null || subsetNamed(session.study, name)
          ? ''
          : ' (removed)'}
      </option>
    {/each}
  </select>
  {#if subset}
    <button
      class="icon"
      aria-label="Change the subset {subset.name}"
      title="Change or remove this subset"
      {disabled}
      onclick={() => editSubset(subset)}
    >
      <Pencil size={14} />
    </button>
  {/if}
  <button class="icon" aria-label="New subset" title="New subset" {disabled} onclick={onnew}>
    <Plus size={15} />
  </button>
</div>

<style>
  .row {
    gap: 0;
    margin-right: -6px;
  }
  select {
    margin-right: 2px;
  }
  .applied {
    border-color: var(--accent);
    background-color: var(--accent-soft);
  }
</style>
