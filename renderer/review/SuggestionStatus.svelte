<!-- @component Under the list of landmarks: how good suggestions are, and how to make them better. -->
<script lang="ts">
  import { formatPercent } from '../../core/common/words';
  import { measured } from '../digitise/keepSuggesting.svelte';
  import { preferences } from '../digitise/preferences.svelte';
  import { selection } from '../state/selection.svelte';
  import { canReview, reviewLandmarks, showAccuracy, toggleUnlikeFirst } from './commands';

  const { accuracy } = $derived(measured);
</script>

{#if canReview()}
  <div class="status">
    {#if preferences.suggest && accuracy?.overall}
      <p class="hint">
        On your specimens, suggestions missed by a median of {formatPercent(
          accuracy.overall.median,
          2,
        )} of centroid size.
      </p>
    {/if}
    <div class="row">
      <button class="link" onclick={showAccuracy}>Accuracy…</button>
      <button class="link" onclick={() => reviewLandmarks()}>Review…</button>
      {#if selection.blindSeed === null}
        <button
          class="link"
          title="Suggestions learn fastest from specimens that are unlike one another"
          onclick={toggleUnlikeFirst}
        >
          {selection.orderOfWork ? 'Usual order' : 'Unlike first'}
        </button>
      {/if}
    </div>
  </div>
{/if}

<style>
  .status {
    flex: none;
    padding: 6px 14px;
    border-top: 1px solid var(--border);
    font-size: 12px;
  }
  .row {
    justify-content: space-between;
  }
  button {
    font-size: inherit;
  }
</style>
