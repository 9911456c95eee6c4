<!-- @component Gives several specimens one value of a classifier, which may be a new one. -->
<script lang="ts">
  import { counted } from '../../core/common/words';
  import { classifierLevels } from '../../core/study/classifiers';
  import {
    addClassifier,
    colourByGroups,
    setClassifier,
  } from '../../core/study/edits/editClassifiers';
  import Dialog from '../kit/Dialog.svelte';
  import Field from '../kit/Field.svelte';
  import Select from '../kit/Select.svelte';
  import type { DialogProps } from '../state/dialogs.svelte';
  import { session } from '../state/session.svelte';

  const MOST_OFFERED = 100;

  let { keys, close }: DialogProps & { keys: string[] } = $props();
  const listId = $props.id();
  let existing = $state(session.settings.shapes.colourBy ?? session.classifiers.at(0) ?? null);
  let newName = $state('');
  let value = $state('');
  const name = $derived(existing ?? newName.trim());
  const levels = $derived(existing === null ? [] : classifierLevels(session.specimens, existing));
  const isComplete = $derived(name !== '' && value.trim() !== '');

  async function apply(event: Event): Promise<void> {
    event.preventDefault();
    if (!isComplete) return;
    const edits = [
      ...(existing === null ? [addClassifier(name)] : []),
      setClassifier(name, new Map(keys.map((key) => [key, value]))),
      colourByGroups([name]),
    ];
    const label = `Classify ${counted(keys.length, 'specimen')}`;
    if (await session.edit(label, (study) => edits.reduce((at, edit) => edit(at), study))) close();
  }
</script>

<Dialog title="Classify {counted(keys.length, 'specimen')}" {close} width={400}>
  <Select
    label="Classifier"
    value={existing}
    options={[
      ...session.classifiers.map((each) => ({ value: each, label: each })),
      { value: null, label: 'A new one' },
    ]}
    onchange={(chosen) => (existing = chosen)}
  />
  {#if existing === null}
    <Field label="Its name">
      {#snippet children(id)}<input {id} bind:value={newName} />{/snippet}
    </Field>
  {/if}
  <Field label="Value">
    {#snippet children(id)}
      <input
        {id}
        list={listId}
        bind:value
        onkeydown={(event) => event.key === 'Enter' && !event.isComposing && apply(event)}
      />
    {/snippet}
  </Field>
  <datalist id={listId}>
    {#each levels.slice(0, MOST_OFFERED) as level (level)}<option value={level}></option>{/each}
  </datalist>
  {#snippet actions()}
    <button onclick={() => close()}>Cancel</button>
    <button class="primary" disabled={!isComplete} onclick={apply}>Apply</button>
  {/snippet}
</Dialog>
