<script lang="ts">
  import { counted, formatPercent } from '../../core/common/words';
  import { deformationTitle } from '../../core/figures/grids/deformationFigure';
  import { photographLook } from '../../core/figures/grids/photographFigure';
  import Measures from '../kit/Measures.svelte';
  import Result from '../kit/Result.svelte';
  import { query } from '../state/query.svelte';
  import { session } from '../state/session.svelte';
  import { splineInputs } from './deformState.svelte';
  import PhotographFrame from './PhotographFrame.svelte';
  import Playback from './Playback.svelte';

  const settings = $derived(session.settings.deform);
  let position = $state(1);
  let asked = $state(1);
  const photograph = query('warpedPhotograph', () => ({ position: asked }), {
    dependsOn: splineInputs,
  });

  // Wait for the pending picture: each request cancels the last, so dragging would show none.
  $effect(() => {
    if (!photograph.pending) asked = position;
  });

  const caption = $derived(
    (settings.crossFade
      ? 'Both photographs are warped to the shape in between, and the first fades into the second.'
      : 'The first shape’s photograph is warped until its landmarks lie on the second shape.') +
      (settings.from.kind === 'specimen'
        ? ''
        : ' A mean shows its specimens’ photographs averaged.'),
  );
</script>

<Result query={photograph}>
  {#snippet children(morph)}
    <PhotographFrame
      {morph}
      {caption}
      look={photographLook(deformationTitle(morph, morph.exaggeration), settings)}
      wanted={{ position: morph.position }}
    >
      <div class="row">
        <div class="grow">
          <Measures
            measures={[
              { label: 'Warped by', value: formatPercent(morph.position, 0) },
              { label: 'Made from', value: counted(morph.count, 'photograph') },
            ]}
          />
        </div>
        <Playback bind:position />
      </div>
    </PhotographFrame>
  {/snippet}
</Result>
