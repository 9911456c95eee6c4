<!-- @component The questions that must be answered before importing, and why a file was refused. -->
<script lang="ts">
  import type { ReadOptions } from '../../../core/formats/ReadOptions';
  import type { ImportPreview } from '../../../core/workbench/importing/previewImport';
  import Notice from '../../kit/Notice.svelte';
  import { aboutFile, answersTo } from './answersTo';

  let {
    preview,
    name,
    change,
  }: { preview: ImportPreview; name: string; change: (options: ReadOptions) => void } = $props();
  const { problem, questions, understood } = $derived(preview);
</script>

{#if problem}
  <Notice kind="error">
    {aboutFile(problem, name)}
    {#if understood.isDoubted || (understood.holds && understood.holds !== 'classifiers')}
      <div class="answers row">
        <button onclick={() => change({ format: understood.format })}>
          Read it as coordinates
        </button>
      </div>
    {/if}
  </Notice>
{/if}
{#each questions as question (question.option)}
  <Notice kind="warning">
    {aboutFile(question.message, name)}
    <div class="answers row">
      {#each answersTo(question, understood) as { label, options, isShown } (label)}
        <button onclick={() => change(options)}>
          {label}{isShown && !problem ? ' (as drawn)' : ''}
        </button>
      {/each}
    </div>
  </Notice>
{/each}

<style>
  .answers {
    flex-wrap: wrap;
    margin-top: 8px;
  }
</style>
