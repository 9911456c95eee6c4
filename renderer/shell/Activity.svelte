<!-- @component Progress and Cancel for whatever `perform` is doing, once it takes a while. -->
<script lang="ts">
  import Progress from '../kit/Progress.svelte';
  import { activity } from '../state/perform.svelte';

  const PATIENCE_MS = 400;

  function showSoon(dialog: HTMLDialogElement): () => void {
    let interrupted: Element | null = null;
    const timer = setTimeout(() => {
      interrupted = document.activeElement;
      dialog.showModal();
    }, PATIENCE_MS);
    return () => {
      clearTimeout(timer);
      dialog.close();
      if (interrupted instanceof HTMLElement) interrupted.focus();
    };
  }
</script>

{#if activity.current}
  {@const { doing, cancel } = activity.current}
  <dialog {@attach showSoon} class="card" aria-label={doing} oncancel={cancel}>
    <Progress label={doing} share={activity.progress} {cancel} />
  </dialog>
{/if}

<style>
  dialog {
    padding: 16px 20px;
    box-shadow: var(--shadow);
    color: inherit;
  }
  dialog::backdrop {
    background: rgb(12 16 24 / 25%);
  }
</style>
