<!-- @component Which kind of symmetry, and who is who. -->
<script lang="ts">
  import { counted } from '../../core/common/words';
  import { editScheme } from '../digitise/commands';
  import Select from '../kit/Select.svelte';
  import { session } from '../state/session.svelte';
  import { choices } from './choices.svelte';

  const { enabled, individual, side } = $derived(session.settings.statistics.symmetry);
  const pairs = $derived(session.scheme.pairs.length);
  const sides = $derived([
    { value: false, label: enabled ? 'None (switch off)' : 'Choose…' },
    { value: true, label: 'Paired landmarks' },
    ...session.classifiers.map((name) => ({ value: name, label: `By ${name}` })),
  ]);
</script>

<Select
  label="Left and right"
  value={enabled && (side ?? true)}
  options={sides}
  onchange={(choice) =>
    choices.set('symmetry', {
      enabled: choice !== false,
      side: typeof choice === 'string' ? choice : null,
    })}
/>
<Select
  label="Individual"
  value={individual}
  options={choices.classifiersOr('Each specimen')}
  onchange={(individual) => choices.set('symmetry', { individual })}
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
