<script lang="ts">
  import type { SimilarLevels } from '../../core/study/classifiers';
  import type { ThingToFix } from '../../core/study/thingsToFix';
  import SimilarLevelsNotice from '../classifiers/SimilarLevelsNotice.svelte';
  import { openInDigitise } from '../digitise/openInDigitise.svelte';
  import Dialog from '../kit/Dialog.svelte';
  import type { DialogProps } from '../state/dialogs.svelte';
  import { selection } from '../state/selection.svelte';
  import { session } from '../state/session.svelte';
  import { ADVICE, remediesFor } from './remediesFor';

  const MOST_NAMED = 12;

  /** Both are read afresh as remedies take effect. */
  interface Props extends DialogProps {
    things: () => ThingToFix[];
    levels: () => SimilarLevels[];
  }

  let { things, levels, close }: Props = $props();
  const byKey = $derived(new Map(session.specimens.map((specimen) => [specimen.key, specimen])));

  function show(key: string, { kind }: ThingToFix): void {
    openInDigitise(key, { scale: kind === 'scale' || kind === 'unit' });
    close();
  }
</script>

<Dialog title="Things to fix" {close} width={600}>
  {#each things() as thing (thing.kind)}
    <section class="card stack" aria-label={thing.headline}>
      <h3>{thing.headline}</h3>
      <p class="muted">{ADVICE[thing.kind]}</p>
      {#if thing.kind !== 'image' && thing.keys.length > 0}
        <div class="names">
          {#each thing.keys
            .slice(0, MOST_NAMED)
            .flatMap((key) => byKey.get(key) ?? []) as specimen (specimen.key)}
            <button class="link" onclick={() => show(specimen.key, thing)}>
              {selection.nameOf(specimen)}{thing.kind === 'count'
                ? ` has ${specimen.landmarks.length}`
                : ''}
            </button>
          {/each}
          {#if thing.keys.length > MOST_NAMED}<span class="muted">
              and {thing.keys.length - MOST_NAMED} more
            </span>{/if}
        </div>
      {/if}
      <div class="row">
        {#each remediesFor(thing) as { label, run } (label)}<button onclick={run}>
            {label}
          </button>{/each}
      </div>
    </section>
  {/each}
  {#each levels() as similar (similar.classifier)}<SimilarLevelsNotice {similar} />{/each}
  {#if things().length + levels().length === 0}<p>Nothing is left to fix.</p>{/if}
  {#snippet actions()}<button class="primary" onclick={() => close()}>Done</button>{/snippet}
</Dialog>

<style>
  section {
    flex: none;
    gap: 6px;
    padding: 12px 14px;
  }
  .names {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 2px 12px;
  }
</style>
