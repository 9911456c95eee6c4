<!-- @component Points out values of a classifier that differ only in case or blanks, and merges them. -->
<script lang="ts">
  import { type SimilarLevels, similarLevelsWarning } from '../../core/study/classifiers';
  import { mergeLevels } from '../../core/study/edits/editClassifiers';
  import Notice from '../kit/Notice.svelte';
  import { session } from '../state/session.svelte';

  let { similar }: { similar: SimilarLevels } = $props();
</script>

<Notice kind="warning">
  {similarLevelsWarning(similar)}
  {#snippet actions()}
    <button
      aria-label="Merge the spellings in {similar.classifier}"
      onclick={() => session.edit('Merge spellings', mergeLevels([similar.classifier]))}
    >
      Merge
    </button>
  {/snippet}
</Notice>
