import { sampleVertices } from '../../../core/figures/mesh/Pose';
import type { ShapeMesh } from '../../../core/figures/mesh/shapeScene';
import { widestView } from '../../../core/figures/shapes/camera';
import type { Colouring } from '../../../core/report/shapeMeshes';
import { session } from '../../state/session.svelte';
import { Viewer } from '../viewer/Viewer.svelte';

/** How Deform and Warps show a study that has meshes. None of it is saved. */
class MeshDisplay {
  wanted = $state(true);
  colouring: Colouring = $state('displacement');
  showLandmarks = $state(true);
  #chosen: { study: string | null; key: string | null } = $state.raw({ study: null, key: null });

  readonly withMeshes = $derived(
    session.scheme.dimensions === 3 ? session.specimens.filter(({ mesh }) => mesh !== null) : [],
  );
  /** Whether a mesh stands in place of the grid. */
  readonly shown = $derived(this.wanted && this.withMeshes.length > 0);
  /** The key of the specimen whose mesh is warped; `null` for the nearest to the first shape. */
  readonly source = $derived.by(() => {
    const { study, key } = this.#chosen;
    return study === session.id && this.withMeshes.some((each) => each.key === key) ? key : null;
  });

  chooseSource(key: string | null): void {
    this.#chosen = { study: session.id, key };
  }
}

export const meshDisplay = new MeshDisplay();

/** A viewer in which both ends of a deformation fit, seen from the first shape's widest side. */
export function shapeViewer(shown: () => ShapeMesh | undefined): Viewer {
  const points = (): number[][] => {
    const { mesh, end } = shown() ?? {};
    return mesh ? [mesh, { ...mesh, ...end }].flatMap(sampleVertices) : [];
  };
  return new Viewer(points, () => {
    const shape = shown()?.shape;
    return shape && widestView(shape);
  });
}
