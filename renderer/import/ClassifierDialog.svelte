<!-- @component Shows how a classifier table joins the specimens before it is added. -->
<script lang="ts">
  import { fileNameOf } from '../../core/common/fileNames';
  import { counted } from '../../core/common/words';
  import type { TableOptions } from '../../core/workbench/importing/attachTables';
  import Dialog from '../kit/Dialog.svelte';
  import Notice from '../kit/Notice.svelte';
  import Result from '../kit/Result.svelte';
  import Select from '../kit/Select.svelte';
  import type { DialogProps } from '../state/dialogs.svelte';
  import { perform } from '../state/perform.svelte';
  import { query } from '../state/query.svelte';
  import { session } from '../state/session.svelte';
  import { toast } from '../state/toasts.svelte';
  import EncodingField from './EncodingField.svelte';
  import { aboutFile } from './withoutFlag';

  let { path, close }: DialogProps & { path: string } = $props();
  let options: TableOptions = $state.raw({});
  const preview = query('previewClassifiers', () => ({ path, options }), { dependsOn: () => [] });
  const name = $derived(fileNameOf(path));
  const ready = $derived(!preview.pending && Boolean(preview.value?.join));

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

<Dialog title="Add classifiers from {name}" {close} width={640} height={400}>
  <Result query={preview}>
    {#snippet children({
      understood: { sheets = [], sheet, encoding },
      columns,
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
        <Select
          label="Join by"
          value={options.byOrder ? null : (options.key ?? join?.key)}
          options={[
            ...columns.map((column) => ({ value: column, label: `Column “${column}”` })),
            { value: null, label: 'Order: the first row is the first specimen' },
          ]}
          onchange={(key) =>
            (options = { ...options, key: key ?? undefined, byOrder: key === null })}
        />
      {/if}
      {#if problem}<Notice kind="error">{aboutFile(problem, name)}</Notice>{/if}
      {#if join}
        <Notice kind={join.matched < session.specimens.length ? 'warning' : 'info'}>
          <p>
            <strong>
              {join.matched} of {counted(session.specimens.length, 'specimen')} matched.
            </strong>
          </p>
          {#each warnings as warning (warning)}<p>{aboutFile(warning, name)}</p>{/each}
        </Notice>
        <dl>
          {#each join.classifiers as { name: classifier, levels, levelCount } (classifier)}
            <dt class="truncate">{classifier}</dt>
            <dd class="muted numeric">{counted(levelCount, 'value')}</dd>
            <dd class="muted truncate">
              {levels.join(', ')}{levelCount > levels.length ? '…' : ''}
            </dd>
          {/each}
        </dl>
      {/if}
    {/snippet}
  </Result>
  {#snippet actions()}
    <button onclick={() => close()}>Cancel</button>
    <button class="primary" bind:this={addButton} disabled={!ready} onclick={add}> Add </button>
  {/snippet}
</Dialog>

<style>
  dl {
    display: grid;
    grid-template-columns: 150px 84px minmax(0, 1fr);
    gap: 5px 10px;
  }
  dt {
    font-weight: 500;
  }
</style>
