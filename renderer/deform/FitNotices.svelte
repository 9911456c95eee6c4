<!-- @component What must be said before a spline is believed: its warnings, and if it is approximate. -->
<script lang="ts">
  import { approximationNote } from '../../core/figures/grids/splineWords';
  import type { FitSummary } from '../../core/shape/deformation/fittedChange';
  import Notice from '../kit/Notice.svelte';

  interface Props {
    results: readonly { fit: FitSummary; warnings?: string[] }[];
    /** Whether the figure rings the subset. */
    ringed?: boolean;
  }

  let { results, ringed = true }: Props = $props();
  const warnings = $derived(new Set(results.flatMap((result) => result.warnings ?? [])));
  const note = $derived(approximationNote(results[0].fit));
</script>

{#each warnings as warning (warning)}<Notice kind="warning">{warning}</Notice>{/each}
{#if note}<Notice>{note}{ringed ? ' The subset is ringed.' : ''}</Notice>{/if}
