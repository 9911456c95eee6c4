<!-- @component An analysis's name, its subset and its place in the list. -->
<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import Copy from '@lucide/svelte/icons/copy';
  import Trash from '@lucide/svelte/icons/trash-2';

  import { nameOf } from '../../core/analyses/savedAnalysis';
  import { moveAnalysis, updateAnalysis } from '../../core/study/edits/editAnalyses';
  import type { Analysis } from '../../core/study/schema';
  import Section from '../kit/Section.svelte';
  import TextField from '../kit/TextField.svelte';
  import { session } from '../state/session.svelte';
  import { newSubset } from '../subsets/commands';
  import SubsetPicker from '../subsets/SubsetPicker.svelte';
  import { analysisList } from './analysisList.svelte';

  let { analysis }: { analysis: Analysis } = $props();
  const place = $derived(session.analyses.indexOf(analysis));
  const actions = $derived([
    { label: 'Move earlier', Icon: ArrowLeft, run: () => move(-1), off: place === 0 },
    {
      label: 'Move later',
      Icon: ArrowRight,
      run: () => move(1),
      off: place === session.analyses.length - 1,
    },
    { label: 'Duplicate', Icon: Copy, run: () => analysisList.duplicate(analysis) },
    { label: 'Remove the analysis', Icon: Trash, run: () => analysisList.remove(analysis) },
  ]);

  function move(by: number): Promise<boolean> {
    // Select it first, or the view would switch to whichever analysis moves to the top.
    analysisList.show(analysis.id);
    return session.edit('Move the analysis', moveAnalysis(analysis.id, by));
  }

  function change(label: string, part: Partial<Analysis>): Promise<boolean> {
    return session.edit(
      label,
      updateAnalysis(analysis.id, () => part),
    );
  }

  async function useNewSubset(): Promise<void> {
    const subset = await newSubset();
    if (subset !== undefined) await change('Choose the subset', { subset });
  }
</script>

<Section title="Analysis">
  {#snippet tools()}
    {#each actions as { label, Icon, run, off } (label)}
      <button class="icon" aria-label={label} title={label} disabled={off} onclick={run}>
        <Icon size={14} />
      </button>
    {/each}
  {/snippet}
  <TextField
    label="Name"
    value={analysis.name}
    placeholder={nameOf(session.study, { ...analysis, name: '' }, 'title')}
    onchange={(name) => change('Rename the analysis', { name })}
  />
  <SubsetPicker
    label="Subset to analyse"
    value={analysis.subset}
    onchange={(subset) => change('Choose the subset', { subset })}
    onnew={useNewSubset}
  />
</Section>
