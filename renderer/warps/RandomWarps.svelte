<script lang="ts">
  import { formatNumber } from '../../core/common/words';
  import { gridFigure, type Mixture } from '../../core/figures/grids/gridFigure';
  import { inSentence } from '../../core/figures/grids/splineWords';
  import type { RandomGrids } from '../../core/shape/deformation/randomGrids';
  import ExaggerateButton from '../deform/ExaggerateButton.svelte';
  import FigureFrame from '../figure/FigureFrame.svelte';
  import { session } from '../state/session.svelte';
  import Gallery from './Gallery.svelte';

  let { random }: { random: RandomGrids } = $props();
  let chosen = $state(0);
  const { exaggeration } = $derived(session.settings.deform);
  const mixtures = $derived(
    random.draws.map(({ displacement }): Mixture => [[exaggeration, displacement]]),
  );
  const tiles = $derived(
    random.draws.map(({ seed }, i) => ({
      name: `Seed ${seed}`,
      detail: '',
      drawing: gridFigure(random.grid, mixtures[i], {
        title: `Random warp ${seed}`,
        alsoFit: mixtures,
      }),
    })),
  );
</script>

<FigureFrame
  title="Random warp {random.draws[chosen].seed} of {inSentence(random.fromLabel)}{exaggeration ===
  1
    ? ''
    : `, ×${exaggeration}`}"
  drawing={tiles[chosen].drawing}
  caption="Each has {random.approximate ? 'an approximate' : 'a'} bending energy of {formatNumber(
    random.bendingEnergy,
  )}, shared among the warps by chance: this is how so much bending looks when it has no pattern."
>
  {#snippet tools()}<ExaggerateButton
      grid={random.grid}
      parts={[random.draws[chosen].displacement]}
    />{/snippet}
</FigureFrame>
<Gallery
  label="Random warps"
  {tiles}
  isPressed={(i) => i === chosen}
  onpress={(i) => (chosen = i)}
/>
