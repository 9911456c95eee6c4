<script lang="ts" module>
  type Format = 'svg' | 'png' | 'tiff';

  // Remembered between exports, since a paper's figures share them.
  const choice: { format: Format; millimetres: number; dpi: number } = $state({
    format: 'svg',
    millimetres: 170,
    dpi: 300,
  });
</script>

<script lang="ts">
  import { untrack } from 'svelte';

  import { titleWithin } from '../../core/common/words';
  import { atPrintSize } from '../../core/figures/atPrintSize';
  import { type Drawing, withSubsetNote } from '../../core/figures/Figure';
  import type { Camera } from '../../core/figures/shapes/camera';
  import Dialog from '../kit/Dialog.svelte';
  import NumberField from '../kit/NumberField.svelte';
  import Segmented from '../kit/Segmented.svelte';
  import { type DialogProps, showError } from '../state/dialogs.svelte';
  import { exportFile } from './exportFile';
  import { rasterise, svgUrl } from './rasterise';

  const MOST_PIXELS = 100e6;
  const FORMATS: { value: Format; label: string }[] = [
    { value: 'svg', label: 'SVG' },
    { value: 'png', label: 'PNG' },
    { value: 'tiff', label: 'TIFF' },
  ];

  interface Props extends DialogProps {
    title: string;
    drawing: Drawing;
    subset: string | null;
    camera: Camera | null;
    /** Height over width, as on screen. */
    aspect: number;
  }

  let { title, drawing, subset, camera, aspect: shownAspect, close }: Props = $props();
  let aspect = $state(untrack(() => Math.max(0.3, Math.min(1.2, shownAspect))));
  const tall = $derived(Math.round(choice.millimetres * aspect));
  const svg = $derived(
    atPrintSize(withSubsetNote(drawing, subset), {
      width: choice.millimetres,
      height: tall,
      camera,
    }),
  );
  const [width, height] = $derived(
    [choice.millimetres, tall].map((side) => Math.round((side / 25.4) * choice.dpi)),
  );
  const tooLarge = $derived(choice.format !== 'svg' && width * height > MOST_PIXELS);

  async function exportFigure(): Promise<void> {
    const { format, dpi } = choice;
    const extensions = format === 'tiff' ? ['tif', 'tiff'] : [format];
    const request = {
      what: 'the figure',
      name: titleWithin(title, subset),
      filter: { name: format.toUpperCase(), extensions },
    };
    let done;
    if (format === 'svg') done = await exportFile(request, 'saveSvg', (path) => ({ path, svg }));
    else {
      const png = await rasterise(svg, width, height);
      done = await exportFile(request, 'savePicture', (path) => ({ path, png, format, dpi }));
    }
    if (done) close();
  }
</script>

<Dialog title="Export the figure" {close} width={760}>
  <div class="layout">
    <div class="preview"><img src={svgUrl(svg)} alt="Preview of {title}" /></div>
    <div class="stack">
      <Segmented
        label="Format"
        value={choice.format}
        options={FORMATS}
        onchange={(format) => (choice.format = format)}
      />
      <NumberField
        label="Width (mm)"
        value={choice.millimetres}
        min={40}
        max={600}
        step={1}
        onchange={(value) => (choice.millimetres = value)}
      />
      <NumberField
        label="Height (mm)"
        value={tall}
        min={20}
        max={600}
        step={1}
        onchange={(value) => (aspect = value / choice.millimetres)}
      />
      {#if choice.format === 'svg'}
        <p class="hint">
          Lines stay sharp at any size, and text can be edited in a drawing program.
        </p>
      {:else}
        <NumberField
          label="Dots per inch"
          value={choice.dpi}
          min={72}
          max={1200}
          step={1}
          onchange={(dpi) => (choice.dpi = dpi)}
        />
        <p class="hint numeric">
          {width} × {height} pixels{tooLarge ? ', which passes the limit of 100 megapixels' : ''}.
        </p>
      {/if}
      <p class="hint">Journals’ columns are about 85 mm wide, and their pages 170 mm.</p>
    </div>
  </div>
  {#snippet actions()}
    <button onclick={() => close()}>Cancel</button>
    <button
      class="primary"
      disabled={tooLarge}
      onclick={() =>
        exportFigure().catch((error) => showError('Could not export the figure', error))}
    >
      Export…
    </button>
  {/snippet}
</Dialog>

<style>
  .layout {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 200px;
    gap: 18px;
    --label-width: 96px;
  }
  .preview {
    display: flex;
    align-items: center;
    justify-content: center;
    height: 380px;
    border-radius: 8px;
    background: var(--backdrop);
  }
  img {
    max-width: calc(100% - 24px);
    max-height: 356px;
    box-shadow: 0 0 0 1px var(--border);
  }
</style>
