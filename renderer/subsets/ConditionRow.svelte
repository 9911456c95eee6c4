<!-- @component One condition of a subset: some values of a classifier, or a range of its numbers. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { extent } from 'd3';

  import { counted } from '../../core/common/words';
  import { classifierLevels, holdsNumbers } from '../../core/study/classifiers';
  import type { Condition } from '../../core/study/schema';
  import { numberOf } from '../../core/study/subsets';
  import Checkbox from '../kit/Checkbox.svelte';
  import NumberField from '../kit/NumberField.svelte';
  import Segmented from '../kit/Segmented.svelte';
  import { session } from '../state/session.svelte';

  const MOST_LEVELS = 300;

  interface Props {
    condition: Condition;
    onchange: (condition: Condition) => void;
    onremove: () => void;
  }

  let { condition, onchange, onremove }: Props = $props();
  const { classifier } = $derived(condition);
  const values = $derived('values' in condition ? condition.values : []);
  const test = $derived('values' in condition ? (condition.except ? 'is not' : 'is') : 'between');
  const tests = $derived(
    test === 'between' || holdsNumbers(session.specimens, classifier)
      ? ['is', 'is not', 'between']
      : ['is', 'is not'],
  );
  const levels = $derived(classifierLevels(session.specimens, classifier));
  // A value that no specimen has any more stays in sight, so that it can be unticked.
  const offered = $derived([...new Set([...levels.slice(0, MOST_LEVELS), ...values])]);
  const numbers = $derived(session.specimens.flatMap((each) => numberOf(each, classifier) ?? []));
  const [least = 0, most = 0] = $derived(extent(numbers));

  function setTest(chosen: string): void {
    if (chosen === 'between') onchange({ classifier, min: null, max: null });
    else onchange({ classifier, values, except: chosen === 'is not' });
  }

  function tick(level: string, on: boolean): void {
    const ticked = offered.filter((each) => (each === level ? on : values.includes(each)));
    onchange({ classifier, values: ticked, except: test === 'is not' });
  }
</script>

<div class="card stack" role="group" aria-label="Condition on {classifier}">
  <div class="row">
    <strong class="grow truncate">{classifier}</strong>
    <Segmented
      label="Test"
      value={test}
      options={tests.map((value) => ({ value, label: value }))}
      onchange={setTest}
    />
    <button class="icon" aria-label="Remove the condition on {classifier}" onclick={onremove}>
      <X size={14} />
    </button>
  </div>
  {#if 'values' in condition}
    <div class="levels">
      {#each offered as level (level)}
        <Checkbox
          label={level}
          checked={values.includes(level)}
          onchange={(on) => tick(level, on)}
        />
      {/each}
    </div>
    {#if levels.length > MOST_LEVELS}
      <p class="hint">These are the first {MOST_LEVELS} values. Use the search for the others.</p>
    {/if}
  {:else}
    {@const range = condition}
    <div class="range">
      <NumberField
        label="From"
        value={range.min ?? least}
        onchange={(min) => onchange({ ...range, min })}
      />
      <NumberField
        label="To"
        value={range.max ?? most}
        onchange={(max) => onchange({ ...range, max })}
      />
    </div>
    {#if numbers.length < session.specimens.length}
      <p class="hint">
        This leaves out {counted(session.specimens.length - numbers.length, 'specimen')} without a number.
      </p>
    {/if}
  {/if}
</div>

<style>
  .card {
    flex: none;
    gap: 6px;
    padding: 6px 6px 10px 12px;
  }
  .levels {
    display: flex;
    flex-wrap: wrap;
    gap: 4px 16px;
    max-height: 110px;
    overflow-y: auto;
    overflow-wrap: anywhere;
  }
  .range {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 12px;
    padding-right: 6px;
    --label-width: 34px;
  }
</style>
