<!-- @component A label beside a control. The control takes the id that the snippet is given. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let { label, children }: { label: string; children: Snippet<[string]> } = $props();
  const id = $props.id();
</script>

<div class="field">
  <label for={id}>{label}</label>
  {@render children(id)}
</div>

<style>
  .field {
    display: grid;
    grid-template-columns: var(--label-width, 84px) minmax(0, 1fr);
    align-items: center;
    gap: 6px;
  }
  /* The label stays level with a control that has a message under it. */
  .field:has(:global([role='alert'])) {
    align-items: baseline;
  }
</style>
