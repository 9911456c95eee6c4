<!-- @component A line of text, passed on with Enter or on leaving it. -->
<script lang="ts">
  import Field from './Field.svelte';

  interface Props {
    label: string;
    value: string;
    placeholder: string;
    onchange: (value: string) => unknown;
    /** Shown on pointing at it. */
    hint?: string;
  }

  let { label, value, placeholder, onchange, hint }: Props = $props();
</script>

<Field {label}>
  {#snippet children(id)}
    <input
      {id}
      {value}
      {placeholder}
      title={hint}
      spellcheck="false"
      onchange={({ currentTarget }) => onchange(currentTarget.value.trim())}
    />
  {/snippet}
</Field>
