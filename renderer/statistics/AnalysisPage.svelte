<!-- @component One analysis: what it found, beside its settings. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  import { definitionOf, isReady, settingsOf } from '../../core/analyses/savedAnalysis';
  import type { Analysis } from '../../core/study/schema';
  import PlaneSettings from '../deform/settings/PlaneSettings.svelte';
  import { addClassifiers } from '../import/addTable';
  import EmptyState from '../kit/EmptyState.svelte';
  import NumberField from '../kit/NumberField.svelte';
  import Result from '../kit/Result.svelte';
  import Section from '../kit/Section.svelte';
  import Select from '../kit/Select.svelte';
  import ViewLayout from '../kit/ViewLayout.svelte';
  import { query, shapesWithin, SKIP } from '../state/query.svelte';
  import { session } from '../state/session.svelte';
  import { setSubsetInView } from '../subsets/subsetInView';
  import AnalysisDetails from './AnalysisDetails.svelte';
  import AnalysisForm from './AnalysisForm.svelte';
  import { exportForR } from './commands';
  import DerivedShapes from './DerivedShapes.svelte';
  import ExcludeUnusable from './ExcludeUnusable.svelte';
  import FindingCards from './FindingCards.svelte';
  import LongTables from './LongTables.svelte';
  import SizeCorrection from './SizeCorrection.svelte';

  const FACTORS = [1, 2, 3, 5, 10, 20, 50].map((value) => ({ value, label: `× ${value}` }));

  let { analysis, tabs }: { analysis: Analysis; tabs: Snippet } = $props();
  const { statistics, shapes, deform } = $derived(session.settings);
  const definition = $derived(definitionOf(analysis));
  const needs = $derived(definition.needs(settingsOf(analysis)));
  const ready = $derived(isReady(analysis));
  const finding = query('finding', () => (ready ? analysis.id : SKIP), {
    dependsOn: () => [
      ...shapesWithin(analysis.subset),
      JSON.stringify(analysis),
      session.classifiers,
      statistics,
      shapes,
      deform.plane,
    ],
  });
  const current = $derived(finding.value?.name === analysis.id ? finding.value : undefined);
  setSubsetInView(() => analysis.subset);
</script>

<ViewLayout>
  {@render tabs()}
  {#if needs.shapes !== 'single'}<DerivedShapes />{/if}
  {#if ready}
    <Result query={finding} title="This cannot be analysed as it stands">
      {#snippet children(result)}
        {#key result.name}<FindingCards finding={result} stale={finding.pending} />{/key}
      {/snippet}
      {#snippet remedy()}<ExcludeUnusable source={analysis.id} />{/snippet}
    </Result>
  {:else}
    <EmptyState title={definition.question}>
      {definition.prompt}
      {#snippet actions()}
        {#if session.classifiers.length === 0}<button onclick={addClassifiers}>
            Add classifiers…
          </button>{/if}
      {/snippet}
    </EmptyState>
  {/if}
  {#snippet settings()}
    {#key analysis.id}
      <AnalysisDetails {analysis} />
      <Section title={definition.title}>
        <AnalysisForm {analysis} axisCount={current?.axisCount ?? 0} />
      </Section>
    {/key}
    <Section title="Every analysis">
      {#if needs.permutations}
        <NumberField
          label="Permutations"
          value={statistics.permutations}
          min={0}
          max={99_999}
          step={1}
          onchange={(permutations) => session.set('statistics', { permutations })}
        />
        <NumberField
          label="Seed"
          value={statistics.seed}
          min={0}
          max={2 ** 31 - 1}
          step={1}
          onchange={(seed) => session.set('statistics', { seed })}
        />
      {/if}
      <Select
        label="Exaggerate"
        value={statistics.exaggeration}
        options={[{ value: null, label: 'Until visible' }, ...FACTORS]}
        onchange={(exaggeration) => session.set('statistics', { exaggeration })}
      />
      {#if needs.shapes !== 'single'}<SizeCorrection />{/if}
    </Section>
    <PlaneSettings />
    <Section title="Export">
      <LongTables source={analysis.id} titles={current?.longTables ?? []} />
      <button onclick={exportForR}>Export for R…</button>
    </Section>
  {/snippet}
</ViewLayout>
