<script lang="ts">
  import { formatNumber } from '../../core/common/words';
  import { inSentence } from '../../core/figures/grids/splineWords';
  import { warpPairFigure, warpSurfaceFigure } from '../../core/figures/grids/warpSurfaceFigure';
  import type { WarpAnalysis } from '../../core/shape/deformation/warpAnalysis';
  import FigureFrame from '../figure/FigureFrame.svelte';
  import { meshDisplay } from '../mesh/shapes/meshDisplay.svelte';
  import MeshWarp from '../mesh/shapes/MeshWarp.svelte';
  import Gallery from './Gallery.svelte';

  let { analysis }: { analysis: WarpAnalysis } = $props();
  let wanted = $state(0);
  const { surfaces, exact, fit, fromLabel } = $derived(analysis);
  const chosen = $derived(Math.min(wanted, surfaces.length - 1));
  const tiles = $derived(
    surfaces.flatMap((surface, j) => {
      const detail = `λ ${fit.subset ? '≈' : '='} ${formatNumber(surface.eigenvalue, 3)}`;
      const tile = {
        name: `Warp ${surface.number}`,
        detail,
        drawing: warpSurfaceFigure(analysis, surface),
      };
      if (!exact) return tile;
      const exactDetail = `λ = ${formatNumber(exact[j].eigenvalue, 3)}`;
      return [
        tile,
        {
          name: `Exact ${surface.number}`,
          detail: exactDetail,
          drawing: warpSurfaceFigure(analysis, exact[j]),
        },
      ];
    }),
  );
  const perWarp = $derived(exact ? 2 : 1);
  const title = $derived(
    `${fit.subset ? 'Approximate principal' : 'Principal'} warp ${chosen + 1} of ${inSentence(fromLabel)}`,
  );
</script>

{#if exact}
  <FigureFrame
    {title}
    drawing={warpPairFigure(analysis, surfaces[chosen], exact[chosen])}
    caption="The two correlate at {exact[chosen].agreement.toFixed(
      3,
    )}. A subset finds the broad warps well and the local ones poorly; warps with close eigenvalues can also trade places."
  />
{:else if meshDisplay.shown}
  <MeshWarp number={chosen + 1} />
{:else}
  <FigureFrame
    {title}
    drawing={tiles[chosen].drawing}
    caption="Each surface is one way in which this shape can bend: landmarks on hills move against those in hollows. The higher the eigenvalue λ, the more local the bend. Drag to turn it."
  />
{/if}
<Gallery
  label="Principal warps"
  {tiles}
  paired={exact !== null}
  isPressed={(i) => Math.floor(i / perWarp) === chosen}
  onpress={(i) => (wanted = Math.floor(i / perWarp))}
/>
