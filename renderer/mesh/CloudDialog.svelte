<!-- @component Fits a surface to a point cloud, and closes with the path at which it was saved. -->
<script lang="ts">
  import { fileNameOf } from '../../core/common/fileNames';
  import { MESH_FORMATS } from '../../core/common/Mesh';
  import { SURFACE_CELLS } from '../../core/common/splineChoices';
  import { counted, formatNumber, formatPercent } from '../../core/common/words';
  import { sampleVertices } from '../../core/figures/mesh/Pose';
  import { meshName } from '../../core/study/matchMeshes';
  import { chooseSavePath } from '../files/chooseFiles';
  import Checkbox from '../kit/Checkbox.svelte';
  import Dialog from '../kit/Dialog.svelte';
  import Measures from '../kit/Measures.svelte';
  import Notice from '../kit/Notice.svelte';
  import Result from '../kit/Result.svelte';
  import Slider from '../kit/Slider.svelte';
  import type { DialogProps } from '../state/dialogs.svelte';
  import { perform } from '../state/perform.svelte';
  import { query } from '../state/query.svelte';
  import MeshFrame from './shapes/MeshFrame.svelte';
  import { Viewer } from './viewer/Viewer.svelte';

  const NORMALS = {
    given: 'The file’s normals were used.',
    reoriented: 'The file’s normals were turned to agree.',
    estimated: 'Normals were estimated.',
  };

  let { path, close }: { path: string } & DialogProps<string> = $props();
  let cells: number = $state(SURFACE_CELLS.usual);
  /** The power of ten by which the default smoothing is multiplied. */
  let power = $state(0);
  let crossValidate = $state(false);
  let showPoints = $state(true);

  const asked = $derived({
    path,
    cells,
    smoothing: crossValidate ? ('auto' as const) : 10 ** power,
  });
  const fit = query('fitCloud', () => asked, { dependsOn: () => [] });
  const viewer = new Viewer(() => (fit.value ? sampleVertices(fit.value.shown) : []));

  async function save(): Promise<void> {
    const filter = { name: 'Mesh', extensions: [...MESH_FORMATS] };
    const out = await chooseSavePath('Save the surface', `${meshName(path)} surface`, filter);
    const wording = { doing: 'Saving the surface', failed: 'Could not save the surface' };
    if (out !== undefined && (await perform('saveSurface', { asked, out }, wording))) close(out);
  }
</script>

<Dialog title="Surface from point cloud" close={() => close()} width={1000} height={640}>
  <div class="layout grow">
    <Result query={fit} title="No surface could be made">
      {#snippet children({ shown, sample, distances, warnings })}
        {#each warnings as warning (warning)}<Notice kind="warning">{warning}</Notice>{/each}
        <MeshFrame
          title={fileNameOf(path)}
          scene={{ mesh: shown, dots: showPoints ? sample : [] }}
          {viewer}
          caption="Distances run from the points to the surface, in the cloud’s own units."
        >
          <Measures
            measures={[
              { label: 'Median distance', value: formatNumber(distances.median, 3) },
              { label: '95% within', value: formatNumber(distances.percentile95, 3) },
              { label: 'Largest', value: formatNumber(distances.largest, 3) },
              { label: 'Within one cell', value: formatPercent(distances.withinCell) },
            ]}
          />
        </MeshFrame>
      {/snippet}
    </Result>
    <div class="stack">
      <Slider
        label="Resolution"
        value={cells}
        min={16}
        max={SURFACE_CELLS.most}
        step={8}
        format={(value) => `${value} cells`}
        onchange={(value) => (cells = value)}
      />
      <p class="hint">
        More cells keep finer detail. Twice as many take ten to twenty times as long.
      </p>
      <Slider
        label="Smoothing"
        value={power}
        min={-1}
        max={3}
        step={0.5}
        disabled={crossValidate}
        format={(value) => (value === 0 ? 'usual' : `×${Number((10 ** value).toPrecision(1))}`)}
        onchange={(value) => (power = value)}
      />
      <Checkbox
        label="Choose by cross-validation"
        checked={crossValidate}
        onchange={(value) => (crossValidate = value)}
      />
      <p class="hint">More smoothing irons out noise, and then real detail too.</p>
      <Checkbox
        label="Show the points"
        checked={showPoints}
        onchange={(value) => (showPoints = value)}
      />
      {#if fit.value && !fit.pending}
        {@const { points, shown, cellSize, alpha, iterations, normals } = fit.value}
        <p class="hint numeric" role="status">
          {counted(points, 'point')} gave {counted(shown.triangles.length / 3, 'triangle')}, with
          cells of side
          {formatNumber(cellSize, 3)} and α = {formatNumber(alpha, 2)}, in {counted(
            iterations,
            'iteration',
          )}. {NORMALS[normals]}
        </p>
      {/if}
    </div>
  </div>
  {#snippet actions()}
    <button onclick={() => close()}>Discard</button>
    <button class="primary" disabled={!fit.value || fit.pending} onclick={save}>
      Save and digitise…
    </button>
  {/snippet}
</Dialog>

<style>
  .layout {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) 220px;
    gap: 18px;
  }
</style>
