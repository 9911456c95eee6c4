<!-- @component A warped photograph as a figure, with its export at full resolution. -->
<script lang="ts">
  import ImageDown from '@lucide/svelte/icons/image-down';
  import type { Snippet } from 'svelte';

  import {
    type EmbeddedMorph,
    photographFigure,
    type PhotographLook,
  } from '../../core/figures/grids/photographFigure';
  import type { ApiArgs } from '../../core/workbench/Api';
  import { exportFile } from '../export/exportFile';
  import FigureFrame from '../figure/FigureFrame.svelte';
  import FitNotices from './FitNotices.svelte';

  const IMAGES = { name: 'Images', extensions: ['png', 'jpg', 'jpeg', 'tif', 'tiff', 'webp'] };

  interface Props {
    morph: EmbeddedMorph;
    look: PhotographLook;
    caption: string;
    wanted: ApiArgs<'warpedPhotograph'>;
    children?: Snippet;
  }

  let { morph, look, caption, wanted, children }: Props = $props();

  // A picture that is shown before it is decoded blinks, at every step of the slider.
  let decoded: EmbeddedMorph | null = $state.raw(null);
  $effect(() => {
    const next = morph;
    const images = [next.picture, next.cover ?? next.picture].map((src) =>
      Object.assign(new Image(), { src }),
    );
    const show = (): void => void (next === morph && (decoded = next));
    Promise.all(images.map((image) => image.decode())).then(show, show);
  });

  function exportPhotograph(): void {
    const request = { what: 'the photograph', name: look.title, filter: IMAGES };
    void exportFile(request, 'saveWarpedPhotograph', (path) => ({ path, wanted }));
  }
</script>

<FitNotices results={[morph]} ringed={look.showLandmarks} />
<FigureFrame
  title={look.title}
  drawing={photographFigure(decoded ?? morph, look)}
  {caption}
  {children}
>
  {#snippet tools()}
    <button
      class="quiet"
      title="The picture alone, {morph.width} × {morph.height} pixels"
      onclick={exportPhotograph}
    >
      <ImageDown size={15} />Export at full resolution…
    </button>
  {/snippet}
</FigureFrame>
