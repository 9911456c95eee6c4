<!-- @component The questions that analyses answer. Choosing one adds its analysis. -->
<script lang="ts">
  import { KIND_NAMES, KINDS } from '../../core/analyses/kinds';
  import { analysisList } from './analysisList.svelte';
</script>

<div class="questions stack" role="group" aria-label="Questions">
  <h2>What do you want to know?</h2>
  <p class="muted">Ask as many questions as you like, of all specimens or of a subset.</p>
  <div class="grid">
    {#each KIND_NAMES as kind (kind)}
      <button class="card" onclick={() => analysisList.add(kind)}>
        {KINDS[kind].question}
        <span class="hint">{KINDS[kind].title}</span>
      </button>
    {/each}
  </div>
</div>

<style>
  .questions {
    gap: 4px;
    width: min(100%, 820px);
    margin: auto;
    padding: 14px;
  }
  h2 {
    font-size: 17px;
  }
  .grid {
    display: grid;
    grid-auto-rows: 1fr;
    grid-template-columns: repeat(auto-fill, minmax(215px, 1fr));
    gap: 10px;
    margin-top: 12px;
  }
  button {
    flex-direction: column;
    align-items: start;
    justify-content: space-between;
    gap: 4px;
    padding: 12px 14px;
    font-weight: 600;
    text-align: left;
    white-space: normal;
  }
  button:hover {
    border-color: var(--accent);
  }
  .hint {
    font-weight: 400;
  }
</style>
