<script lang="ts">
  import { fourierSource } from '../../core/study/outlines';
  import Checkbox from '../kit/Checkbox.svelte';
  import Result from '../kit/Result.svelte';
  import Section from '../kit/Section.svelte';
  import ViewLayout from '../kit/ViewLayout.svelte';
  import { query } from '../state/query.svelte';
  import { session } from '../state/session.svelte';
  import { exportAllTables, exportReport } from './commands';
  import Comparisons from './Comparisons.svelte';

  const report = query('report', () => undefined);
  const sections = query('reportSections', () => undefined);
  const { omitted } = $derived(session.settings.report);
  const disabled = $derived(report.failure?.kind === 'input');

  function include(id: string, wanted: boolean): Promise<boolean> {
    return session.set('report', {
      omitted: wanted ? omitted.filter((each) => each !== id) : [...omitted, id],
    });
  }
</script>

<ViewLayout>
  <Result query={report} title="Nothing to report yet">
    {#snippet children(html)}
      <iframe class="card grow" title="Preview of the report" sandbox="" srcdoc={html}></iframe>
    {/snippet}
  </Result>
  {#snippet settings()}
    <Section title="Export">
      <div class="row">
        <button class="primary grow" {disabled} onclick={() => exportReport('pdf')}>PDF…</button>
        <button class="grow" {disabled} onclick={() => exportReport('html')}>HTML…</button>
      </div>
      <p class="hint">
        Or all the tables, scores included, as
        <button class="link" {disabled} onclick={() => exportAllTables('xlsx')}>
          one workbook
        </button>
        or as
        <button class="link" {disabled} onclick={() => exportAllTables('zip')}>CSV files</button>.
      </p>
    </Section>
    <Section title="Sections">
      {#each sections.value ?? [] as { id, title } (id)}
        <Checkbox
          label={title}
          checked={!omitted.includes(id)}
          onchange={(wanted) => include(id, wanted)}
        />
      {/each}
    </Section>
    {#if !fourierSource(session.study)}<Comparisons />{/if}
  {/snippet}
</ViewLayout>

<style>
  iframe {
    width: 100%;
    color-scheme: light;
  }
  .row > button {
    min-height: 30px;
  }
</style>
