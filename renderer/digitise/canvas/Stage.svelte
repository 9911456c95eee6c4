<!-- @component The photograph being digitised, or the bare points of a specimen without one. -->
<script lang="ts">
  import { untrack } from 'svelte';

  import { formatNumber } from '../../../core/common/words';
  import { isPlaced } from '../../../core/study/landmarks';
  import type { Point } from '../../../core/study/schema';
  import { isFreeKey } from '../../state/keyboard';
  import type { Digitiser } from '../digitiser.svelte';
  import { preferences } from '../preferences.svelte';
  import { keepFindingRuler } from '../tools/rememberedRuler.svelte';
  import { TOOLS, workMarks } from '../tools/tools';
  import { gestures } from './gestures';
  import Magnifier from './Magnifier.svelte';
  import { extentOf, positionOf } from './marksOf';
  import { INK, ring } from './pens';
  import type { Photograph } from './Photograph.svelte';
  import Picture from './Picture.svelte';
  import { tidy } from './pointer';
  import ScaleBar from './ScaleBar.svelte';
  import { fromScreen, shifted, viewOf, toScreen } from './view';
  import { Viewport } from './Viewport.svelte';

  let { digitiser, photograph }: { digitiser: Digitiser; photograph: Photograph | null } = $props();
  let element: HTMLElement | undefined = $state();
  let width = $state(0);
  let height = $state(0);
  let pointer: Point | null = $state.raw(null);
  /** The view must not move under a button that is down. */
  let pressed = false;
  let spaceHeld = $state(false);
  /** What the magnifier follows: the pointer, the picked landmark or the next to place. */
  let attention: 'pointer' | 'picked' | 'due' = $state('pointer');

  const size = $derived(photograph?.size ?? null);
  const loading = $derived(
    photograph !== null && photograph.problem === null && !(size && photograph.ready),
  );
  /** Nothing is edited unseen. */
  const looksOnly = $derived(loading || !preferences.marks);
  // Bare points are framed once for each specimen, so that editing them does not move the view.
  const bare = $derived(
    digitiser.key ? untrack(() => digitiser.specimen && extentOf(digitiser.specimen)) : [],
  );
  const viewport = new Viewport(() =>
    size
      ? viewOf(
          [
            [0, 0],
            [size.width, size.height],
          ],
          { width, height, orientation: size.orientation },
          8,
        )
      : viewOf(bare ?? [], { width, height, orientation: 1 }, 48),
  );
  const view = $derived(viewport.view);
  const tool = $derived(TOOLS[digitiser.tool]);
  const actions = $derived(tool.pointer(digitiser, view));
  const target = $derived(
    pointer && !spaceHeld && !digitiser.draft && preferences.marks ? actions.target(pointer) : null,
  );
  const selected = $derived(tool.selectedPoint?.(digitiser));
  const picked = $derived(selected?.position ?? null);
  const due = $derived(tool.nextLandmark?.(digitiser) ?? null);
  const suggested = $derived(due === null ? null : positionOf(digitiser.landmarks[due]));
  const focus = $derived.by(() => {
    if (digitiser.draft || attention === 'picked') return picked;
    if (attention === 'due' && suggested) return suggested;
    return pointer ? fromScreen(view, pointer) : (suggested ?? picked);
  });

  // Zoom and pan carry over between photographs of one size, as from a fixed camera.
  let framed = '';
  $effect(() => {
    const frame = size ? `${size.width} ${size.height} ${size.orientation}` : digitiser.key;
    if (loading || frame === framed) return;
    framed = frame;
    viewport.fit();
  });

  // When zoomed in, the view goes to the landmark in hand.
  const isSuggested = $derived(suggested !== null);
  $effect(() => {
    if (due !== null && isSuggested && digitiser.key) untrack(() => pressed || reveal(due));
  });

  // A field that had the focus goes with its tool's panel, and the keys then belong here.
  $effect(() => {
    if (digitiser.tool && document.activeElement === document.body) element?.focus();
  });

  keepFindingRuler(untrack(() => digitiser));

  export function reveal(index: number): void {
    const position = positionOf(digitiser.landmarks[index]);
    if (position) viewport.reveal(position);
    attention = index === due ? 'due' : 'picked';
  }

  export function fit(): void {
    viewport.fit();
  }

  export function zoom(factor: number): void {
    viewport.zoomBy(factor, pointer ?? (picked ? toScreen(view, picked) : undefined));
  }

  /** Moves the point in hand by pixels of the photograph, or the view when there is none. */
  export function nudge(right: number, up: number): void {
    if (!selected || looksOnly) return viewport.pan([-40 * right, 40 * up]);
    const step = size ? view.zoom : 1;
    const point = tidy(shifted(view, selected.position, [right * step, -up * step]), view);
    attention = 'picked';
    selected.move(point, { merge: `nudge ${digitiser.key} ${selected.name}` });
  }

  /** Beside the photograph, or with nothing at all in view, a click can only be an accident. */
  function isOnSpecimen(at: Point): boolean {
    if (!size) return Boolean(bare?.length);
    const [x, y] = fromScreen(view, at);
    return x >= 0 && y >= 0 && x <= size.width && y <= size.height;
  }

  /** A click without a mouse. */
  export function clickMiddle(): void {
    const middle = [width / 2, height / 2];
    if (!looksOnly && isOnSpecimen(middle)) actions.click(middle, true);
  }

  const work = $derived(loading ? [] : workMarks(digitiser, view));
  const marks = $derived(
    target && !loading
      ? [...work, ring(toScreen(view, target), 9, { colour: INK.selected, opacity: 0.8 })]
      : work,
  );

  const attach = gestures({
    viewport,
    pansOnly: () => spaceHeld || looksOnly,
    grab: (at, shift) => actions.grab(at, shift),
    click: (at, shift) => isOnSpecimen(at) && actions.click(at, shift),
    hover: (at) => {
      [pointer, attention] = [at, 'pointer'];
      actions.hover?.(looksOnly || pressed ? null : at);
    },
  });
