<script lang="ts">
  import { slightSmoothing } from '../../core/common/splineChoices';
  import { formatNumber, formatPercent } from '../../core/common/words';
  import { deformationFigure, deformationTitle } from '../../core/figures/grids/deformationFigure';
  import { kernelLabel } from '../../core/figures/grids/splineWords';
  import type { Deformation } from '../../core/shape/deformation/deformation';
  import FigureFrame from '../figure/FigureFrame.svelte';
  import Measures from '../kit/Measures.svelte';
  import Notice from '../kit/Notice.svelte';
  import Result from '../kit/Result.svelte';
  import MeshDeformation from '../mesh/shapes/MeshDeformation.svelte';
  import { meshDisplay } from '../mesh/shapes/meshDisplay.svelte';
  import { query } from '../state/query.svelte';
  import { session } from '../state/session.svelte';
  import CrowdingNotice from './CrowdingNotice.svelte';
  import { splineInputs } from './deformState.svelte';
  import ExaggerateButton from './ExaggerateButton.svelte';
  import FitNotices from './FitNotices.svelte';
  import Playback from './Playback.svelte';

  const look = $derived(session.settings.deform);
  const deformation = query('deformation', () => undefined, { dependsOn: splineInputs });
  let position = $state(1);

  function measuresOf({
    procrustesDistance,
    bendingEnergy,
    fit,
  }: Deformation): { label: string; value: string }[] {
    const smoothed = fit.lambda > 0 && fit.residuals;
    return [
      { label: 'Procrustes distance', value: formatNumber(procrustesDistance) },
      bendingEnergy === null
        ? { label: 'Kernel', value: kernelLabel(fit.kernel) }
        : { label: 'Bending energy', value: formatNumber(bendingEnergy) },
      ...(smoothed
        ? [
            {
              label: `Residual at smoothing ${formatNumber(fit.lambda, 2)}`,
              value: formatPercent(smoothed.share),
            },
          ]
        : []),
    ];
  }

  function smoothMore(): void {
    const heavier = 10 * (deformation.value?.fit.lambda ?? 0);
    void session.set('deform', {
      smoothing: Number(Math.max(heavier, slightSmoothing(look.kernel.name)).toPrecision(2)),
    });
  }

  function captionOf({ bendingEnergy, estimated }: Deformation): string {
    const reading =
      bendingEnergy === null
        ? 'The grid is square on the first shape and is carried to the second; only the thin-plate kernel has a bending energy.'
        : 'The grid is square on the first shape and bends as little as it can to reach the second; the more local the change, the higher the bending energy.';
    return reading + (estimated.length > 0 ? ' Hollow points are estimates.' : '');
  }
</script>

{#snippet smooth()}
  <button onclick={smoothMore}>{look.smoothing === 0 ? 'Smooth slightly' : 'Smooth more'}</button>
{/snippet}

{#snippet below(result: Deformation | undefined)}
  <div class="row">
    <div class="grow">
      {#if result}<Measures measures={measuresOf(result)} />{/if}
    </div>
    <Playback bind:position />
  </div>
{/snippet}

{#if meshDisplay.shown}
  {#if deformation.value}<FitNotices
      results={[{ fit: deformation.value.fit }]}
      ringed={false}
    />{/if}
  <MeshDeformation {position}>{@render below(deformation.value)}</MeshDeformation>
{:else}
  <Result query={deformation}>
    {#snippet children(result)}
      <FitNotices results={[result]} />
      <FigureFrame
        title={deformationTitle(result, result.exaggeration)}
        drawing={deformationFigure(result, look, position)}
        caption={captionOf(result)}
      >
        {#snippet tools()}<ExaggerateButton
            grid={result.grid}
            parts={[result.displacement]}
          />{/snippet}
        {@render below(result)}
      </FigureFrame>
      {#if result.crowding}
        <CrowdingNotice crowding={result.crowding} {smooth} />
      {:else if result.folded}
        <Notice kind="warning">
          The grid folds over itself{result.exaggeration > 1
            ? '. Lower the exaggeration.'
            : ': some landmarks pass one another, in fact or by a slip in digitising.'}
          {#snippet actions()}
            {#if !look.showExpansion}<button
                onclick={() => session.set('deform', { showExpansion: true })}
              >
                Show where
              </button>{/if}
            {#if result.exaggeration <= 1}{@render smooth()}{/if}
          {/snippet}
        </Notice>
      {/if}
    {/snippet}
    {#snippet remedy()}
      {#if look.smoothing === 0 && deformation.failure?.message.includes('add smoothing')}{@render smooth()}{/if}
    {/snippet}
  </Result>
{/if}
