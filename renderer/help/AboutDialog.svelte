<script lang="ts">
  import { VERSION } from '../../core/common/version';
  import licence from '../../LICENSE?raw';
  import Dialog from '../kit/Dialog.svelte';
  import Notice from '../kit/Notice.svelte';
  import type { DialogProps } from '../state/dialogs.svelte';

  let { close }: DialogProps = $props();
  let notices: Promise<string> | null = $state(null);

  async function fetchNotices(): Promise<string> {
    const response = await fetch('third-party-notices.txt');
    if (!response.ok) throw new Error('The notices are missing');
    return response.text();
  }
</script>

<Dialog title="Morphoplate {VERSION}" close={() => close()} width={notices ? 720 : 480}>
  <p>Landmark morphometrics, from photographs to a report.</p>
  <p>
    Free software under the MIT licence. The samples, and the software and typeface that it
    includes, keep their own terms.
  </p>
  {#if notices}
    {#await notices then text}
      <textarea aria-label="Licences" readonly rows="22" value={`${licence}\n\n${text}`}></textarea>
    {:catch}
      <Notice kind="error">The licence notices are missing. Install Morphoplate again.</Notice>
    {/await}
  {/if}
  {#snippet actions()}
    <button
      aria-expanded={notices !== null}
      onclick={() => (notices = notices ? null : fetchNotices())}
    >
      {notices ? 'Hide' : 'Show'} licences
    </button>
    <button class="primary" data-autofocus onclick={() => close()}>OK</button>
  {/snippet}
</Dialog>

<style>
  textarea {
    padding: 8px 10px;
    font:
      12px/1.5 ui-monospace,
      Menlo,
      Consolas,
      monospace;
    resize: none;
  }
</style>
