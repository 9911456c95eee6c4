<script lang="ts">
  import Check from '@lucide/svelte/icons/check';

  import { updateCurve } from '../../../core/study/edits/editCurves';
  import { isLoose } from '../../../core/study/unusedData';
  import Checkbox from '../../kit/Checkbox.svelte';
  import NumberField from '../../kit/NumberField.svelte';
  import PanelHeading from '../../kit/PanelHeading.svelte';
  import VirtualList from '../../kit/VirtualList.svelte';
  import { USE_CURVES, useCurves } from '../../scheme/useCurves';
  import { query, SKIP } from '../../state/query.svelte';
  import { selection } from '../../state/selection.svelte';
  import { session } from '../../state/session.svelte';
  import { editScheme } from '../commands';
  import type { Digitiser } from '../digitiser.svelte';
  import { preferences } from '../preferences.svelte';
  import { tracing } from '../tools/tracing.svelte';

  let { digitiser }: { digitiser: Digitiser } = $props();
  const curves = $derived(digitiser.scheme.curves);
  const curve = $derived(curves.at(digitiser.curve));
  const loose = $derived(curves.some(isLoose));
  const traceable = $derived(
    digitiser.scheme.dimensions === 2 && Boolean(digitiser.specimen?.image),
  );

  const wanted = $derived(
    preferences.suggest && traceable && curve !== undefined && digitiser.trace.length === 0,
  );
  const answer = query(
    'suggestTrace',
    () => (wanted ? { key: digitiser.key, curve: digitiser.curve } : SKIP),
    { dependsOn: () => [selection.specimen, session.scheme] },
  );
  $effect(() => {
    // While another is being found, the last one may be for landmarks that have since moved.
    tracing.offered = answer.pending ? undefined : answer.value;
    tracing.suggesting = !wanted
      ? ''
      : answer.pending
        ? 'Looking for the curve…'
        : (answer.failure?.message ?? '');
    return () => (tracing.offered = undefined);
  });
</script>

<PanelHeading title="Curves">
  <button class="quiet" onclick={() => editScheme('Curves')}>Scheme…</button>
</PanelHeading>
{#if curve}
  <VirtualList
    label="Curves"
    items={curves}
    index={digitiser.curve}
    onselect={(index) => Object.assign(digitiser, { curve: index, handle: null })}
  >
    {#snippet row({ name, start, end }, index)}
      <span class="grow truncate">{name || `Curve ${index + 1}`}</span>
      {#if start !== null || end !== null}
        <span class="hint numeric">
          {start === null ? 'free' : start + 1} → {end === null ? 'free' : end + 1}
        </span>
      {/if}
      {#if digitiser.specimen?.curves[index]?.length}
        <Check size={13} color="var(--good)" role="img" aria-label="traced" />
      {/if}
    {/snippet}
  </VirtualList>
  <div class="below stack">
    {#if loose}
      <p class="hint">Imported curves are not analysed until they have ends and semilandmarks.</p>
      <button class="primary" onclick={useCurves}>
        {USE_CURVES}
      </button>
    {/if}
    {#if traceable}
      <Checkbox
        label="Snap to edges"
        checked={tracing.snap}
        onchange={(snap) => (tracing.snap = snap)}
      />
    {/if}
    <NumberField
      label="Semilandmarks"
      value={curve.semilandmarks}
      min={0}
      max={1000}
      step={1}
      onchange={(semilandmarks) =>
        session.edit(
          'Change the number of semilandmarks',
          updateCurve(digitiser.curve, { semilandmarks }),
        )}
    />
    <p class="hint">
      Analyses take this many evenly spaced semilandmarks from every specimen’s trace, and slide
      them.
    </p>
  </div>
{:else}
  <p class="below hint">
    A curve follows an edge between two landmarks, where there is no point to click.
  </p>
{/if}

<style>
  .below {
    --label-width: 104px;
    padding: 8px 14px 14px;
  }
</style>
