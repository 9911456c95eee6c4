<!-- @component Shows how a classifier table joins the specimens before it is added. -->
<script lang="ts">
  import { fileNameOf } from '../../core/common/fileNames';
  import { counted, listed } from '../../core/common/words';
  import type { TableOptions } from '../../core/workbench/importing/attachTables';
  import JoinedRows from '../classifiers/JoinedRows.svelte';
  import Checkbox from '../kit/Checkbox.svelte';
  import Dialog from '../kit/Dialog.svelte';
  import Notice from '../kit/Notice.svelte';
  import Result from '../kit/Result.svelte';
  import Select from '../kit/Select.svelte';
  import type { DialogProps } from '../state/dialogs.svelte';
  import { perform } from '../state/perform.svelte';
  import { query } from '../state/query.svelte';
  import { session } from '../state/session.svelte';
  import { toast } from '../state/toasts.svelte';
  import { aboutFile } from './preview/answersTo';
  import EncodingField from './preview/EncodingField.svelte';

  let { path, close }: DialogProps & { path: string } = $props();
  let options: TableOptions = $state.raw({});
  const preview = query('previewClassifiers', () => ({ path, options }), { dependsOn: () => [] });
  const name = $derived(fileNameOf(path));
  const ready = $derived(
    !preview.pending && Boolean(preview.value?.join) && !preview.value?.problem,
  );
  const hasImages = $derived(session.specimens.some(({ image, mesh }) => image ?? mesh));

  function change(chosen: TableOptions): void {
    options = { ...options, ...chosen };
  }

  // The dialog opens before the table is read, while Add cannot yet take the focus.
  let addButton: HTMLButtonElement | undefined = $state();
  let answered = false;
  $effect(() => {
    if (answered || !preview.value || preview.pending) return;
    answered = true;
    if (ready) addButton?.focus();
  });

  async function add(): Promise<void> {
    const count = preview.value?.join?.classifiers.length ?? 0;
    const args = {
      kind: 'classifiers',
      path,
      options: { ...options, sheet: preview.value?.understood.sheet },
    } as const;
    if (
      !(await perform('attachTable', args, {
        doing: 'Joining',
        failed: 'Could not add the classifiers',
      }))
    )
      return;
    toast(`Added ${counted(count, 'classifier')}`);
    close();
  }
</script>

<Dialog title="Add classifiers from {name}" {close} width={780} height={620}>
  <Result query={preview}>
    {#snippet children({
      understood: { sheets = [], sheet, encoding },
      columns,
      hasHeadings,
      problem,
      warnings,
      join,
    })}
      {#if sheets.length > 1}
        <Select
          label="Sheet"
          value={sheet}
          options={sheets.map((each) => ({ value: each, label: each }))}
          onchange={(chosen) => (options = { sheet: chosen })}
        />
      {/if}
      {#if encoding}<EncodingField
          value={encoding}
          onchange={(chosen) => (options = { sheet, encoding: chosen })}
        />{/if}
      {#if columns.length > 0}
        <div class="choices">
          <Select
            label="Join by"
            value={options.byOrder ? null : (options.key ?? join?.key)}
            options={[
              ...columns.map((column) => ({ value: column, label: `Column “${column}”` })),
              { value: null, label: 'Order: the first row is the first specimen' },
            ]}
            onchange={(key) =>
              change({ key: key ?? undefined, byOrder: key === null, against: undefined })}
          />
          {#if hasImages && !options.byOrder}
            <Select
              label="Matched to"
              value={options.against ?? join?.against}
              options={[
                { value: 'id', label: 'Ids' },
                { value: 'image', label: 'Image names' },
              ] as const}
              onchange={(against) => change({ against })}
            />
          {/if}
          <Checkbox
            label="The first row holds headings"
            checked={hasHeadings}
            onchange={(headings) => change({ headings, key: undefined })}
          />
        </div>
      {/if}
      {#if problem && join}
        <Notice kind="error">
          {aboutFile(problem, name)}
          {#snippet actions()}
            <button onclick={() => change({ key: join.key ?? undefined, against: join.against })}>
              These rows are right
            </button>
          {/snippet}
        </Notice>
      {:else if problem}
        <Notice kind="error">{aboutFile(problem, name)}</Notice>
      {:else if join}
        <Notice kind={warnings.length > 0 ? 'warning' : 'info'}>
          <p>
            <strong>
              {join.matched} of {counted(session.specimens.length, 'specimen')} matched.
            </strong>
            Adds {listed(
              join.classifiers.map(
                ({ name: each, levelCount }) => `${each} (${counted(levelCount, 'value')})`,
              ),
            )}.
          </p>
          {#each warnings as warning (warning)}<p>{aboutFile(warning, name)}</p>{/each}
        </Notice>
        {#if join.similarLevels.length > 0}
          <Checkbox
            label="Merge values that differ only in case or blanks: {listed(join.similarLevels, 2)}"
            checked={options.mergeLevels ?? false}
            onchange={(mergeLevels) => change({ mergeLevels })}
          />
        {/if}
      {/if}
      {#if join}
        <JoinedRows {join} />
        {#if join.specimens.length < session.specimens.length}
          <p class="hint">
            These are {join.specimens.length} specimens from all through the study.
          </p>
        {/if}
      {/if}
    {/snippet}
  </Result>
  {#snippet actions()}
    <button onclick={() => close()}>Cancel</button>
    <button class="primary" bind:this={addButton} disabled={!ready} onclick={add}> Add </button>
  {/snippet}
</Dialog>

<style>
  .choices {
    display: grid;
    grid-template-columns: minmax(0, 3fr) minmax(0, 2fr);
    gap: 8px 20px;
  }
</style>
