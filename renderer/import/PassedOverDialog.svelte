<!-- @component Every file that did not become a specimen, under its reason. -->
<script lang="ts">
  import { counted } from '../../core/common/words';
  import type { PassedOver } from '../../core/workbench/importing/listPhotographs';
  import Dialog from '../kit/Dialog.svelte';
  import type { DialogProps } from '../state/dialogs.svelte';

  interface Props extends DialogProps {
    taken: number;
    passedOver: PassedOver[];
  }

  let { taken, passedOver, close }: Props = $props();
  const groups = $derived(
    [...new Set(passedOver.map(({ reason }) => reason))].map((reason) => ({
      reason,
      names: passedOver.filter((each) => each.reason === reason).map(({ name }) => name),
    })),
  );
</script>

<Dialog title="{counted(passedOver.length, 'file')} passed over" {close} width={520}>
  <p>{counted(taken, 'photograph')} {taken === 1 ? 'was' : 'were'} taken in.</p>
  {#each groups as { reason, names } (reason)}
    <section>
      <p>{reason}</p>
      <!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
      <div class="names hint" role="group" aria-label={reason} tabindex="0">{names.join('\n')}</div>
    </section>
  {/each}
  {#snippet actions()}<button class="primary" onclick={() => close()}>OK</button>{/snippet}
</Dialog>

<style>
  .names {
    max-height: 132px;
    margin-top: 4px;
    padding: 2px 10px;
    overflow: auto;
    border-left: 2px solid var(--border);
    overflow-wrap: anywhere;
    white-space: pre-line;
  }
</style>
