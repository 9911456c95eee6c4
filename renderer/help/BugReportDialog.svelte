<script lang="ts">
  import Dialog from '../kit/Dialog.svelte';
  import { api, desktop } from '../state/api';
  import type { DialogProps } from '../state/dialogs.svelte';
  import { shortcutText } from '../state/keyboard';
  import { selection } from '../state/selection.svelte';
  import { session } from '../state/session.svelte';
  import { bugReport } from './bugReport';

  let { close }: DialogProps = $props();
  let field: HTMLTextAreaElement;
  let outcome = $state('');
  // The report is needed most when the workbench no longer answers.
  let versions: Record<string, string> = $state.raw({ Workbench: 'has not answered' });
  api.versions().then(
    (answer) => (versions = answer),
    () => undefined,
  );

  const text = $derived(
    bugReport({
      Host: desktop ? 'desktop' : 'browser',
      ...versions,
      Browser: navigator.userAgent,
      Language: navigator.language,
      View: session.status ? selection.view : 'first screen',
    }),
  );

  function copy(): void {
    field.select();
    // The Clipboard API needs a permission, and the desktop grants none.
    const copied = document.execCommand('copy');
    outcome = copied ? 'Copied.' : `Press ${shortcutText('CmdOrCtrl+C')} to copy.`;
  }
</script>

<Dialog title="Details for a bug report" close={() => close()} width={620}>
  <p>
    Paste these into your report, and say what you did and what you expected. They hold nothing of
    your study: no names, paths or measurements. Error messages can quote those, so they are left
    out.
  </p>
  <textarea bind:this={field} aria-label="Details" readonly rows="13" value={text}></textarea>
  {#snippet actions()}
    <p class="grow muted" role="status">{outcome}</p>
    <button onclick={() => close()}>Close</button>
    <button class="primary" data-autofocus onclick={copy}>Copy</button>
  {/snippet}
</Dialog>

<style>
  textarea {
    font:
      12px/1.5 ui-monospace,
      Menlo,
      Consolas,
      monospace;
    resize: none;
  }
</style>
