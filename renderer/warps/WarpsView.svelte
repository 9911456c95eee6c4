<script lang="ts">
  import { counted } from '../../core/common/words';
  import CrowdingNotice from '../deform/CrowdingNotice.svelte';
  import FitNotices from '../deform/FitNotices.svelte';
  import ApproximationSettings from '../deform/settings/ApproximationSettings.svelte';
  import ComparisonSettings from '../deform/settings/ComparisonSettings.svelte';
  import ExaggerationSlider from '../deform/settings/ExaggerationSlider.svelte';
  import PlaneSettings from '../deform/settings/PlaneSettings.svelte';
  import Checkbox from '../kit/Checkbox.svelte';
  import EmptyState from '../kit/EmptyState.svelte';
  import NumberField from '../kit/NumberField.svelte';
  import Result from '../kit/Result.svelte';
  import Section from '../kit/Section.svelte';
  import Segmented from '../kit/Segmented.svelte';
  import ViewLayout from '../kit/ViewLayout.svelte';
  import MeshSettings from '../mesh/shapes/MeshSettings.svelte';
  import { query, shownShapes, SKIP } from '../state/query.svelte';
  import { session } from '../state/session.svelte';
  import DerivedShapes from '../statistics/DerivedShapes.svelte';
  import PartialWarps from './PartialWarps.svelte';
  import PrincipalWarps from './PrincipalWarps.svelte';
  import RandomSettings from './RandomSettings.svelte';
  import RandomWarps from './RandomWarps.svelte';

  const KINDS = [
    { value: 'principal', label: 'Principal' },
    { value: 'partial', label: 'Partial' },
    { value: 'random', label: 'Random' },
  ];
  const DRAWS = 8;

  let kind = $state('principal');
  let count = $state(12);
  let withExact = $state(false);
  let bendingEnergy: number | null = $state(null);
  let firstSeed = $state(1);

  function dependsOn(): unknown[] {
    const { from, to, plane, method, subset } = session.settings.deform;
    return [...shownShapes(), JSON.stringify([from, to, plane, method, subset])];
  }
  const analysis = query('warpAnalysis', () => (kind === 'random' ? SKIP : { count, withExact }), {
    dependsOn,
  });
  const random = query(
    'randomGrids',
    () => (kind === 'random' ? { bendingEnergy, firstSeed, count: DRAWS } : SKIP),
    { dependsOn },
  );
</script>

<ViewLayout>
  <DerivedShapes />
  {#if kind === 'random'}
    <Result query={random}>
      {#snippet children(result)}<div class="split grow">
          <RandomWarps random={result} />
        </div>{/snippet}
    </Result>
  {:else}
    <Result query={analysis}>
      {#snippet children(result)}
        {#if result.surfaces.length === 0}
          <EmptyState title="This shape cannot bend">
            With so few landmarks every change is uniform. Warps need at least {session.scheme
              .dimensions + 2}.
          </EmptyState>
        {:else}
          <FitNotices results={[result]} ringed={kind === 'partial'} />
          {#if kind === 'partial' && result.crowding}<CrowdingNotice
              crowding={result.crowding}
            />{/if}
          <div class="split grow">
            {#if kind === 'principal'}
              <PrincipalWarps analysis={result} />
            {:else}
              <PartialWarps analysis={result} />
            {/if}
          </div>
        {/if}
      {/snippet}
    </Result>
  {/if}
  {#snippet settings()}
    <Section title="Warps">
      <Segmented
        label="Kind of warp"
        value={kind}
        options={KINDS}
        onchange={(value) => (kind = value)}
      />
      {#if kind === 'random'}
        <RandomSettings
          bind:bendingEnergy
          shown={random.value?.bendingEnergy ?? 0}
          ondraw={() => (firstSeed += DRAWS)}
        />
      {:else}
        <NumberField
          label="Show up to"
          value={count}
          min={1}
          max={200}
          step={1}
          onchange={(value) => (count = value)}
        />
        {#if analysis.value}
          <p class="hint">
            {analysis.value.fit.subset ? 'The subset gives' : 'This shape has'}
            {counted(analysis.value.warpCount, 'warp')}.
          </p>
        {/if}
      {/if}
      {#if kind !== 'principal'}
        <ExaggerationSlider />
      {:else if withExact || analysis.value?.fit.subset}
        <Checkbox
          label="Exact warps beside them"
          checked={withExact}
          onchange={(checked) => (withExact = checked)}
        />
      {/if}
    </Section>
    <ComparisonSettings />
    {#if kind === 'principal'}<MeshSettings />{/if}
    <PlaneSettings />
    <ApproximationSettings forWarps />
  {/snippet}
</ViewLayout>

<style>
  .split {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 3fr) minmax(304px, 2fr);
    gap: 8px;
    min-height: 0;
  }
</style>
