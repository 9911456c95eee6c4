<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';

  import { definitionOf, nameOf } from '../../core/analyses/savedAnalysis';
  import Section from '../kit/Section.svelte';
  import Tabs from '../kit/Tabs.svelte';
  import ViewLayout from '../kit/ViewLayout.svelte';
  import { session } from '../state/session.svelte';
  import SubsetTag from '../subsets/SubsetTag.svelte';
  import { analysisList } from './analysisList.svelte';
  import AnalysisPage from './AnalysisPage.svelte';
  import { exportForR } from './commands';
  import Questions from './Questions.svelte';

  const { current } = $derived(analysisList);
  const options = $derived(
    session.analyses.map((analysis) => ({
      value: analysis.id,
      label: nameOf(session.study, analysis, 'shortTitle'),
      title: definitionOf(analysis).question,
      subset: analysis.subset,
    })),
  );
</script>

{#snippet tabs()}
  {#if options.length > 0}
    <Tabs label="Analysis" value={current?.id} {options} onchange={(id) => analysisList.show(id)}>
      {#snippet beside({ subset })}<SubsetTag name={subset} />{/snippet}
      <button class="quiet" aria-pressed={!current} onclick={() => analysisList.show(null)}>
        <Plus size={14} />Add analysis
      </button>
    </Tabs>
  {/if}
{/snippet}

{#if current}
  <AnalysisPage analysis={current} {tabs} />
{:else}
  <ViewLayout>
    {@render tabs()}
    <Questions />
    {#snippet settings()}
      <Section title="Statistics">
        <p class="hint">
          Every analysis that you add is saved with the project, and has its place in the report,
          the tables and the script for R.
        </p>
        <button onclick={exportForR}>Export for R…</button>
      </Section>
    {/snippet}
  </ViewLayout>
{/if}
