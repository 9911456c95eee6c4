<script lang="ts">
  import Notice from '../../kit/Notice.svelte';
  import { graphics } from './graphics.svelte';
</script>

{#if graphics.unavailable && !graphics.noticeRead}
  <Notice>
    WebGL is not available here, so meshes are shown as projections, which turn more slowly.
    {#snippet actions()}<button onclick={() => (graphics.noticeRead = true)}>OK</button>{/snippet}
  </Notice>
{/if}
