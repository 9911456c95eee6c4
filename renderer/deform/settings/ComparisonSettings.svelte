<!-- @component The two ends of the deformation, which Deform and Warps share. -->
<script lang="ts">
  import ArrowUpDown from '@lucide/svelte/icons/arrow-up-down';

  import Section from '../../kit/Section.svelte';
  import { selection } from '../../state/selection.svelte';
  import { session } from '../../state/session.svelte';
  import ShapePicker from './ShapePicker.svelte';

  const { from, to } = $derived(session.settings.deform);

  function toSelected(): void {
    const { specimen } = selection;
    if (specimen) void session.set('deform', { to: { kind: 'specimen', key: specimen.key } });
  }

  // While the target is a specimen, choosing another in the list shows that one.
  let followed = selection.key;
  $effect(() => {
    if (selection.key === followed) return;
    followed = selection.key;
    if (to === null || to.kind === 'specimen') toSelected();
  });
</script>

<Section title="Compare">
  <div class="ends">
    <div class="stack grow">
      <ShapePicker label="From" value={from} onchange={(from) => session.set('deform', { from })} />
      <ShapePicker label="To" value={to} onchange={(to) => session.set('deform', { to })} />
    </div>
    <button
      class="icon"
      aria-label="Swap the two shapes"
      title="Swap"
      disabled={!to}
      onclick={() => to && session.set('deform', { from: to, to: from })}
    >
      <ArrowUpDown size={15} />
    </button>
  </div>
</Section>

<style>
  .ends {
    display: flex;
    align-items: center;
    gap: 4px;
    margin-right: -6px;
    --label-width: 34px;
  }
</style>
