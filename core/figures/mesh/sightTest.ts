import type { ShownMesh } from '../../common/Mesh';
import { project, type View, viewOf } from './Pose';
import { scanMesh } from './scanMesh';

/** Pixels along the longer side of the coarse picture that is tested against. */
const RESOLUTION = 260;
/** How far under the surface a point still counts as on it, as a share of the mesh's size. */
const DEPTH = 0.012;

export type SightTest = (point: readonly number[]) => boolean;

/** Tells whether a point can be seen, or is hidden by the mesh. Points on its outline are seen. */
export function sightTest(mesh: ShownMesh, view: View): SightTest {
  const shrink = RESOLUTION / Math.max(view.width, view.height);
  const coarse = viewOf(view, shrink * view.width, shrink * view.height);
  const { width, height, nearness } = scanMesh(mesh, coarse);
  return (point) => {
    const [x, y, z] = project(coarse, point);
    return [-0.5, 0.5].some((across) =>
      [-0.5, 0.5].some((down) => {
        const [column, row] = [Math.floor(x + across), Math.floor(y + down)];
        const isOutside = column < 0 || column >= width || row < 0 || row >= height;
        return isOutside || nearness[row * width + column] <= z + DEPTH * mesh.unit;
      }),
    );
  };
}
