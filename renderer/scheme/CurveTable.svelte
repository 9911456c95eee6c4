<script lang="ts">
  import X from '@lucide/svelte/icons/x';

  import { addCurve, removeCurve, updateCurve } from '../../core/study/edits/editCurves';
  import type { CurveDefinition } from '../../core/study/schema';
  import NumberInput from '../kit/NumberInput.svelte';
  import { session } from '../state/session.svelte';
  import LandmarkChoice from './LandmarkChoice.svelte';
  import { USE_CURVES, useCurves } from './useCurves';

  const MOST_SEMILANDMARKS = 1000;

  let { selected = $bindable() }: { selected: number | null } = $props();
  const curves = $derived(session.scheme.curves);
  const traced = $derived(
    session.specimens.some((each) =>
      [...each.curves, ...each.outlines].some(({ length }) => length > 0),
    ),
  );

  function change(index: number, fields: Partial<CurveDefinition>): Promise<boolean> {
    return session.edit(`Change curve ${index + 1}`, updateCurve(index, fields));
  }
</script>

<div class="curves card grow">
  <div class="line head" aria-hidden="true">
    {#each ['Name', 'Starts at', 'Ends at', 'Semilandmarks'] as title (title)}<span>
        {title}
      </span>{/each}
  </div>
  {#each curves as curve, i (i)}
    {@const name = `curve ${i + 1}`}
    <div class="line" onfocusin={() => (selected = i)}>
      <input
        aria-label="Name of {name}"
        placeholder="Curve {i + 1}"
        value={curve.name}
        onchange={({ currentTarget }) => change(i, { name: currentTarget.value.trim() })}
      />
      <LandmarkChoice
        label="Start of {name}"
        none="No landmark"
        value={curve.start}
        onchange={(start) => change(i, { start })}
      />
      <LandmarkChoice
        label="End of {name}"
        none="No landmark"
        value={curve.end}
        onchange={(end) => change(i, { end })}
      />
      <NumberInput
        aria-label="Semilandmarks of {name}"
        value={curve.semilandmarks}
        min={0}
        max={MOST_SEMILANDMARKS}
        step={1}
        onchange={(semilandmarks) => change(i, { semilandmarks })}
      />
      <button
        class="icon"
        aria-label="Remove {name}"
        title="Remove the curve and its traces"
        onclick={() => session.edit(`Remove ${name}`, removeCurve(i))}
      >
        <X size={14} />
      </button>
    </div>
  {/each}
</div>
<div class="row">
  <button
    onclick={() =>
      session.edit(
        'Add a curve',
        addCurve({ name: '', start: null, end: null, semilandmarks: 10 }),
      )}
  >
    Add a curve
  </button>
  <button
    disabled={!traced}
    title="Finds the landmarks that each traced curve runs between, and gives it semilandmarks if it has none"
    onclick={useCurves}
  >
    {USE_CURVES}
  </button>
</div>

<style>
  .curves {
    overflow: auto;
    border-radius: var(--radius);
  }
  .line {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr)) 100px 28px;
    align-items: start;
    gap: 6px;
    padding: 4px 4px 4px 8px;
    border-bottom: 1px solid var(--border);
  }
  .head {
    background: var(--backdrop);
    font-weight: 600;
  }
</style>
