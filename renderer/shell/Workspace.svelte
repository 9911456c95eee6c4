<script lang="ts">
  import type { Component } from 'svelte';

  import { messageOf } from '../../core/common/outcome';
  import DeformView from '../deform/DeformView.svelte';
  import DigitiseView from '../digitise/DigitiseView.svelte';
  import { save } from '../files/projectActions';
  import ThingsToFix from '../import/ThingsToFix.svelte';
  import EmptyState from '../kit/EmptyState.svelte';
  import Notice from '../kit/Notice.svelte';
  import CheckPages from '../outlines/CheckPages.svelte';
  import ReportView from '../report/ReportView.svelte';
  import ShapesView from '../shapes/ShapesView.svelte';
  import { noteError } from '../state/recentErrors';
  import { afterFirstFrame } from '../state/scheduling.svelte';
  import { selection, type ViewName } from '../state/selection.svelte';
  import { session } from '../state/session.svelte';
  import StatisticsView from '../statistics/StatisticsView.svelte';
  import { setSubsetInView } from '../subsets/subsetInView';
  import WarpsView from '../warps/WarpsView.svelte';
  import HiddenWhileBlind from './HiddenWhileBlind.svelte';
  import SpecimenList from './SpecimenList.svelte';

  const COMPONENTS: Record<ViewName, Component> = {
    Digitise: DigitiseView,
    Check: CheckPages,
    Shapes: ShapesView,
    Deform: DeformView,
    Warps: WarpsView,
    Statistics: StatisticsView,
    Report: ReportView,
  };
  /** Views that are allowed while digitising blind. The others would reveal ids or groups. */
  const BLIND_VIEWS: ViewName[] = ['Digitise', 'Check'];
  const SUBSET_VIEWS: ViewName[] = ['Shapes', 'Deform', 'Warps'];

  setSubsetInView(() =>
    SUBSET_VIEWS.includes(selection.view) ? session.settings.shapes.subset : null,
  );

  const View = $derived(
    selection.blindSeed === null || BLIND_VIEWS.includes(selection.view)
      ? COMPONENTS[selection.view]
      : HiddenWhileBlind,
  );

  const listed = $derived.by(afterFirstFrame());

  function onViewError(error: unknown): void {
    console.error(error);
    noteError(error, `the ${selection.view} view`);
  }
</script>

<div class="workspace">
  <SpecimenList><ThingsToFix /></SpecimenList>
  <main aria-label={selection.view} tabindex="-1">
    <h1 class="visually-hidden">{selection.view}</h1>
    {#if session.status?.recoveryProblem}
      <Notice kind="error">
        {session.status.recoveryProblem} Until you save, a crash would lose your changes.
        {#snippet actions()}<button onclick={save}>Save now</button>{/snippet}
      </Notice>
    {/if}
    <div class="grow" aria-busy={!listed}>
      {#key View}
        <svelte:boundary onerror={onViewError}>
          {#if listed}<View />{/if}
          {#snippet failed(error, reset)}
            <EmptyState title="This view could not be drawn">
              Your study is unharmed. The fault was: {messageOf(error)}
              {#snippet actions()}<button onclick={reset}>Try again</button>{/snippet}
            </EmptyState>
          {/snippet}
        </svelte:boundary>
      {/key}
    </div>
  </main>
</div>

<style>
  .workspace {
    display: grid;
    grid-template: minmax(0, 1fr) / 216px minmax(0, 1fr);
  }
  main {
    display: flex;
    flex-direction: column;
  }
</style>
