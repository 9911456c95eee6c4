<!-- @component Which kind of symmetry, and who is who. -->
<script lang="ts">
  import { settingsOf } from '../../core/analyses/savedAnalysis';
  import { symmetry } from '../../core/analyses/symmetry/definition';
  import { counted } from '../../core/common/words';
  import type { Analysis } from '../../core/study/schema';
  import { editScheme } from '../digitise/commands';
  import Select from '../kit/Select.svelte';
  import { session } from '../state/session.svelte';
  import { analysisList } from './analysisList.svelte';
  import { choices } from './choices.svelte';

  let { analysis }: { analysis: Analysis } = $props();
  const settings = $derived(settingsOf(analysis, symmetry));
  const { individual, side } = $derived(settings);
  const ready = $derived(symmetry.ready(settings));
  const pairs = $derived(session.scheme.pairs.length);
  const sides = $derived([
    ...(ready ? [] : [{ value: false, label: 'Choose…' }]),
    { value: true, label: 'Paired landmarks' },
    ...session.classifiers.map((name) => ({ value: name, label: `By ${name}` })),
  ]);
</script>

<Select
  label="Left and right"
  value={ready && (side ?? true)}
  options={sides}
  onchange={(choice) =>
    analysisList.set(analysis, {
      paired: choice === true,
      side: typeof choice === 'string' ? choice : null,
    })}
/>
<Select
  label="Individual"
  value={individual}
  options={choices.classifiersOr('Each specimen')}
  onchange={(individual) => analysisList.set(analysis, { individual })}
/>
<p class="hint">
  Specimens of the same individual and side are replicates.
  {#if side === null}
    {pairs > 0
      ? `The scheme has ${counted(pairs, 'pair')} of landmarks; the rest lie on the midline.`
      : 'No landmarks are paired yet.'}
  {/if}
</p>
{#if side === null}<button onclick={() => editScheme('Pairs')}>Pair landmarks…</button>{/if}
