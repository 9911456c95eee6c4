<!-- @component A close-up of one point, in whichever top corner the pointer is not. -->
<script lang="ts">
  import type { Point } from '../../../core/study/schema';
  import type { Digitiser } from '../digitiser.svelte';
  import { workMarks } from '../tools/tools';
  import { cross, INK } from './pens';
  import type { Photograph } from './Photograph.svelte';
  import Picture from './Picture.svelte';
  import { toScreen, type View } from './view';

  const SIDE = 148;
  const POWER = 4;

  interface Props {
    digitiser: Digitiser;
    photograph: Photograph;
    view: View;
    centre: Point;
  }

  let { digitiser, photograph, view, centre }: Props = $props();
  const closeUp = $derived({
    ...view,
    centre,
    zoom: Math.max(POWER * view.zoom, 1),
    width: SIDE,
    height: SIDE,
  });
  const inTheWay = $derived.by(() => {
    const [x, y] = toScreen(view, centre);
    return x > view.width - SIDE - 50 && y < SIDE + 50;
  });
  const marks = $derived([
    ...workMarks(digitiser, closeUp),
    cross([SIDE / 2, SIDE / 2], [3, 16], { colour: INK.selected, width: 1 }),
  ]);
</script>

<div
  role="img"
  aria-label="Magnifier"
  class:left={inTheWay}
  style:width="{SIDE}px"
  style:height="{SIDE}px"
>
  <span><Picture {photograph} view={closeUp} {marks} /></span>
</div>

<style>
  div {
    position: absolute;
    top: 10px;
    right: 10px;
    overflow: hidden;
    border-radius: var(--radius-large);
    background: var(--stage);
    box-shadow:
      0 0 0 1.5px rgb(255 255 255 / 85%),
      0 4px 14px rgb(0 0 0 / 45%);
    pointer-events: none;
  }
  /* A layer of its own, or each move would paint the shadow and the photograph beneath again. */
  span {
    position: absolute;
    inset: 0;
    will-change: transform;
  }
  .left {
    right: auto;
    left: 10px;
  }
</style>
