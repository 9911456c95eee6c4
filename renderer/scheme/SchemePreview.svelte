<!-- @component The scheme drawn on a specimen, whose landmarks can be clicked. -->
<script lang="ts">
  import { isComplete } from '../../core/study/exampleSpecimens';
  import { isPlaced } from '../../core/study/landmarks';
  import type { Mark } from '../digitise/canvas/Mark';
  import { INK, lines } from '../digitise/canvas/pens';
  import { Photographs } from '../digitise/canvas/Photograph.svelte';
  import Still from '../digitise/canvas/Still.svelte';
  import { toScreen, type View } from '../digitise/canvas/view';
  import MeshCanvas from '../mesh/digitising/MeshCanvas.svelte';
  import { selection } from '../state/selection.svelte';
  import { session } from '../state/session.svelte';

  interface Props {
    /** Those to pick out. */
    landmarks: readonly (number | null)[];
    curve: number | null;
    /** Draws the pairs in place of the links. */
    showPairs: boolean;
    pick: (landmark: number) => void;
  }

  let { landmarks, curve, showPairs, pick }: Props = $props();
  const photographs = new Photographs();
  $effect(() => () => photographs.close());

  const scheme = $derived(session.scheme);
  const specimen = $derived.by(() => {
    const candidates = selection.specimen ? [selection.specimen, ...session.specimens] : [];
    return (
      candidates.find((each) => isComplete(each, scheme)) ??
      candidates.find((each) => each.landmarks.some(isPlaced))
    );
  });
  const path = $derived(scheme.dimensions === 2 ? specimen?.image : null);
  const photograph = $derived(photographs.open(path));
  const joins = $derived(showPairs ? scheme.pairs : scheme.links);

  function joinMarks(view: View): Mark[] {
    const paths = joins.map((join) =>
      join
        .map((i) => specimen?.landmarks[i])
        .filter(isPlaced)
        .map((point) => toScreen(view, point)),
    );
    const pen = showPairs
      ? { colour: INK.suggested, dash: [5, 4] }
      : { colour: INK.placed, width: 1 };
    return [lines(paths, pen)];
  }
</script>

<div class="preview grow">
  {#if !specimen}
    <p>The scheme is drawn here once a specimen has landmarks.</p>
  {:else if scheme.dimensions === 3}
    <MeshCanvas
      {specimen}
      scheme={{ ...scheme, links: joins }}
      selected={landmarks.at(-1) ?? null}
      onselect={pick}
    />
  {:else}
    <Still
      label="Preview"
      {photograph}
      shown={{ specimen, scheme: { ...scheme, links: [] }, highlighted: landmarks, curve }}
      moreMarks={joinMarks}
    >
      {#snippet children(view)}
        {#each specimen.landmarks as point, i (i)}
          {#if isPlaced(point) && i < scheme.landmarks.length}
            {@const [x, y] = toScreen(view, point)}
            <button
              aria-label="Pick landmark {i + 1}"
              tabindex="-1"
              style:left="{x}px"
              style:top="{y}px"
              onclick={() => pick(i)}
            ></button>
          {/if}
        {/each}
      {/snippet}
    </Still>
  {/if}
</div>

<style>
  .preview {
    position: relative;
    display: grid;
    overflow: hidden;
    border-radius: var(--radius);
    background: var(--stage);
    place-items: center;
  }
  p {
    padding: 40px;
    color: #aab2bf;
    text-align: center;
  }
  button {
    position: absolute;
    width: 20px;
    height: 20px;
    min-height: 0;
    margin: -10px;
    padding: 0;
    border: none;
    border-radius: 50%;
    background: none;
  }
  button:hover {
    box-shadow: 0 0 0 2px white;
  }
</style>