</script>

<svelte:window
  onkeydown={(event) => event.key === ' ' && isFreeKey(event) && (spaceHeld = true)}
  onkeyup={(event) => event.key === ' ' && (spaceHeld = false)}
  onpointerdowncapture={() => (pressed = true)}
  onpointerupcapture={() => (pressed = false)}
  onblur={() => (spaceHeld = false)}
/>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it takes the digitising keys) -->
<div
  class="stage"
  class:grabs={target}
  class:pans={spaceHeld}
  role="application"
  aria-label="Specimen"
  aria-busy={loading}
  tabindex="0"
  bind:this={element}
  bind:clientWidth={width}
  bind:clientHeight={height}
  {@attach attach}
>
  <Picture {photograph} {view} {marks} />
  {#if preferences.magnifier && photograph?.ready && focus}
    <Magnifier {digitiser} {photograph} {view} centre={focus} />
  {/if}
  {#if digitiser.specimen?.scale && !loading}
    <ScaleBar perPixel={digitiser.specimen.scale / view.zoom} unit={digitiser.specimen.unit} />
  {/if}
  <div class="corner">
    <p class="readout numeric">
      {#if loading}
        <span>Loading…</span>
      {:else}
        {#if isPlaced(focus)}<span>
            {focus.map((x) => (size ? x.toFixed(1) : formatNumber(x))).join(', ')}
          </span>{/if}
        {#if size}<span>{Math.round(100 * view.zoom)}%</span>{/if}
      {/if}
    </p>
  </div>
</div>

<style>
  .stage {
    position: absolute;
    inset: 0;
    overflow: hidden;
    outline: none;
    cursor: crosshair;
    touch-action: none;
    user-select: none;
  }
  .stage:focus-visible::after {
    position: absolute;
    inset: 0;
    border: 1px solid var(--accent);
    content: '';
  }
  .grabs {
    cursor: move;
  }
  .pans {
    cursor: grab;
  }
  .stage:global([data-panning]) {
    cursor: grabbing;
  }
  /* A box and a layer of its own, so that new digits lay out and paint nothing else. */
  .corner {
    position: absolute;
    right: 8px;
    bottom: 8px;
    width: 240px;
    height: 18px;
    contain: strict;
    pointer-events: none;
    will-change: transform;
  }
  .readout {
    float: right;
    display: flex;
    gap: 12px;
    padding: 1px 8px;
    border-radius: 5px;
    background: rgb(10 14 20 / 78%);
    color: #e7eaef;
    font-size: 11px;
  }
  .readout:not(:has(span)) {
    display: none;
  }
</style>
