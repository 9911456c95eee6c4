<!-- @component Offers to exclude the specimens that stop an analysis, where that would help. -->
<script lang="ts">
  import { counted } from '../../core/common/words';
  import { updateSpecimens } from '../../core/study/edits/edit';
  import { editClassifiers } from '../digitise/commands';
  import { query } from '../state/query.svelte';
  import { selection } from '../state/selection.svelte';
  import { session } from '../state/session.svelte';

  /** `source` is an analysis's id, or `shapes`. */
  let { source }: { source: string } = $props();
  const unusable = query('unusableSpecimens', () => source, { dependsOn: () => [session.study] });
  const keys = $derived(unusable.pending ? [] : (unusable.value?.keys ?? []));
  const first = $derived(session.specimens.find(({ key }) => key === keys[0]));
</script>

{#if first}
  {@const name = selection.nameOf(first)}
  {@const label = `Exclude ${keys.length === 1 ? name : counted(keys.length, 'specimen')}`}
  <button
    onclick={() =>
      session.edit(
        label,
        updateSpecimens(keys, () => ({ included: false })),
      )}
  >
    {label}
  </button>
  {#if unusable.value?.inClassifiers}<button onclick={editClassifiers}>
      Classifier table…
    </button>{:else}
    <button onclick={() => selection.show(first.key)}>Go to {name}</button>
  {/if}
{/if}
