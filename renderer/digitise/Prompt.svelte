<!-- @component Under the photograph: what to do now, and the buttons for it. -->
<script lang="ts">
  import type { Digitiser } from './digitiser.svelte';
  import { TOOLS } from './tools/tools';

  /** `suggesting` says how suggestions are getting on, when there is anything to say. */
  let { digitiser, suggesting }: { digitiser: Digitiser; suggesting: string } = $props();

  const { title, detail, buttons } = $derived.by(() => {
    const prompt = TOOLS[digitiser.tool].prompt(digitiser, suggesting);
    if (digitiser.scheme.dimensions === 2 || digitiser.specimen?.mesh !== null) return prompt;
    return {
      ...prompt,
      title: digitiser.next === null ? 'Finished' : 'No mesh',
      detail: 'Attach a mesh to place or move landmarks.',
    };
  });
</script>

<div class="prompt row">
  <div class="grow" role="status">
    <p class="title truncate" {title}>{title}</p>
    <p class="detail hint" title={detail}>{detail}</p>
  </div>
  {#each buttons as { label, key, primary, run } (key ?? label)}
    <!-- The focus stays on the photograph, so that Enter and the arrows go on working there. -->
    <button class:primary onmousedown={(event) => event.preventDefault()} onclick={run}>
      {label}{#if key}<kbd aria-hidden="true">{key}</kbd>{/if}
    </button>
  {/each}
</div>

<style>
  .prompt {
    flex: none;
    gap: 6px;
    height: 62px;
    padding: 0 10px 0 14px;
    border-top: 1px solid var(--border);
    background: var(--surface);
  }
  .title {
    font-size: 14px;
    font-weight: 600;
  }
  .detail {
    display: -webkit-box;
    overflow: hidden;
    line-height: 1.3;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
  }
  kbd {
    margin-right: -4px;
    padding: 0 4px;
    border-color: rgb(128 140 155 / 55%);
    background: none;
  }
  .primary kbd {
    border-color: currentcolor;
  }
</style>
