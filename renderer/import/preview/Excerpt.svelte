<!-- @component The lines of a refused file, with the one at fault marked. -->
<script lang="ts">
  import type { ExcerptLine } from '../../../core/workbench/importing/excerptOf';

  let { lines }: { lines: ExcerptLine[] } = $props();
</script>

<div class="excerpt" role="group" aria-label="From the file">
  {#each lines as { number, text, isAtFault } (number)}
    <div class="row" class:fault={isAtFault}>
      <span class="muted number">{number}</span>
      <span class="grow truncate text">{text}</span>
    </div>
  {/each}
</div>

<style>
  .excerpt {
    flex: 1;
    padding: 10px 0;
    overflow: hidden;
    border-radius: var(--radius-large);
    background: var(--backdrop);
    font:
      12px/22px ui-monospace,
      monospace;
  }
  .number {
    flex: none;
    width: 52px;
    padding-right: 8px;
    text-align: right;
  }
  .text {
    white-space: pre;
  }
  .fault {
    background: var(--danger-soft);
    color: var(--danger);
  }
</style>
