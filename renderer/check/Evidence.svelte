<!-- @component The selected specimen: on its photograph if it has one, and against the mean shape. -->
<script lang="ts">
  import { untrack } from 'svelte';

  import { againstMeanFigure } from '../../core/figures/shapes/againstMeanFigure';
  import type { SuspectedFault } from '../../core/shape/checks/SuspectedFault';
  import { isPlaced } from '../../core/study/landmarks';
  import type { Specimen } from '../../core/study/schema';
  import type { Mark } from '../digitise/canvas/Mark';
  import { INK, lines, ring } from '../digitise/canvas/pens';
  import { Photographs } from '../digitise/canvas/Photograph.svelte';
  import Still from '../digitise/canvas/Still.svelte';
  import { toScreen, type View } from '../digitise/canvas/view';
  import FigureFrame from '../figure/FigureFrame.svelte';
  import EmptyState from '../kit/EmptyState.svelte';
  import Result from '../kit/Result.svelte';
  import { alignedShapes, query } from '../state/query.svelte';
  import { selection } from '../state/selection.svelte';
  import { session } from '../state/session.svelte';
  import { titled } from './wording';

  let { specimen, findings }: { specimen: Specimen; findings: SuspectedFault[] } = $props();
  const photographs = new Photographs();
  const path = $derived(
    session.scheme.dimensions === 2 && specimen.landmarks.some(isPlaced) ? specimen.image : null,
  );
  const photograph = $derived(photographs.open(path));
  const isPictured = $derived(photograph !== null && !photograph.problem);
  $effect(() => photographs.trim([photograph]));
  $effect(() => () => photographs.close());

  const comparison = query('compareWithMean', () => ({ key: specimen.key }), {
    dependsOn: alignedShapes,
  });
  // The previous specimen's figure stays until the next arrives, and must keep its own name.
  const name = $derived.by(() =>
    comparison.value ? untrack(() => titled(selection.nameOf(specimen))) : '',
  );

  /** Rings where the suspect landmarks were expected. */
  function expectedMarks(view: View): Mark[] {
    const pen = { colour: INK.doubtful, dash: [3, 2.5] };
    return findings.flatMap(({ landmarks, expected = [] }) =>
      expected.flatMap((point, i) => {
        const ends = [specimen.landmarks[landmarks[i]], point].filter(isPlaced);
        return [
          lines([ends.map((end) => toScreen(view, end))], pen),
          ring(toScreen(view, point), 9, pen),
        ];
      }),
    );
  }
</script>

{#if isPictured}
  <div class="photograph card grow">
    <Still
      label="Photograph of {selection.nameOf(specimen)}"
      {photograph}
      shown={{
        specimen,
        scheme: session.scheme,
        highlighted: findings.flatMap(({ landmarks }) => landmarks),
      }}
      moreMarks={expectedMarks}
    />
  </div>
{/if}
<div class="compared stack" class:grow={!isPictured}>
  {#if comparison.failure?.kind === 'input' && selection.blindSeed !== null}
    <!-- The reason names the specimen. -->
    <EmptyState title="It cannot be compared with the mean" />
  {:else}
    <Result query={comparison} title="It cannot be compared with the mean">
      {#snippet children(compared)}
        <FigureFrame
          title="{name} and the mean"
          drawing={againstMeanFigure(compared)}
          caption={isPictured
            ? undefined
            : 'Each arrow runs from a point of the mean shape to the same point of this specimen.'}
        />
      {/snippet}
    </Result>
  {/if}
</div>

<style>
  .compared:not(.grow) {
    flex: none;
    height: 200px;
  }
  .photograph {
    position: relative;
    overflow: hidden;
  }
</style>
