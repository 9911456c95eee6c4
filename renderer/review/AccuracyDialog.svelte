<!-- @component How well suggestions do on the study's own finished specimens. -->
<script lang="ts">
  import {
    accuracySummary,
    accuracyTable,
    LEAN_TO_THE_MEAN,
  } from '../../core/common/suggestionAccuracy';
  import { landmarkLabel } from '../../core/study/landmarks';
  import DataTable from '../kit/DataTable.svelte';
  import Dialog from '../kit/Dialog.svelte';
  import Notice from '../kit/Notice.svelte';
  import Result from '../kit/Result.svelte';
  import { query } from '../state/query.svelte';
  import { session } from '../state/session.svelte';

  let { close }: { close: () => void } = $props();
  const measured = query('suggestionAccuracy', () => undefined);
  const labels = $derived(session.scheme.landmarks.map((_, i) => landmarkLabel(session.scheme, i)));
</script>

<Dialog title="Accuracy of suggestions" {close} width={720} height={760}>
  <Result query={measured} title="Nothing to measure yet">
    {#snippet children(accuracy)}
      <p>{accuracySummary(accuracy)}</p>
      <Notice>{LEAN_TO_THE_MEAN}</Notice>
      <DataTable table={accuracyTable(accuracy, labels)} />
    {/snippet}
  </Result>
</Dialog>
