<script lang="ts">
  import { ANALYSES, ANALYSIS_TITLES, requestedAnalyses } from '../../core/study/analyses';
  import PlaneSettings from '../deform/PlaneSettings.svelte';
  import { addClassifiers } from '../import/addClassifiers';
  import EmptyState from '../kit/EmptyState.svelte';
  import NumberField from '../kit/NumberField.svelte';
  import Result from '../kit/Result.svelte';
  import Section from '../kit/Section.svelte';
  import Select from '../kit/Select.svelte';
  import ViewLayout from '../kit/ViewLayout.svelte';
  import { alignedShapes, query, SKIP } from '../state/query.svelte';
  import { session } from '../state/session.svelte';
  import AnalysisSettings from './AnalysisSettings.svelte';
  import { choices } from './choices.svelte';
  import { exportForR } from './commands';
  import DerivedShapes from './DerivedShapes.svelte';
  import ExcludeUnusable from './ExcludeUnusable.svelte';
  import FindingCards from './FindingCards.svelte';
  import LongTables from './LongTables.svelte';
  import { QUESTIONS } from './questions';
  import Tabs from './Tabs.svelte';

  const FACTORS = [1, 2, 3, 5, 10, 20, 50].map((value) => ({ value, label: `× ${value}` }));

  const { statistics, shapes, deform } = $derived(session.settings);
  const requested = $derived(requestedAnalyses(statistics));
  choices.analysis ??= requestedAnalyses(session.settings.statistics).at(0) ?? 'model';
  const analysis = $derived(choices.analysis ?? 'model');
  const ready = $derived(analysis === 'relativeWarps' || requested.includes(analysis));
  const finding = query('finding', () => (ready ? analysis : SKIP), {
    dependsOn: () => [...alignedShapes(), statistics, shapes, deform.plane],
  });
  const current = $derived(finding.value?.name === analysis ? finding.value : undefined);
  const tabs = $derived(
    ANALYSES.map((value) => ({
      value,
      label: QUESTIONS[value].tab,
      marked: requested.includes(value),
    })),
  );
</script>

<ViewLayout>
  <Tabs
    label="Analysis"
    value={analysis}
    options={tabs}
    onchange={(name) => (choices.analysis = name)}
  />
  {#if analysis !== 'symmetry' && analysis !== 'repeatability'}<DerivedShapes />{/if}
  {#if ready}
    <Result query={finding} title="This cannot be analysed as it stands">
      {#snippet children(result)}
        {#key result.name}<FindingCards finding={result} stale={finding.pending} />{/key}
      {/snippet}
      {#snippet remedy()}<ExcludeUnusable source={analysis} />{/snippet}
    </Result>
  {:else}
    <EmptyState title={QUESTIONS[analysis].question}>
      {QUESTIONS[analysis].prompt}
      {#snippet actions()}
        {#if session.classifiers.length === 0}<button onclick={addClassifiers}>
            Add classifiers…
          </button>{/if}
      {/snippet}
    </EmptyState>
  {/if}
  {#snippet settings()}
    <Section title={ANALYSIS_TITLES[analysis]}>
      <AnalysisSettings {analysis} axisCount={current?.axisCount ?? 0} />
    </Section>
    <Section title="Every analysis">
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
      <Select
        label="Exaggerate"
        value={statistics.exaggeration}
        options={[{ value: null, label: 'Until visible' }, ...FACTORS]}
        onchange={(exaggeration) => session.set('statistics', { exaggeration })}
      />
    </Section>
    <PlaneSettings />
    <Section title="Export">
      <LongTables source={analysis} titles={current?.longTables ?? []} />
      <button onclick={exportForR}>Export for R…</button>
    </Section>
  {/snippet}
</ViewLayout>
