<!-- @component A `NumberInput` beside its label. -->
<script lang="ts">
  import Field from './Field.svelte';
  import NumberInput, { type NumberInputProps } from './NumberInput.svelte';

  let { label, ...rest }: NumberInputProps & { label: string } = $props();
  let input: NumberInput | undefined = $state();

  /** Takes the focus, with the number selected so that typing replaces it. */
  export function select(): void {
    input?.select();
  }
</script>

<Field {label}>
  {#snippet children(id)}<NumberInput bind:this={input} {id} {...rest} />{/snippet}
</Field>
