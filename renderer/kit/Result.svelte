<!-- @component Shows a query's answer in a column, or its progress, or why there is none. -->
<script lang="ts" generics="Value">
  import { type Snippet, untrack } from 'svelte';

  import type { Query } from '../state/query.svelte';
  import { setSubsetInView, subsetInView } from '../subsets/subsetInView';
  import EmptyState from './EmptyState.svelte';
  import Progress from './Progress.svelte';

  interface Props {
    query: Query<Value>;
    children: Snippet<[Value]>;
    /** The heading when the data do not allow a result. */
    title?: string;
    /** Buttons that lead to the remedy. */
    remedy?: Snippet;
  }

  let { query, children, title = 'Nothing to show yet', remedy }: Props = $props();

  // An old answer that is still shown keeps the name of the subset that it was computed on.
  const asked = subsetInView();
  const answered = $derived(query.value === undefined ? null : untrack(asked));
  setSubsetInView(() => answered);
</script>

<div class="result" aria-busy={query.pending}>
  <div class="answer stack" class:stale={query.pending}>
    {#if query.value !== undefined}
      {@render children(query.value)}
    {:else if query.failure?.kind === 'input'}
      <EmptyState {title} actions={remedy}>
        <span role="alert">{query.failure.message}</span>
      </EmptyState>
    {:else if query.failure}
      <EmptyState title={query.failure.kind === 'fault' ? 'The calculation failed' : 'Cancelled'}>
        {query.failure.message}
        {#snippet actions()}<button onclick={() => query.retry()}>Try again</button>{/snippet}
      </EmptyState>
    {/if}
  </div>
  {#if query.pending}
    <div class="working card">
      <Progress label="Calculating" share={query.progress} cancel={() => query.cancel()} />
    </div>
  {/if}
</div>

<style>
  .result {
    position: relative;
    display: flex;
    flex: 1;
    min-width: 0;
    min-height: 0;
  }
  .answer {
    flex: 1;
    min-width: 0;
  }
  /* Delayed, so that quick answers never flicker. */
  .stale {
    opacity: 0.35;
    transition: opacity 0.2s 0.4s;
  }
  .working {
    position: absolute;
    top: 40%;
    left: 50%;
    padding: 10px 14px;
    box-shadow: var(--shadow);
    transform: translateX(-50%);
    animation: wait 0.5s;
  }
  @keyframes wait {
    from,
    to {
      visibility: hidden;
    }
  }
</style>
