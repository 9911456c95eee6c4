<script lang="ts" generics="Value">
  import Field from './Field.svelte';

  interface Props {
    label: string;
    value: Value;
    options: readonly { value: Value; label: string; disabled?: boolean }[];
    onchange: (value: Value) => unknown;
    disabled?: boolean;
  }

  let { label, value, options, onchange, disabled = false }: Props = $props();
  const chosen = $derived(options.findIndex((option) => option.value === value));
</script>

<Field {label}>
  {#snippet children(id)}
    <select
      {id}
      {disabled}
      value={chosen}
      onchange={({ currentTarget }) => onchange(options[currentTarget.selectedIndex].value)}
    >
      {#each options as option, i (i)}
        <option value={i} disabled={option.disabled}>{option.label}</option>
      {/each}
      <!-- What the study no longer offers stays in sight, since it is what stops a result. -->
      {#if chosen < 0 && typeof value === 'string'}<option value={-1} disabled>{value}</option>{/if}
    </select>
  {/snippet}
</Field>
