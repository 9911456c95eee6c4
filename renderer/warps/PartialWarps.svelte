<script lang="ts">
  import { SvelteSet } from 'svelte/reactivity';

  import { formatPercent } from '../../core/common/words';
  import { deformationTitle } from '../../core/figures/grids/deformationFigure';
  import { gridFigure, type Mixture } from '../../core/figures/grids/gridFigure';
  import { spectrumFigure } from '../../core/figures/plots/barFigure';
  import type { WarpAnalysis } from '../../core/shape/deformation/warpAnalysis';
  import ExaggerateButton from '../deform/ExaggerateButton.svelte';
  import FigureFrame from '../figure/FigureFrame.svelte';
  import { session } from '../state/session.svelte';
  import Gallery from './Gallery.svelte';

  let { analysis }: { analysis: WarpAnalysis } = $props();
  const off = new SvelteSet<string>();
  const { exaggeration } = $derived(session.settings.deform);

  const parts = $derived([
    { name: 'Uniform', share: 0, displacement: analysis.uniform },
    ...analysis.partials.map((partial, j) => ({ name: `Warp ${j + 1}`, ...partial })),
    ...(analysis.rest ? [{ name: 'Finer warps', ...analysis.rest }] : []),
  ]);
  const on = $derived(parts.filter(({ name }) => !off.has(name)));
  const mix = (chosen: typeof parts): Mixture =>
    chosen.map(({ displacement }) => [exaggeration, displacement]);
  const tiles = $derived(
    parts.map((part, i) => ({
      name: part.name,
      detail: i === 0 ? 'no bending' : formatPercent(part.share),
      share: part.share,
      drawing: gridFigure(analysis.grid, mix([part]), { title: part.name }),
    })),
  );
  const title = $derived(deformationTitle(analysis, exaggeration));
  const shown = $derived(formatPercent(on.reduce((sum, { share }) => sum + share, 0)));

  function toggle(index: number): void {
    if (!off.delete(parts[index].name)) off.add(parts[index].name);
  }
</script>

<div class="stack">
  <FigureFrame
    {title}
    drawing={gridFigure(analysis.grid, mix(on), {
      title,
      alsoFit: [[], mix(parts)],
      estimated: analysis.estimated,
      ringed: analysis.fit.subset,
    })}
    caption="The parts that are switched on hold {shown} of the {analysis.fit.subset
      ? 'approximate '
      : ''}bending energy. Press a part to switch it off or on."
  >
    {#snippet tools()}
      <button class="quiet" onclick={() => off.clear()}>All</button>
      <button class="quiet" onclick={() => parts.forEach(({ name }) => off.add(name))}>None</button>
    {/snippet}
    <ExaggerateButton grid={analysis.grid} parts={parts.map((part) => part.displacement)} />
  </FigureFrame>
  <FigureFrame
    title="Bending energy by partial warp"
    drawing={spectrumFigure(analysis)}
    height={210}
  />
</div>
<Gallery
  label="Partial warps"
  {tiles}
  isPressed={(i) => !off.has(parts[i].name)}
  onpress={toggle}
  switches
/>
