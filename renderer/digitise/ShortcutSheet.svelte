<script lang="ts">
  import Dialog from '../kit/Dialog.svelte';
  import type { DialogProps } from '../state/dialogs.svelte';
  import { shortcutText } from '../state/keyboard';
  import type { ShortcutSections } from './tools/Tool';
  import { TOOLS } from './tools/tools';

  const tools = Object.values(TOOLS);
  const SHEET: ShortcutSections = {
    ...Object.fromEntries(tools.flatMap(({ shortcuts = {} }) => Object.entries(shortcuts))),
    Looking: [
      ['Zoom', 'Wheel', '+', '−'],
      ['Pan', 'Drag the background'],
      ['Pan from anywhere', 'Space+Drag', 'Right drag'],
      ['Fit to the window', 'F'],
      ['Magnifier', 'Z'],
      ['Guide side by side', 'G'],
      ['Hide the marks', 'H'],
      ['Invert', 'I'],
    ],
    'Moving on': [
      ['Next specimen', 'N', 'PageDown'],
      ['Previous specimen', 'P', 'PageUp'],
      ['Go on to the next step', 'Enter'],
      [tools.map(({ label }) => label).join(', '), ...tools.map(({ key }) => key.toUpperCase())],
    ],
    'In 3D': [
      ['Turn', 'Drag', 'Arrows'],
      ['Pan, roll', 'Right drag', 'Alt+Drag'],
    ],
  };

  let { close }: DialogProps = $props();
</script>

<Dialog title="Digitising shortcuts" close={() => close()} width={760}>
  <div class="sheet">
    {#each Object.entries(SHEET) as [title, rows] (title)}
      <section>
        <h3>{title}</h3>
        <dl>
          {#each rows as [meaning, ...keys] (meaning)}
            <div class="row">
              <dt class="grow">{meaning}</dt>
              {#each keys as key (key)}<dd><kbd>{shortcutText(key)}</kbd></dd>{/each}
            </div>
          {/each}
        </dl>
      </section>
    {/each}
  </div>
</Dialog>

<style>
  .sheet {
    columns: 2;
    column-gap: 40px;
  }
  section {
    padding: 6px 0;
    break-inside: avoid;
  }
  h3 {
    margin-bottom: 4px;
    padding-bottom: 4px;
    border-bottom: 1px solid var(--border);
  }
  .row {
    gap: 4px;
    height: 24px;
  }
</style>
