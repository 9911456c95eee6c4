<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Plus from '@lucide/svelte/icons/plus';

  import { isDoubtful, isPlaced, isSuggestion } from '../../../core/study/landmarks';
  import { isAccepted, PROVENANCE_NAMES, provenanceOf } from '../../../core/study/provenance';
  import type { Landmark } from '../../../core/study/schema';
  import PanelHeading from '../../kit/PanelHeading.svelte';
  import VirtualList from '../../kit/VirtualList.svelte';
  import SuggestionStatus from '../../review/SuggestionStatus.svelte';
  import { editScheme } from '../commands';
  import type { PanelProps } from '../tools/Tool';
  import LiveGrid from './LiveGrid.svelte';

  let { digitiser, photograph, stage }: PanelProps = $props();
  const provenances = $derived(digitiser.specimen ? provenanceOf(digitiser.specimen) : []);

  function pick(index: number): void {
    digitiser.select(index);
    stage?.reveal?.(index);
  }

  function stateOf(landmark: Landmark): string {
    if (isSuggestion(landmark)) return isDoubtful(landmark) ? 'doubtful' : 'suggested';
    return landmark === 'missing' ? 'missing' : '';
  }
</script>

<PanelHeading title="Landmarks">
  <button
    class="icon"
    aria-label="Add landmarks by clicking"
    title="Add landmarks by clicking"
    aria-pressed={digitiser.growing}
    onclick={() => (digitiser.growing = !digitiser.growing)}
  >
    <Plus size={15} />
  </button>
  <button class="quiet" onclick={() => editScheme()}>Scheme…</button>
</PanelHeading>
{#if digitiser.landmarks.length > 0}
  <VirtualList
    label="Landmarks"
    items={digitiser.landmarks}
    index={digitiser.selected ?? digitiser.next ?? -1}
    onselect={pick}
  >
    {#snippet row(landmark, index)}
      {@const definition = digitiser.scheme.landmarks.at(index)}
      {@const state = stateOf(landmark)}
      <span class="number numeric" class:next={index === digitiser.next}>{index + 1}</span>
      <span
        class="grow truncate"
        class:muted={!definition?.name}
        class:excluded={definition?.included === false}
        title={definition?.description}
      >
        {definition ? definition.name || `Landmark ${index + 1}` : 'Not in the scheme'}
      </span>
      {#if isPlaced(landmark)}
        {@const provenance = provenances[index]}
        {#if provenance && isAccepted(provenance)}
          <span class="hint" class:doubtful={provenance === 'doubtful'}>
            {PROVENANCE_NAMES[provenance]}
          </span>
        {/if}
        <Check size={13} color="var(--good)" role="img" aria-label="placed" />
      {:else}
        <span class="hint {state}">{state}</span>
      {/if}
    {/snippet}
  </VirtualList>
{:else}
  <p class="grow hint">
    No landmarks yet. Click them on the specimen, in order, or take over another study’s scheme.
  </p>
{/if}
{#if digitiser.scheme.dimensions === 2}
  <SuggestionStatus />
  <LiveGrid {digitiser} orientation={photograph?.size?.orientation ?? 1} />
{/if}

<style>
  .number {
    min-width: 22px;
    padding: 0 4px;
    border-radius: 9px;
    color: var(--muted);
    font-size: 12px;
    text-align: center;
  }
  .next {
    background: var(--accent);
    color: var(--on-accent);
  }
  .excluded {
    text-decoration: line-through;
  }
  .suggested {
    color: var(--accent);
  }
  .doubtful {
    color: var(--warning);
  }
  p {
    padding: 0 14px;
  }
</style>
