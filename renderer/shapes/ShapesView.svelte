<script lang="ts" module>
  import { SvelteSet } from 'svelte/reactivity';

  /** Warnings moved from above the figures to the settings, where they stay readable. */
  const aside = new SvelteSet<string>();
</script>

<script lang="ts">
  import { fourierSource } from '../../core/study/outlines';
  import PlaneSettings from '../deform/settings/PlaneSettings.svelte';
  import Result from '../kit/Result.svelte';
  import Section from '../kit/Section.svelte';
  import Tabs from '../kit/Tabs.svelte';
  import ViewLayout from '../kit/ViewLayout.svelte';
  import { query, shownShapes } from '../state/query.svelte';
  import { session } from '../state/session.svelte';
  import DerivedShapes from '../statistics/DerivedShapes.svelte';
  import ExcludeUnusable from '../statistics/ExcludeUnusable.svelte';
  import LongTables from '../statistics/LongTables.svelte';
  import AlignmentSettings from './AlignmentSettings.svelte';
  import AxisEnds from './AxisEnds.svelte';
  import LeftOut from './LeftOut.svelte';
  import PlotSettings from './PlotSettings.svelte';
  import ShapeSpace from './ShapeSpace.svelte';
  import SlidingComparison from './SlidingComparison.svelte';
  import WarningLines from './WarningLines.svelte';

  const PAGES = ['Explore', 'Ends of the axes', 'Variance', 'Sliding'] as const;

  const shapes = query('shapeSpace', () => undefined, {
    dependsOn: () => [
      ...shownShapes(),
      session.settings.shapes.axes,
      session.settings.deform.plane,
    ],
  });
  const { sliders, landmarks, curves } = $derived(session.scheme);
  const slides = $derived(
    !fourierSource(session.study) &&
      (sliders.length > 0 ||
        landmarks.some((each) => each.onSurface) ||
        curves.some((each) => each.semilandmarks > 0)),
  );
  const pages = $derived(PAGES.filter((name) => slides || name !== 'Sliding'));
  let chosen = $state<(typeof PAGES)[number]>('Explore');
  const page = $derived(pages.includes(chosen) ? chosen : 'Explore');
  const movedAside = $derived(shapes.value?.warnings.filter(({ text }) => aside.has(text)) ?? []);
</script>

<ViewLayout>
  <Tabs
    label="Page"
    value={page}
    options={pages.map((value) => ({ value, label: value }))}
    onchange={(name) => (chosen = name)}
  />
  {#if page === 'Sliding'}
    <SlidingComparison />
  {:else}
    <DerivedShapes />
    <Result query={shapes}>
      {#snippet children(result)}
        <WarningLines
          warnings={result.warnings.filter(({ text }) => !aside.has(text))}
          ondismiss={(text) => aside.add(text)}
        />
        {#if page === 'Explore'}
          <ShapeSpace {result} />
        {:else}
          <AxisEnds {result} variance={page === 'Variance'} />
        {/if}
      {/snippet}
      {#snippet remedy()}<ExcludeUnusable source="shapes" />{/snippet}
    </Result>
  {/if}
  {#snippet settings()}
    {#if page !== 'Sliding'}
      <PlotSettings
        componentCount={shapes.value?.plane?.shares.length ?? 0}
        showsEnds={page === 'Ends of the axes'}
      />
    {/if}
    <AlignmentSettings {slides} harmonics={shapes.value?.outlines?.harmonics ?? null} />
    <PlaneSettings />
    {#if movedAside.length > 0}
      <Section title="Warnings">
        {#each movedAside as { text } (text)}<p class="hint">{text}</p>{/each}
      </Section>
    {/if}
    <LeftOut leftOut={shapes.value?.leftOut ?? []} />
    {#if shapes.value}
      <Section title="Export">
        <LongTables source="shapes" titles={shapes.value.longTables} />
      </Section>
    {/if}
  {/snippet}
</ViewLayout>
