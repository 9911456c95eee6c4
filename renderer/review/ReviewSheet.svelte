<!-- @component One landmark on every specimen, worst first, each correctable in place. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import { untrack } from 'svelte';

  import { formatPercent } from '../../core/common/words';
  import { confirmLandmarks, setLandmark } from '../../core/study/edits/editLandmarks';
  import { isPlaced, landmarkLabel } from '../../core/study/landmarks';
  import { isAccepted, PROVENANCE_NAMES, provenanceOf } from '../../core/study/provenance';
  import type { Point } from '../../core/study/schema';
  import { INK } from '../digitise/canvas/pens';
  import Dialog from '../kit/Dialog.svelte';
  import Result from '../kit/Result.svelte';
  import Segmented from '../kit/Segmented.svelte';
  import { query } from '../state/query.svelte';
  import { selection } from '../state/selection.svelte';
  import { session } from '../state/session.svelte';
  import Crop from './Crop.svelte';

  /** Each crop holds a photograph in memory. */
  const PAGE = 24;
  const SPANS = [
    { value: 0.25, label: 'Close' },
    { value: 0.6, label: 'Medium' },
    { value: 1.5, label: 'Wide' },
  ];

  let { start, close }: { start: number; close: () => void } = $props();
  let landmark = $state(untrack(() => start));
  let span = $state(0.6);
  let first = $state(0);

  // The order holds while points are corrected, so that no crop moves from under the pointer.
  const sheet = query('reviewLandmark', () => landmark, { dependsOn: () => [session.scheme] });
  const byKey = $derived(new Map(session.specimens.map((each) => [each.key, each])));
  const frames = $derived(sheet.value?.filter(({ key }) => byKey.get(key)?.image) ?? []);
  const count = $derived(session.scheme.landmarks.length);

  function choose(index: number): void {
    [landmark, first] = [index, 0];
    sheet.value = undefined;
  }

  function move(key: string, point: Point): void {
    void session.edit(`Move landmark ${landmark + 1}`, setLandmark(key, landmark, point), {
      merge: `review ${key} ${landmark}`,
    });
  }

  function confirm(key: string): void {
    void session.edit(`Confirm landmark ${landmark + 1}`, confirmLandmarks(key, [landmark]));
  }

  function open(key: string): void {
    selection.show(key, landmark);
    close();
  }
</script>

<Dialog title="Review landmarks" {close} width={1400} height={960}>
  <div class="row">
    <select
      aria-label="Landmark"
      value={landmark}
      onchange={({ currentTarget }) => choose(currentTarget.selectedIndex)}
    >
      {#each session.scheme.landmarks.keys() as index (index)}
        <option value={index}>Landmark {landmarkLabel(session.scheme, index)}</option>
      {/each}
    </select>
    <div class="spans">
      <Segmented
        label="Width of the crops"
        value={span}
        options={SPANS}
        onchange={(value) => (span = value)}
      />
    </div>
    <p class="grow hint">
      Click where it belongs, or nudge it with the arrows. Doubtful points come first, then those
      farthest from where the other landmarks put them, in % of centroid size.
    </p>
  </div>
  <Result query={sheet} title="Nothing to review yet">
    <ul aria-label="Crops">
      {#each frames.slice(first, first + PAGE) as frame (frame.key)}
        {@const specimen = byKey.get(frame.key)}
        {#if specimen?.image}
          {@const name = selection.nameOf(specimen)}
          {@const point = specimen.landmarks[landmark]}
          {@const provenance = provenanceOf(specimen)[landmark]}
          {@const unchecked = isAccepted(provenance) && provenance !== 'checked'}
          {@const moved = String(point) !== String(frame.point)}
          <li>
            <Crop
              label="Landmark {landmark + 1} of {name}"
              path={specimen.image}
              {frame}
              {span}
              point={isPlaced(point) ? point : null}
              colour={provenance === 'doubtful'
                ? INK.doubtful
                : unchecked
                  ? INK.suggested
                  : INK.placed}
              onmove={(to) => move(frame.key, to)}
              onconfirm={() => unchecked && confirm(frame.key)}
            />
            <div class="row">
              <button
                class="link truncate"
                title="Open in Digitise"
                onclick={() => open(frame.key)}
              >
                {name}
              </button>
              <span class="grow"></span>
              {#if !moved}<span class="hint numeric">{formatPercent(frame.miss)}</span>{/if}
            </div>
            <div class="row">
              <span class="grow hint truncate" class:doubtful={provenance === 'doubtful'}>
                {moved ? 'corrected' : provenance && PROVENANCE_NAMES[provenance]}
              </span>
              {#if unchecked}
                <button
                  class="icon"
                  aria-label="It is right on {name}"
                  title="It is right (Enter)"
                  onclick={() => confirm(frame.key)}
                >
                  <Check size={14} />
                </button>
              {/if}
            </div>
          </li>
        {/if}
      {/each}
    </ul>
  </Result>
  {#snippet actions()}
    {#if frames.length > PAGE}
      <button disabled={first === 0} onclick={() => (first -= PAGE)}>Back</button>
      <span class="hint numeric">
        {first + 1}–{Math.min(first + PAGE, frames.length)} of {frames.length}
      </span>
      <button disabled={first + PAGE >= frames.length} onclick={() => (first += PAGE)}>More</button>
    {/if}
    <span class="grow"></span>
    <button disabled={landmark === 0} onclick={() => choose(landmark - 1)}>
      Previous landmark
    </button>
    <button class="primary" onclick={() => (landmark + 1 < count ? choose(landmark + 1) : close())}>
      {landmark + 1 < count ? 'Next landmark' : 'Done'}
    </button>
  {/snippet}
</Dialog>

<style>
  select {
    flex: none;
    width: 220px;
  }
  .spans {
    flex: none;
    width: 220px;
  }
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(150px, 1fr));
    gap: 10px;
    margin: 0;
    padding: 2px;
    list-style: none;
  }
  li .row {
    height: 20px;
    font-size: 12px;
  }
  li .icon {
    width: 24px;
    height: 20px;
    min-height: 0;
  }
  .doubtful {
    color: var(--warning);
  }
</style>
