<!-- @component The deformations that the report shows. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';

  import { classifierLevels } from '../../core/study/classifiers';
  import type { ShapeChoice } from '../../core/study/settings/deform';
  import { choiceId } from '../deform/deformState.svelte';
  import ShapePicker from '../deform/settings/ShapePicker.svelte';
  import Section from '../kit/Section.svelte';
  import { selection } from '../state/selection.svelte';
  import { session } from '../state/session.svelte';

  type Comparison = { from: ShapeChoice; to: ShapeChoice | null };

  const { from, to } = $derived(session.settings.deform);
  const chosen = $derived(session.settings.report.comparisons);
  const shown: Comparison[] = $derived(chosen.length > 0 ? chosen : [{ from, to }]);

  const keep = (comparisons: Comparison[]): Promise<boolean> =>
    session.set('report', { comparisons });
  const change = (index: number, end: Partial<Comparison>): Promise<boolean> =>
    keep(shown.map((each, i) => (i === index ? { ...each, ...end } : each)));

  /** The next comparison to add: the one in Deform, then mean to each group, then the selection. */
  function another(): Comparison {
    const mean = { kind: 'mean' } as const;
    const classifier = session.settings.shapes.colourBy;
    const targets: ShapeChoice[] = [
      ...(classifier === null
        ? []
        : classifierLevels(session.specimens, classifier).map(
            (value) => ({ kind: 'group', classifier, value }) as const,
          )),
      ...(selection.specimen ? [{ kind: 'specimen', key: selection.specimen.key } as const] : []),
    ];
    const isNew = (wanted: Comparison): boolean =>
      !shown.some(
        (each) =>
          choiceId(each.from) === choiceId(wanted.from) &&
          choiceId(each.to) === choiceId(wanted.to),
      );
    return [{ from, to }, ...targets.map((to) => ({ from: mean, to }))].find(isNew) ?? { from, to };
  }
</script>

<Section title="Comparisons">
  {#each shown as comparison, i (i)}
    <div class="comparison row" role="group" aria-label="Comparison {i + 1}">
      <div class="stack grow">
        <ShapePicker
          label="From"
          value={comparison.from}
          onchange={(from) => change(i, { from })}
        />
        <ShapePicker label="To" value={comparison.to} onchange={(to) => change(i, { to })} />
      </div>
      <button
        class="icon"
        aria-label="Remove comparison {i + 1}"
        disabled={chosen.length === 0}
        onclick={() => keep(shown.filter((_, j) => j !== i))}
      >
        <X size={15} />
      </button>
    </div>
  {/each}
  <button onclick={() => keep([...shown, another()])}><Plus size={14} />Add a comparison</button>
  <p class="hint">
    {chosen.length === 0 ? 'The comparison and its grid are' : 'The grids are'} as set in Deform.
  </p>
</Section>

<style>
  .comparison {
    gap: 4px;
    margin: 0 -6px 4px 0;
    --label-width: 34px;
  }
  .stack {
    gap: 4px;
  }
</style>
