<!-- @component An analysis's settings: a control for each field, unless its kind has its own form. -->
<script lang="ts" module>
  import type { Component } from 'svelte';

  import { isKind, type Kind } from '../../core/analyses/kinds';
  import type { Analysis } from '../../core/study/schema';
  import SymmetryForm from './SymmetryForm.svelte';

  const OWN_FORMS: Partial<Record<Kind, Component<{ analysis: Analysis }>>> = {
    symmetry: SymmetryForm,
  };
</script>

<script lang="ts">
  import { fieldsInUse, settingsOf } from '../../core/analyses/savedAnalysis';
  import { analysisList } from './analysisList.svelte';
  import FieldControl from './FieldControl.svelte';

  let { analysis, axisCount }: { analysis: Analysis; axisCount: number } = $props();
  const OwnForm = $derived(isKind(analysis.kind) ? OWN_FORMS[analysis.kind] : undefined);
  const settings = $derived(settingsOf(analysis));
</script>

{#if OwnForm}
  <OwnForm {analysis} />
{:else}
  {#each fieldsInUse(analysis) as [name, field] (name)}
    <FieldControl
      {field}
      value={settings[name]}
      {analysis}
      {axisCount}
      onchange={(value) => analysisList.set(analysis, { [name]: value })}
    />
  {/each}
{/if}
