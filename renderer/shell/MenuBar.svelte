<script lang="ts">
  import { Menubar } from 'bits-ui';

  import { MENUS } from '../../core/common/DesktopBridge';
  import type { Command } from '../state/Command';
  import { dialogs } from '../state/dialogs.svelte';
  import { isTextField, shortcutText } from '../state/keyboard';
  import { COMMANDS, isEnabled } from './commands';
  import { runCommand } from './hostEvents.svelte';

  let bar: HTMLElement | null = $state(null);
  /** Where the work was before the menus took the focus. */
  let before: HTMLElement | null = null;

  function noteFocus({ target }: FocusEvent): void {
    if (!(target instanceof HTMLElement) || target.closest('[role^="menu"], dialog')) return;
    // In a text field, Undo would take back the typing and not the edit.
    before = isTextField(target) ? target.closest('main') : target;
  }

  /** Runs once the menu has closed, so that it does not take the focus back. */
  function choose(command: Command): void {
    setTimeout(() => {
      before?.focus({ preventScroll: true });
      void runCommand(command);
    });
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'F10' || event.shiftKey || dialogs.open.length > 0) return;
    event.preventDefault();
    bar?.querySelector('button')?.focus();
  }
</script>

<svelte:window onfocusin={noteFocus} {onkeydown} />

<Menubar.Root bind:ref={bar} aria-label="Menus" style="display: flex">
  {#each MENUS as name (name)}
    {@const commands = COMMANDS.filter(({ menu }) => menu === name)}
    <Menubar.Menu>
      <Menubar.Trigger class="quiet" style="padding: 0 8px; font-weight: 400">
        {name}
      </Menubar.Trigger>
      <Menubar.Content class="menu" align="start" sideOffset={4} preventScroll={false}>
        {#each commands as command, i (command.id)}
          {#if i > 0 && command.group !== commands[i - 1].group}<Menubar.Separator
              class="separator"
            />{/if}
          <Menubar.Item disabled={!isEnabled(command)} onSelect={() => choose(command)}>
            {command.label}
            {#if command.shortcut}<span class="muted" aria-hidden="true">
                {shortcutText(command.shortcut)}
              </span>{/if}
          </Menubar.Item>
        {/each}
      </Menubar.Content>
    </Menubar.Menu>
  {/each}
</Menubar.Root>
