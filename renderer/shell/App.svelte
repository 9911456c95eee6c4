<script lang="ts">
  import { type Component, untrack } from 'svelte';

  import { desktop } from '../state/api';
  import { appearance } from '../state/appearance.svelte';
  import { dialogs, showError } from '../state/dialogs.svelte';
  import { noteError } from '../state/recentErrors';
  import { selection } from '../state/selection.svelte';
  import { session } from '../state/session.svelte';
  import Activity from './Activity.svelte';
  import { connectToHost, onDrop, onKey } from './hostEvents.svelte';
  import { keepFocus } from './keepFocus';
  import Toasts from './Toasts.svelte';
  import TopBar from './TopBar.svelte';
  import Welcome from './Welcome.svelte';
  import Workspace from './Workspace.svelte';

  let connected = $state(false);
  connectToHost().then(
    () => (connected = true),
    (error: unknown) => showError('Could not start', error),
  );

  const title = $derived(
    session.status
      ? `${session.status.unsaved ? '• ' : ''}${session.study.name} – Morphoplate`
      : 'Morphoplate',
  );

  $effect.pre(() => {
    document.documentElement.dataset.theme = appearance.isDark ? 'dark' : 'light';
  });
  $effect.pre(() => {
    if (session.id !== null) untrack(() => selection.reset());
  });

  $effect(keepFocus);

  /** The desktop asks in a dialog of its own. */
  function guardTab(event: BeforeUnloadEvent): void {
    if (!desktop && session.status?.unsaved) event.preventDefault();
  }
</script>

<svelte:head><title>{title}</title></svelte:head>
<svelte:window
  onkeydown={onKey}
  ondragover={(event) => event.dataTransfer?.types.includes('Files') && event.preventDefault()}
  ondrop={onDrop}
  onbeforeunload={guardTab}
  onerror={(event) => event instanceof ErrorEvent && event.error && noteError(event.error)}
  onunhandledrejection={({ reason }) => noteError(reason)}
/>

<div class="app">
  <TopBar />
  {#if session.id !== null}
    {#key session.id}<Workspace />{/key}
  {:else if connected}
    <Welcome />
  {/if}
</div>
{#each dialogs.open as dialog (dialog)}
  {@const Shown = dialog.component as Component<object>}
  <Shown {...dialog.props} />
{/each}
<Activity />
<Toasts />

<style>
  .app {
    display: grid;
    grid-template: 44px minmax(0, 1fr) / minmax(0, 1fr);
    height: 100%;
  }
</style>
