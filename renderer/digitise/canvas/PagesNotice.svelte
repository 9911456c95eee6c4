<!-- @component Says that a TIFF has pages that are not shown. -->
<script lang="ts" module>
  /** In a study of stacks, once is enough. */
  let understood = $state(false);
</script>

<script lang="ts">
  import { counted } from '../../../core/common/words';
  import Notice from '../../kit/Notice.svelte';
  import type { Photograph } from './Photograph.svelte';

  let { photograph }: { photograph: Photograph | null } = $props();
  const pages = $derived(photograph?.size?.pages ?? 1);
</script>

{#if pages > 1 && !understood}
  <Notice>
    This TIFF has {counted(pages, 'page')}, and only the first is shown. To digitise another, or a
    projection of them all, save that as a file of its own.
    {#snippet actions()}<button onclick={() => (understood = true)}>OK</button>{/snippet}
  </Notice>
{/if}
