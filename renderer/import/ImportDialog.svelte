<!-- @component The import preview. Closes with `true` once the files are in. -->
<script lang="ts">
  import { tick, untrack } from 'svelte';

  import { fileNameOf } from '../../core/common/fileNames';
  import { counted } from '../../core/common/words';
  import type { ReadOptions } from '../../core/formats/ReadOptions';
  import { mayLeaveStudy } from '../files/projectActions';
  import Checkbox from '../kit/Checkbox.svelte';
  import Dialog from '../kit/Dialog.svelte';
  import Result from '../kit/Result.svelte';
  import { ask, type DialogProps } from '../state/dialogs.svelte';
  import { perform } from '../state/perform.svelte';
  import { query } from '../state/query.svelte';
  import { session } from '../state/session.svelte';
  import { toast } from '../state/toasts.svelte';
  import { addTable } from './addTable';
  import { aboutFile } from './preview/answersTo';
  import Excerpt from './preview/Excerpt.svelte';
  import PreviewNotices from './preview/PreviewNotices.svelte';
  import ReadSettings from './preview/ReadSettings.svelte';
  import SketchGallery from './preview/SketchGallery.svelte';
  import Remarks from './Remarks.svelte';

  let {
    paths,
    purpose,
    close,
  }: DialogProps<boolean> & { paths: string[]; purpose: 'open' | 'append' } = $props();
  let options: ReadOptions = $state.raw({});
  let nameAfterImages = $state(false);
  let working = $state(false);
  const preview = query('previewImport', () => ({ paths, options }), { dependsOn: () => [] });
  const name = $derived(paths.length === 1 ? fileNameOf(paths[0]) : counted(paths.length, 'file'));
  const ready = $derived(
    !working &&
      !preview.pending &&
      !!preview.value?.content &&
      preview.value.questions.length === 0,
  );
  // Where adding was asked for, trying it explains why it cannot be done.
  const fits = $derived(
    purpose === 'append' ||
      session.specimens.length === 0 ||
      (preview.value?.content?.scheme.dimensions ?? session.scheme.dimensions) ===
        session.scheme.dimensions,
  );
  const holds = $derived(
    session.status && paths.length === 1 ? preview.value?.understood.holds : undefined,
  );

  function change(more: ReadOptions): void {
    options = { ...options, ...more };
  }

  async function take(append: boolean): Promise<void> {
    if (!append && !(await mayLeaveStudy())) return;
    const before = session.specimens.length;
    working = true;
    const done = await perform(
      'importLandmarks',
      { paths, options, append, nameAfterImages },
      { doing: 'Importing', failed: 'Could not import' },
    );
    working = false;
    if (!done) return;
    close(true);
    const outcome = `Added ${counted(session.specimens.length - before, 'specimen')}`;
    if (done.value.length > 0) await ask(outcome, done.value, ['OK']);
    else if (append) toast(outcome);
  }

  /** The main button is disabled when the dialog opens, so it takes the focus once it can. */
  function focusWhenReady(button: HTMLButtonElement): void {
    const isUntouched = untrack(() => Object.keys(options).length === 0);
    if (ready && isUntouched && button.classList.contains('primary'))
      void tick().then(() => button.focus());
  }

  function addAsTable(): void {
    const [kind, [path]] = [holds, paths];
    close();
    if (kind) void addTable(kind, path);
  }
</script>

<Dialog title="Import {name}" {close} width={960} height={640}>
  <Result query={preview} title="Could not read {name}">
    {#snippet children(value)}
      {@const { content, description, fileCount, understood } = value}
      <div class="columns">
        <div class="stack">
          <PreviewNotices preview={value} {name} {change} />
          {#if content}<SketchGallery sketches={content.sketches} scheme={content.scheme} />
          {:else if value.excerpt.length > 0}<Excerpt lines={value.excerpt} />{/if}
        </div>
        <!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
        <div class="side stack" role="group" aria-label="What was understood" tabindex="0">
          {#if description}<h3>
              {description}{fileCount > 1 ? `, ${counted(fileCount, 'file')}` : ''}
            </h3>{/if}
          {#if content}
            <dl>
              {#each content.summary as { label, value: text } (label)}
                <dt class="muted">{label}</dt>
                <dd class="numeric">{text}</dd>
              {/each}
            </dl>
            <Remarks title="To fix after importing" remarks={content.things} />
            <Remarks
              title="Notes"
              remarks={content.warnings.map((text) => aboutFile(text, name))}
            />
            <h3>How it is read</h3>
            {#if content.hasSerialIds}<Checkbox
                label="Name specimens after their photographs"
                checked={nameAfterImages}
                onchange={(on) => (nameAfterImages = on)}
              />{/if}
          {/if}
          <ReadSettings {understood} {options} isFlat={content?.scheme.dimensions === 2} {change} />
        </div>
      </div>
    {/snippet}
  </Result>
  {#snippet actions()}
    {#if Object.keys(options).length > 0}
      <button class="quiet" onclick={() => (options = {})}>Undo my choices</button>
    {/if}
    {#if preview.value?.problem}<button onclick={() => preview.retry()}>Read again</button>{/if}
    <span class="grow"></span>
    <button onclick={() => close()}>Cancel</button>
    {#if holds}<button onclick={addAsTable}>Add as {holds}</button>{/if}
    {#if session.status}
      <button
        class:primary={purpose === 'append'}
        disabled={!ready || !fits}
        title={fits ? undefined : `The open study is in ${session.scheme.dimensions}D`}
        {@attach focusWhenReady}
        onclick={() => take(true)}
      >
        Add to this study
      </button>
    {/if}
    {#if purpose === 'open'}
      <button
        class="primary"
        disabled={!ready}
        {@attach focusWhenReady}
        onclick={() => take(false)}
      >
        {session.status ? 'Import as a new study' : 'Import'}
      </button>
    {/if}
  {/snippet}
</Dialog>

<style>
  .columns {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) 316px;
    gap: 16px;
    min-height: 0;
  }
  .side {
    --label-width: 104px;
    padding: 0 4px 4px;
    overflow-y: auto;
  }
  .side :global(h3:not(:first-child)) {
    margin-top: 6px;
  }
  dl {
    display: grid;
    grid-template-columns: var(--label-width) minmax(0, 1fr);
    gap: 3px 6px;
  }
  dd {
    overflow-wrap: anywhere;
  }
</style>
