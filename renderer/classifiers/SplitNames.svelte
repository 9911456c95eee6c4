<script lang="ts">
  import { counted, listed } from '../../core/common/words';
  import {
    type Split,
    splitIntoClassifiers,
    splitName,
    USUAL_SEPARATORS,
  } from '../../core/study/edits/splitIntoClassifiers';
  import Dialog from '../kit/Dialog.svelte';
  import Field from '../kit/Field.svelte';
  import Select from '../kit/Select.svelte';
  import type { DialogProps } from '../state/dialogs.svelte';
  import { session } from '../state/session.svelte';

  const MOST_PARTS = 12;
  const USUAL: Record<Split['by'], string> = { separators: USUAL_SEPARATORS, lengths: '2, 1' };

  let { close }: DialogProps = $props();
  const sources: { source: Split['source']; label: string }[] = [
    { source: 'id', label: 'Ids' },
    { source: 'file', label: 'Names of photographs or meshes' },
    ...session.classifiers.map((classifier) => ({
      source: { classifier },
      label: `Classifier “${classifier}”`,
    })),
  ];
  let chosenSource = $state(0);
  const cut: Omit<Split, 'source'> = $state({ by: 'separators', at: USUAL.separators });
  const split = $derived({ source: sources[chosenSource].source, by: cut.by, at: cut.at });
  const names: string[] = $state([]);

  const parts = $derived.by(() => {
    const all = session.specimens.map((specimen) => splitName(specimen, split));
    const count = all.reduce((most, each) => Math.max(most, each.length), 0);
    return Array.from({ length: Math.min(count, MOST_PARTS) }, (_, part) => {
      const values = all.map((each) => each[part] ?? '').filter(Boolean);
      return { levels: [...new Set(values)], blanks: all.length - values.length };
    });
  });
  const chosen = $derived(parts.map((_, part) => names[part]?.trim() ?? ''));
  const count = $derived(chosen.filter(Boolean).length);

  async function apply(): Promise<void> {
    if (await session.edit('Make classifiers from names', splitIntoClassifiers(split, chosen)))
      close();
  }
</script>

<Dialog title="Split into columns" close={() => close()} width={560}>
  <Select
    label="Split"
    value={chosenSource}
    options={sources.map(({ label }, value) => ({ value, label }))}
    onchange={(value) => (chosenSource = value)}
  />
  <Select
    label="Into parts"
    value={split.by}
    options={[
      { value: 'separators', label: 'At any of these characters' },
      { value: 'lengths', label: 'Of these lengths' },
    ] as const}
    onchange={(by) => Object.assign(cut, { by, at: USUAL[by] })}
  />
  <Field label={split.by === 'separators' ? 'Characters' : 'Lengths'}>
    {#snippet children(id)}<input {id} spellcheck="false" bind:value={cut.at} />{/snippet}
  </Field>
  <p class="hint">Name the parts that should become classifiers.</p>
  {#each parts as { levels, blanks }, part (part)}
    <div class="row">
      <input
        aria-label="Name of part {part + 1}"
        placeholder="Skip part {part + 1}"
        bind:value={names[part]}
      />
      <span class="grow truncate">{listed(levels, 4)}</span>
      <span class="hint numeric">
        {counted(levels.length, 'value')}{blanks > 0 ? `, ${blanks} blank` : ''}
      </span>
    </div>
  {/each}
  {#snippet actions()}
    <button onclick={() => close()}>Cancel</button>
    <button class="primary" disabled={count === 0} onclick={apply}>
      Add {count > 1 ? `${count} columns` : 'column'}
    </button>
  {/snippet}
</Dialog>
