<!-- @component Any number of choices, in the order in which they were ticked. -->
<script lang="ts">
  import Checkbox from './Checkbox.svelte';

  interface Props {
    label: string;
    offered: readonly string[];
    /** How a choice reads, where that is not as it is stored. */
    labelOf?: (choice: string) => string;
    value: readonly string[];
    onchange: (value: string[]) => unknown;
  }

  let { label, offered, labelOf = String, value, onchange }: Props = $props();
  // One that the study no longer has stays in sight, so that it can be unticked.
  const names = $derived([...offered, ...value.filter((name) => !offered.includes(name))]);
</script>

<div class="ticks" role="group" aria-label={label}>
  <span>{label}</span>
  <div class="boxes">
    {#each names as name (name)}
      <Checkbox
        label={labelOf(name)}
        checked={value.includes(name)}
        onchange={(on) => onchange(on ? [...value, name] : value.filter((each) => each !== name))}
      />
    {:else}
      <span class="hint">No classifiers yet</span>
    {/each}
  </div>
</div>

<style>
  .ticks {
    display: grid;
    grid-template-columns: 84px minmax(0, 1fr);
    gap: 6px;
  }
  .boxes {
    display: grid;
    gap: 4px;
    overflow-wrap: anywhere;
  }
</style>
