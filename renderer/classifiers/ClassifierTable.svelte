<script lang="ts">
  import X from '@lucide/svelte/icons/x';

  import { classifierValue, similarLevels } from '../../core/study/classifiers';
  import { updateSpecimens } from '../../core/study/edits/edit';
  import {
    addClassifier,
    colourByGroups,
    removeClassifier,
    renameClassifier,
    setClassifier,
  } from '../../core/study/edits/editClassifiers';
  import type { Study } from '../../core/study/schema';
  import { addClassifiers } from '../import/addTable';
  import Dialog from '../kit/Dialog.svelte';
  import { type DialogProps, openDialog } from '../state/dialogs.svelte';
  import { session } from '../state/session.svelte';
  import SimilarLevelsNotice from './SimilarLevelsNotice.svelte';
  import SplitNames from './SplitNames.svelte';
  import TextGrid, { type CellChange } from './TextGrid.svelte';
  import UndoButton from './UndoButton.svelte';

  let { close }: DialogProps = $props();
  let body: HTMLElement;
  let grid: TextGrid;
  const { specimens, classifiers } = $derived(session);
  const similar = $derived(similarLevels(specimens, classifiers));

  function change(changes: CellChange[]): void {
    // Names are looked up when the edit runs, since an earlier edit may still rename a column.
    const editColumn = (study: Study, name: string | null, column: number): Study => {
      const cells = changes.filter((cell) => cell.column === column);
      const values = new Map(cells.map(({ row, text }) => [specimens[row].key, text]));
      if (values.size === 0) return study;
      if (name !== null) return colourByGroups([name])(setClassifier(name, values)(study));
      const id = (key: string): string => values.get(key)?.trim() ?? '';
      return updateSpecimens([...values.keys()], ({ key }) => ({ id: id(key) }))(study);
    };
    void session.edit('Edit the classifier table', (study) =>
      [null, ...study.classifiers].reduce(editColumn, study),
    );
  }

  function leaveHeading(event: KeyboardEvent, column: number): void {
    if (event.isComposing || !['Enter', 'ArrowDown'].includes(event.key)) return;
    event.preventDefault();
    void grid.focusCell(0, column);
  }

  async function add(): Promise<void> {
    let serial = 1;
    while (classifiers.includes(`group${serial}`)) serial += 1;
    await session.edit('Add a classifier', addClassifier(`group${serial}`));
    const field = [...body.querySelectorAll<HTMLInputElement>('[role="columnheader"] input')].at(
      -1,
    );
    field?.focus();
    field?.select();
  }

  async function rename(name: string, input: HTMLInputElement): Promise<void> {
    if (!(await session.edit('Rename the classifier', renameClassifier(name, input.value))))
      input.value = name;
  }
</script>

<Dialog title="Classifier table" close={() => close()} width={900} height={620}>
  <div class="row">
    <button data-autofocus onclick={add}>Add a column</button>
    <button onclick={() => openDialog(SplitNames, {})}>Split into columns…</button>
    <button onclick={addClassifiers}>Add classifiers…</button>
    <p class="hint grow">Paste from a spreadsheet. Ctrl+D fills the empty cells below.</p>
  </div>
  <div class="stack grow" bind:this={body}>
    <TextGrid
      bind:this={grid}
      label="Classifiers"
      rowCount={specimens.length}
      columnCount={classifiers.length + 1}
      template="52px minmax(200px, 1.4fr) {'minmax(130px, 1fr) '.repeat(classifiers.length)}"
      textAt={(row, column) =>
        column === 0 ? specimens[row].id : classifierValue(specimens[row], classifiers[column - 1])}
      labelAt={(row, column) =>
        column === 0
          ? `Id in row ${row + 1}`
          : `${classifiers[column - 1]} of ${specimens[row].id}`}
      onchange={change}
    >
      {#snippet head()}
        <div role="columnheader"><span class="visually-hidden">Row</span></div>
        <div role="columnheader">Id</div>
        {#each classifiers as name, i (i)}
          <div role="columnheader">
            <input
              aria-label="Name of column {i + 1}"
              spellcheck="false"
              value={name}
              onchange={({ currentTarget }) => rename(name, currentTarget)}
              onkeydown={(event) => leaveHeading(event, i + 1)}
            />
            <button
              class="icon"
              aria-label="Remove {name}"
              title="Remove the column"
              onclick={() => session.edit('Remove the classifier', removeClassifier(name))}
            >
              <X size={13} />
            </button>
          </div>
        {/each}
      {/snippet}
      {#snippet before(row)}<div role="rowheader" class="hint numeric">{row + 1}</div>{/snippet}
    </TextGrid>
  </div>
  {#if similar.length > 0}
    <div class="notices stack">
      {#each similar as each (each.classifier)}<SimilarLevelsNotice similar={each} />{/each}
    </div>
  {/if}
  {#snippet actions()}
    <UndoButton />
    <button class="primary" onclick={() => close()}>Done</button>
  {/snippet}
</Dialog>

<style>
  p {
    text-align: right;
  }
  .notices {
    flex: none;
    max-height: 120px;
    overflow: auto;
  }
</style>
