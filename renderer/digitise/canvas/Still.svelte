<!-- @component A specimen framed by its landmarks, only to be looked at. It fills its parent. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  import type { Point } from '../../../core/study/schema';
  import { extentOf, marksOf, type ShownSpecimen } from './marksOf';
  import type { Photograph } from './Photograph.svelte';
  import Picture from './Picture.svelte';
  import type { Mark } from './Mark';
  import { roomForInset } from './roomForInset';
  import { type View, viewOf } from './view';

  interface Props {
    label: string;
    photograph: Photograph | null;
    shown: ShownSpecimen;
    /** Marks to lay over the specimen's. */
    moreMarks?: (view: View) => Mark[];
    /** The side of a square to keep clear of the marks. */
    insetSide?: number;
    /** Content to lay over the picture, given the top left of that square. */
    children?: Snippet<[View, Point]>;
  }

  let { label, photograph, shown, moreMarks, insetSide, children }: Props = $props();
  let width = $state(0);
  let height = $state(0);
  const extent = $derived(extentOf(shown.specimen));
  const fitted = $derived(
    viewOf(
      extent,
      { width, height, orientation: photograph?.size?.orientation ?? 1 },
      8 + Math.min(width, height) / 10,
    ),
  );
  const { view, inset } = $derived(
    insetSide ? roomForInset(fitted, extent, insetSide) : { view: fitted, inset: [0, 0] },
  );
  const marks = $derived([...marksOf(shown, view), ...(moreMarks?.(view) ?? [])]);
</script>

<div role="group" aria-label={label} bind:clientWidth={width} bind:clientHeight={height}>
  <Picture {photograph} {view} {marks} />
  {@render children?.(view, inset)}
</div>

<style>
  div {
    position: absolute;
    inset: 0;
    overflow: hidden;
    background: var(--stage);
  }
</style>
