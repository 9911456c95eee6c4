<!-- @component The frame of every dialog. Show one with `openDialog`. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    /** Called on Escape and by the close button. */
    close: () => void;
    width?: number;
    /** Fixes the height, for content that should fill it. */
    height?: number;
    children: Snippet;
    /** The buttons, with the main one last. */
    actions?: Snippet;
  }

  let { title, close, width = 460, height, children, actions }: Props = $props();
  const id = $props.id();

  function show(dialog: HTMLDialogElement): void {
    dialog.showModal();
    const first = [
      '[data-autofocus]',
      '.body :is(input, select, textarea)',
      'footer .primary:enabled',
    ]
      .map((selector) => dialog.querySelector<HTMLElement>(selector))
      .find(Boolean);
    first?.focus();
  }

  function cancel(event: Event): void {
    event.preventDefault();
    close();
  }

  /** The main button must not act on a field's old value while its new text stands refused. */
  function holdWhileRefused(event: MouseEvent): void {
    const main = event.target instanceof Element ? event.target.closest('.primary') : null;
    const refused = main
      ?.closest('dialog')
      ?.querySelector<HTMLElement>('[role="spinbutton"]:invalid');
    if (!refused) return;
    event.stopPropagation();
    refused.focus();
  }
</script>

<dialog
  {@attach show}
  aria-labelledby={id}
  style:width="{width}px"
  style:height={height && `${height}px`}
  oncancel={cancel}
  onclose={() => close()}
>
  <div class="heading row">
    <h2 {id} class="grow">{title}</h2>
    <button class="icon" aria-label="Close" onclick={() => close()}><X size={16} /></button>
  </div>
  <div class="body stack">{@render children()}</div>
  {#if actions}<footer class="row" onclickcapture={holdWhileRefused}>
      {@render actions()}
    </footer>{/if}
</dialog>

<style>
  dialog {
    flex-direction: column;
    max-width: calc(100vw - 48px);
    max-height: calc(100vh - 48px);
    padding: 0;
    border: none;
    border-radius: 12px;
    background: var(--surface);
    box-shadow: var(--shadow);
    color: inherit;
  }
  dialog[open] {
    display: flex;
  }
  dialog::backdrop {
    background: rgb(12 16 24 / 45%);
  }
  .heading {
    padding: 14px 12px 6px 20px;
  }
  h2 {
    font-size: 15px;
    overflow-wrap: anywhere;
  }
  .body {
    flex: 1 1 auto;
    min-height: 0;
    padding: 4px 20px 18px;
    overflow: auto;
  }
  footer {
    justify-content: flex-end;
    padding: 12px 20px;
    border-top: 1px solid var(--border);
  }
</style>
