<!-- @component A 3D specimen on its mesh, where it has one, for digitising or as the guide. -->
<script lang="ts">
  import { untrack } from 'svelte';

  import { sampleVertices } from '../../../core/figures/mesh/Pose';
  import { isPlaced } from '../../../core/study/landmarks';
  import type { Point, Scheme, Specimen } from '../../../core/study/schema';
  import { sight } from '../viewer/sight.svelte';
  import { Viewer } from '../viewer/Viewer.svelte';
  import CanvasFooter from './CanvasFooter.svelte';
  import MeshStage from './MeshStage.svelte';
  import { specimenMarks, type Tracing } from './specimenMarks';
  import { SpecimenMesh } from './SpecimenMesh.svelte';
  import { Surface } from './Surface';
  import { landmarkTool, traceTool } from './surfaceTools';

  const RADIANS_PER_NUDGE = Math.PI / 90;
  const SMALL_WIDTH = 320;

  interface Props {
    specimen: Specimen;
    scheme: Scheme;
    selected: number | null;
    /** The guide, which turns to face the selected landmark. */
    readonly?: boolean;
    marks?: boolean;
    tracing?: Tracing | null;
    /** The mesh that is likely to be wanted next. */
    upcoming?: string | null;
    onplace?: (point: Point) => void;
    onselect?: (index: number) => void;
    onmove?: (index: number, point: Point) => void;
    ontrace?: (trace: Point[], handle: number) => void;
    onhandle?: (handle: number) => void;
  }

  let {
    specimen,
    scheme,
    selected,
    readonly = false,
    marks = true,
    tracing = null,
    upcoming = null,
    ...on
  }: Props = $props();
  let draft: Partial<Specimen> | null = $state.raw(null);
  let astray = $state(false);

  const loaded = new SpecimenMesh(
    () => specimen,
    () => upcoming,
  );
  const key = $derived(specimen.key);
  const mesh = $derived(loaded.index?.mesh ?? null);
  const vertices = $derived(mesh ? sampleVertices(mesh) : []);
  const viewer = new Viewer(() =>
    mesh && !astray
      ? vertices
      : [...vertices, ...[...specimen.landmarks, ...specimen.curves.flat()].filter(isPlaced)],
  );
  const isSeen = sight(
    () => mesh,
    () => viewer.view,
  );
  const surface = $derived(loaded.index && new Surface(loaded.index, viewer.view));
  const trace = $derived((specimen.curves[tracing?.curve ?? -1] ?? []).filter(isPlaced));

  const tool = $derived.by(() => {
    const seen = { view: viewer.view, isSeen: isSeen(), surface };
    if (readonly || !marks) return undefined;
    if (!tracing) {
      return landmarkTool(specimen.landmarks, seen, {
        place: on.onplace,
        select: on.onselect,
        move: on.onmove,
        preview: (landmarks) => (draft = landmarks && { landmarks }),
      });
    }
    if (tracing.curve >= scheme.curves.length) return undefined;
    const curvesWith = (own: Point[]): Specimen['curves'] =>
      scheme.curves.map((_, i) => (i === tracing?.curve ? own : (specimen.curves[i] ?? [])));
    return traceTool(trace, seen, {
      select: on.onhandle,
      retrace: on.ontrace,
      preview: (own) => (draft = own && { curves: curvesWith(own) }),
    });
  });

  $effect.pre(() => {
    void [key, astray];
    untrack(() => viewer.fit());
  });
  $effect(() => {
    if (readonly && selected !== null && mesh) untrack(() => reveal(selected));
  });

  export const fit = (): void => viewer.fit();
  export const zoom = (factor: number): void => viewer.zoom(factor);
  export const clickMiddle = (): void => tool?.click([viewer.width / 2, viewer.height / 2], true);

  /** Moves the point in hand by some pixels or, when there is none, turns the view. */
  export function nudge(right: number, up: number): void {
    const index = tracing ? tracing.handle : selected;
    const point = index === null ? null : (tracing ? trace : specimen.landmarks)[index];
    if (index === null || !isPlaced(point) || !surface || !marks) {
      return viewer.turn(RADIANS_PER_NUDGE * right, -RADIANS_PER_NUDGE * up);
    }
    const moved = surface.nudged(point, right, up);
    if (tracing)
      on.ontrace?.(
        trace.map((each, i) => (i === index ? moved : each)),
        index,
      );
    else on.onmove?.(index, moved);
  }

  /** Turns to a landmark that is hidden, and goes to it if the view is magnified. */
  export function reveal(index: number): void {
    const point = specimen.landmarks[index];
    if (!isPlaced(point)) return;
    const camera = surface?.cameraFacing(point) ?? viewer.pose.camera;
    if (viewer.magnification > 1.5) viewer.change({ camera, centre: point });
    else if (camera !== viewer.pose.camera) viewer.face(camera);
  }

  /** A magnified view turns about the surface in its middle, so that this stays in sight. */
  function pivot(): void {
    const middle = viewer.magnification > 1.5 && surface?.at([viewer.width / 2, viewer.height / 2]);
    if (middle) viewer.change({ centre: middle });
  }
</script>

<MeshStage
  aria-label={readonly ? 'Guide' : 'Specimen in three dimensions'}
  loading={loaded.loading.pending}
  style={surface && on.onplace && tool ? 'cursor: crosshair' : undefined}
  {viewer}
  {mesh}
  {tool}
  marks={marks &&
    specimenMarks(
      {
        specimen: { ...specimen, ...draft },
        scheme,
        selected,
        tracing,
        small: viewer.width < SMALL_WIDTH,
      },
      viewer.view,
      isSeen(),
    )}
  onpointerdown={pivot}
/>
{#if on.onplace}<CanvasFooter {specimen} {scheme} {loaded} {viewer} bind:astray />{/if}
