<script lang="ts">
  import { tick } from 'svelte';

  import { counted, listed } from '../../core/common/words';
  import type { Coincidence } from '../../core/shape/checks/findCoincident';
  import type { SuspectedFault, FaultKind } from '../../core/shape/checks/SuspectedFault';
  import { applyRemedy } from '../../core/study/edits/applyRemedy';
  import type { Edit } from '../../core/study/edits/edit';
  import { updateLandmark } from '../../core/study/edits/updateScheme';
  import { openInDigitise } from '../digitise/openInDigitise.svelte';
  import { canReview, reviewLandmarks } from '../review/commands';
  import { selection } from '../state/selection.svelte';
  import { session } from '../state/session.svelte';
  import { toast } from '../state/toasts.svelte';
  import { groupFaults } from './groupFaults';
  import { KIND_NAMES, KIND_SUMMARIES, remedyLabel, titled } from './wording';

  const PAGE = 60;

  interface Props {
    findings: SuspectedFault[];
    coincident: Coincidence[];
    /** While the checks run again, a remedy might undo the one just applied. */
    stale: boolean;
    nameOf: (key: string) => string;
  }

  let { findings, coincident, stale, nameOf }: Props = $props();
  let list: HTMLElement | undefined = $state();
  let applying = $state(false);
  /** How many cards of a folded group are on show, besides the selected specimen's. */
  const unfolded: Partial<Record<FaultKind, number>> = $state({});
  const groups = $derived(groupFaults(findings));
  const selected = $derived(selection.specimen?.key);

  // The list opens on its gravest finding, and from then on follows the selection.
  let followed = selection.specimen?.key;
  $effect(() => {
    if (selected === followed) return;
    followed = selected;
    void tick().then(() => list?.querySelector('.selected')?.scrollIntoView({ block: 'nearest' }));
  });

  async function apply(label: string, edit: Edit, key?: string): Promise<void> {
    applying = true;
    if (await session.edit(label, edit))
      toast(`Done${key ? ` for ${titled(nameOf(key))}` : ''}: ${label}. Undo takes it back.`);
    applying = false;
  }

  const numbers = (landmarks: number[]): string => listed(landmarks.map((i) => i + 1));

  function exclude(landmarks: number[]): Edit {
    return (study) =>
      landmarks.reduce((edited, i) => updateLandmark(i, { included: false })(edited), study);
  }
</script>

{#snippet remedy(label: string, edit: Edit, primary = false, key?: string)}
  <button class:primary disabled={stale || applying} onclick={() => apply(label, edit, key)}>
    {label}
  </button>
{/snippet}

<!-- Measuring comes first: even a scale that all others share is a guess for this specimen. -->
{#snippet measure(key: string, label: string)}
  <button class="primary" onclick={() => openInDigitise(key, { scale: true })}>{label}</button>
{/snippet}

{#snippet card({ key, kind, landmarks, message, remedies }: SuspectedFault)}
  <!-- svelte-ignore a11y_click_events_have_key_events, a11y_no_noninteractive_element_interactions (its name is a button) -->
  <li class="stack" class:selected={key === selected} onclick={() => (selection.key = key)}>
    <div class="row">
      <button class="link name truncate">{titled(nameOf(key))}</button>
      <span class="kind">{KIND_NAMES[kind]}</span>
      <span class="grow"></span>
      <button
        class="link open"
        onclick={() =>
          openInDigitise(key, { landmark: landmarks.at(0), scale: kind.endsWith('scale') })}
      >
        Open in Digitise
      </button>
    </div>
    <!-- A duplicate's message names its original. -->
    <p>
      {kind === 'duplicate' && selection.blindSeed !== null
        ? 'It repeats another specimen.'
        : message}
    </p>
    <div class="remedies row">
      {#if kind.endsWith('scale')}{@render measure(key, 'Measure its scale')}{/if}
      {#each remedies as each, i (i)}
        {@const sure = ['swap', 'mirror'].includes(each.kind)}
        {@render remedy(remedyLabel(each), applyRemedy(key, each), sure, key)}
      {/each}
    </div>
  </li>
{/snippet}

<ul aria-label="Findings" bind:this={list}>
  {#each coincident.slice(0, PAGE) as { landmarks, keep } (keep)}
    {@const spare = landmarks.filter((landmark) => landmark !== keep)}
    <li class="stack">
      <div class="row">
        <span class="name truncate">Landmarks {numbers(landmarks)}</span>
        <span class="kind">Coincide</span>
      </div>
      <p>
        They lie at one place, or nearly, in most specimens. That place counts more than once, and
        grids bend wildly wherever they part.
      </p>
      <div class="remedies row">
        {@render remedy(
          `Exclude landmark${spare.length > 1 ? 's' : ''} ${numbers(spare)} from all`,
          exclude(spare),
        )}
      </div>
    </li>
  {/each}
  {#each groups as { kind, findings, specimens, folded, remedies } (kind)}
    {@const count = folded ? (unfolded[kind] ?? 0) : findings.length}
    {#if folded}
      <li class="stack">
        <div class="row">
          <span class="name">{counted(specimens, 'specimen')}</span>
          <span class="kind">{KIND_NAMES[kind]}</span>
          <span class="grow"></span>
          <button
            class="link open"
            aria-expanded={count > 0}
            onclick={() => (unfolded[kind] = count > 0 ? 0 : PAGE)}
          >
            {count > 0 ? 'Hide them' : 'Show each'}
          </button>
        </div>
        <p>{KIND_SUMMARIES[kind]}</p>
        <div class="remedies row">
          {#if kind === 'doubtful' && canReview()}
            <button class="primary" onclick={() => reviewLandmarks(findings[0].landmarks[0])}>
              Review them…
            </button>
          {:else if kind.endsWith('scale')}
            {@render measure(findings[0].key, 'Measure their scales')}
          {/if}
          {#each remedies as { label, edit } (label)}{@render remedy(label, edit)}{/each}
        </div>
      </li>
    {/if}
    {#each findings.filter(({ key }, i) => i < count || key === selected) as finding (`${finding.key} ${finding.landmarks}`)}
      {@render card(finding)}
    {/each}
    {#if count > 0 && count < findings.length}
      <li>
        <button onclick={() => (unfolded[kind] = count + PAGE)}>
          Show more of the other {findings.length - count}
        </button>
      </li>
    {/if}
  {/each}
</ul>

<style>
  ul {
    flex: 1;
    min-height: 0;
    margin: 0;
    padding: 0;
    overflow: auto;
    list-style: none;
  }
  li {
    gap: 6px;
    padding: 10px 14px 12px;
    border-top: 1px solid var(--border);
  }
  .selected {
    background: var(--backdrop);
    box-shadow: inset 3px 0 var(--accent);
  }
  span.name,
  button.name {
    color: inherit;
    font-weight: 600;
    white-space: nowrap;
  }
  button.open {
    flex: none;
    font-size: 12px;
  }
  .kind {
    flex: none;
    padding: 0 7px;
    border-radius: 9px;
    background: var(--warning-soft);
    color: var(--warning);
    font-size: 11px;
    font-weight: 500;
  }
  .remedies {
    flex-wrap: wrap;
    gap: 6px;
  }
  .remedies button {
    min-height: 26px;
    padding: 0 9px;
    font-size: 12px;
  }
</style>
