<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Contrast from '@lucide/svelte/icons/contrast';
  import Keyboard from '@lucide/svelte/icons/keyboard';
  import Maximize from '@lucide/svelte/icons/maximize';
  import Search from '@lucide/svelte/icons/search';
  import Shuffle from '@lucide/svelte/icons/shuffle';
  import Sparkles from '@lucide/svelte/icons/sparkles';
  import Table from '@lucide/svelte/icons/table';
  import { type Component, onMount } from 'svelte';

  import { fourierSource } from '../../core/study/outlines';
  import Segmented from '../kit/Segmented.svelte';
  import { openDialog } from '../state/dialogs.svelte';
  import { selection } from '../state/selection.svelte';
  import { session } from '../state/session.svelte';
  import Adjustments from './Adjustments.svelte';
  import { editClassifiers, toggleBlind } from './commands';
  import type { Digitiser } from './digitiser.svelte';
  import { request } from './openInDigitise.svelte';
  import { preferences } from './preferences.svelte';
  import ShortcutSheet from './ShortcutSheet.svelte';
  import { chooseTool, isAvailable, TOOL_NAMES, TOOLS } from './tools/tools';

  let { digitiser, fit }: { digitiser: Digitiser; fit: () => void } = $props();
  let adjusting = $state(false);
  const flat = $derived(digitiser.scheme.dimensions === 2);
  const name = $derived(selection.specimen ? selection.nameOf(selection.specimen) : '');

  // A study of outlines alone has no use for the Landmarks tool.
  onMount(() => {
    if (digitiser.scheme.landmarks.length === 0 && fourierSource(session.study) === 'outline')
      chooseTool('outline', digitiser);
  });
  $effect(() => {
    if (!request.outline) return;
    chooseTool('outline', digitiser);
    request.outline = false;
  });
</script>

{#snippet icon(
  Icon: Component<{ size: number }>,
  label: string,
  key: string,
  run: () => unknown,
  pressed?: boolean,
)}
  <button
    class="icon"
    aria-label={label}
    aria-pressed={pressed}
    title={key ? `${label} (${key})` : label}
    onmousedown={(event) => event.preventDefault()}
    onclick={run}
  >
    <Icon size={16} />
  </button>
{/snippet}

<div class="toolbar row">
  {@render icon(ChevronLeft, 'Previous specimen', 'P', () => selection.step(-1))}
  {@render icon(ChevronRight, 'Next in the list', 'N', () => selection.step(1))}
  <div class="name row grow">
    <h2 class="truncate" title={name}>{name}</h2>
    {#if selection.index >= 0}<span class="hint numeric">
        {selection.index + 1} of {selection.listed.length}
      </span>{/if}
    {#if digitiser.specimen?.included === false}<span class="tag">excluded</span>{/if}
    {#if digitiser.specimen?.mirrored}<span class="tag">mirrored</span>{/if}
  </div>
  <div class="tools">
    <Segmented
      label="Tool"
      value={digitiser.tool}
      options={TOOL_NAMES.map((value) => ({
        value,
        label: TOOLS[value].label,
        disabled: !isAvailable(value, digitiser),
      }))}
      onchange={(name) => chooseTool(name, digitiser)}
    />
  </div>
  {#if flat}
    {@render icon(
      Sparkles,
      'Suggest landmarks',
      'S',
      () => (preferences.suggest = !preferences.suggest),
      preferences.suggest,
    )}
    {@render icon(
      Search,
      'Magnifier',
      'Z',
      () => (preferences.magnifier = !preferences.magnifier),
      preferences.magnifier,
    )}
    {@render icon(
      Contrast,
      'Brightness and contrast',
      '',
      () => (adjusting = !adjusting),
      adjusting,
    )}
  {/if}
  {@render icon(Maximize, 'Fit to the window', 'F', fit)}
  <span class="divider"></span>
  {@render icon(
    Shuffle,
    'Digitise blind',
    'random order, names hidden',
    toggleBlind,
    selection.blindSeed !== null,
  )}
  {@render icon(Table, 'Classifier table', '', editClassifiers)}
  {@render icon(Keyboard, 'Shortcuts', '?', () => openDialog(ShortcutSheet, {}))}
  {#if adjusting && flat}<Adjustments />{/if}
</div>

<style>
  .toolbar {
    position: relative;
    flex: none;
    gap: 2px;
    height: 42px;
    padding: 0 8px;
    border-bottom: 1px solid var(--border);
    background: var(--surface);
  }
  .name {
    padding: 0 6px;
    overflow: hidden;
    white-space: nowrap;
  }
  .tools {
    flex: none;
    width: 280px;
    margin-right: 8px;
  }
  .divider {
    height: 18px;
    margin: 0 4px;
    border-left: 1px solid var(--border);
  }
  .tag {
    padding: 0 6px;
    border-radius: 9px;
    background: var(--warning-soft);
    color: var(--warning);
    font-size: 11px;
  }
</style>
