<!--
@component Lies over a plot. It rings the selected specimens, and selects by a click or a lasso;
with Shift or Ctrl it adds to the selection.
-->
<script lang="ts">
  import type { Attachment } from 'svelte/attachments';

  import type { SpecimenPlaces } from '../../core/figures/Figure';
  import { pickedBy } from '../../core/figures/plots/specimenMarks';
  import { pathThrough, type Pixel } from '../../core/figures/svg/markup';
  import { selection } from '../state/selection.svelte';

  let { plot }: { plot: SpecimenPlaces } = $props();
  let lasso: Pixel[] = $state.raw([]);

  const rings = $derived.by(() => {
    const chosen = selection.chosenKeys;
    const radius = chosen.size > 1 ? 6.5 : 8;
    const circle = `m${-radius} 0a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`;
    const centres = plot.keys.flatMap((key, row) => (chosen.has(key) ? [plot.at(row)] : []));
    return [...new Set(centres.map(([x, y]) => `M${x.toFixed(1)} ${y.toFixed(1)}${circle}`))];
  });

  function finish(path: Pixel[], adding: boolean): void {
    const { keys, isLasso } = pickedBy(path, plot);
    // One specimen is always current, so only a selection of several is extended.
    const kept = adding && selection.chosen.length > 1 ? selection.chosenKeys : [];
    if (isLasso) selection.choose([...new Set([...kept, ...keys])]);
    else if (keys.length > 0 && adding) selection.toggle(keys[0]);
    else if (keys.length > 0) selection.key = keys[0];
  }

  // Listens on the canvas so markers keep their tooltips, and captures so a lasso does not rotate.
  const picking: Attachment<SVGElement> = ({ parentElement: canvas }) => {
    if (!canvas) return undefined;
    const pixelOf = ({ clientX, clientY }: PointerEvent): Pixel => {
      const { left, top } = canvas.getBoundingClientRect();
      return [clientX - left, clientY - top];
    };
    const press = (event: PointerEvent): void => {
      const [x, y] = pixelOf(event);
      const { box } = plot;
      const isInside =
        x >= box.x && x <= box.x + box.width && y >= box.y && y <= box.y + box.height;
      if (event.button !== 0 || !isInside) return;
      event.stopImmediatePropagation();
      lasso = [[x, y]];
    };
    const drag = (event: PointerEvent): void => {
      if (lasso.length > 0) lasso = [...lasso, pixelOf(event)];
    };
    const release = ({ type, shiftKey, ctrlKey, metaKey }: PointerEvent): void => {
      if (lasso.length > 0 && type === 'pointerup') finish(lasso, shiftKey || ctrlKey || metaKey);
      lasso = [];
    };
    const listening = new AbortController();
    const { signal } = listening;
    canvas.addEventListener('pointerdown', press, { signal, capture: true });
    window.addEventListener('pointermove', drag, { signal });
    window.addEventListener('pointerup', release, { signal });
    window.addEventListener('pointercancel', release, { signal });
    return () => listening.abort();
  };
</script>

<svg aria-hidden="true" {@attach picking}>
  <path class="rings" d={rings.join('')} />
  {#if lasso.length > 1}<path class="lasso" d={pathThrough(lasso, true)} />{/if}
</svg>

<style>
  svg {
    width: 100%;
    height: 100%;
    pointer-events: none;
  }
  .rings {
    fill: none;
    stroke: var(--ink);
    stroke-width: 1.3;
  }
  .lasso {
    fill: var(--accent);
    fill-opacity: 0.08;
    stroke: var(--accent);
    stroke-dasharray: 4 3;
  }
</style>
