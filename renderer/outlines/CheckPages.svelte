<!-- @component Check, of whatever the study is analysed by: its landmarks, its outlines, or each in turn. -->
<script lang="ts">
  import { fourierSource } from '../../core/study/outlines';
  import CheckView from '../check/CheckView.svelte';
  import Tabs from '../kit/Tabs.svelte';
  import { session } from '../state/session.svelte';
  import OutlineCheck from './OutlineCheck.svelte';

  const PAGES = ['Outlines', 'Landmarks'].map((value) => ({ value, label: value }));

  let page = $state('Outlines');
</script>

{#if !fourierSource(session.study)}
  <CheckView />
{:else if session.scheme.landmarks.length === 0}
  <OutlineCheck />
{:else}
  <div class="pages">
    <div class="tabs">
      <Tabs label="What to check" value={page} options={PAGES} onchange={(name) => (page = name)} />
    </div>
    <div class="page">
      {#if page === 'Outlines'}<OutlineCheck />{:else}<CheckView />{/if}
    </div>
  </div>
{/if}

<style>
  .pages {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    height: 100%;
  }
  .tabs {
    padding: 8px 14px 0;
  }
</style>
