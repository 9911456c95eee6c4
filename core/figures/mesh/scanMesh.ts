import type { ShownMesh } from '../../common/Mesh';
import { project, type View } from './Pose';

/** What each pixel of a view shows, row by row from the top. */
export interface Scan {
  width: number;
  height: number;
  /** −∞ where there is no surface. */
  nearness: Float32Array;
  /** The position in the mesh's `triangles` of the nearest triangle; −1 where there is none. */
  triangleAt: Int32Array;
  /** x, y and nearness of every vertex. */
  projected: Float32Array;
}

function projectVertices({ positions, centre, unit }: ShownMesh, view: View): Float32Array {
  const projected = new Float32Array(positions.length);
  const origin = project(view, centre);
  [view.scale, -view.scale, 1].forEach((factor, axis) => {
    const [x, y, z] = view.camera[axis].map((value) => value * factor * unit);
    for (let at = 0; at < positions.length; at += 3) {
      projected[at + axis] =
        origin[axis] + x * positions[at] + y * positions[at + 1] + z * positions[at + 2];
    }
  });
  return projected;
}

/** Finds the nearest triangle at the middle of each pixel, with no graphics card. */
export function scanMesh(mesh: ShownMesh, view: View): Scan {
  const [width, height] = [Math.ceil(view.width), Math.ceil(view.height)];
  const projected = projectVertices(mesh, view);
  const nearness = new Float32Array(width * height).fill(-Infinity);
  const triangleAt = new Int32Array(width * height).fill(-1);
  const { triangles } = mesh;
  for (let at = 0; at < triangles.length; at += 3) {
    const a = 3 * triangles[at];
    const b = 3 * triangles[at + 1];
    const c = 3 * triangles[at + 2];
    const top = Math.max(
      0,
      Math.ceil(Math.min(projected[a + 1], projected[b + 1], projected[c + 1]) - 0.5),
    );
    const bottom = Math.min(
      height - 1,
      Math.max(projected[a + 1], projected[b + 1], projected[c + 1]) - 0.5,
    );
    if (top > bottom) continue;
    const left = Math.max(0, Math.ceil(Math.min(projected[a], projected[b], projected[c]) - 0.5));
    const right = Math.min(width - 1, Math.max(projected[a], projected[b], projected[c]) - 0.5);
    const bx = projected[b] - projected[a];
    const by = projected[b + 1] - projected[a + 1];
    const cx = projected[c] - projected[a];
    const cy = projected[c + 1] - projected[a + 1];
    const inverseArea = 1 / (bx * cy - by * cx);
    for (let y = top; y <= bottom; y++) {
      const dy = y + 0.5 - projected[a + 1];
      for (let x = left; x <= right; x++) {
        const dx = x + 0.5 - projected[a];
        const u = (dx * cy - dy * cx) * inverseArea;
        const v = (dy * bx - dx * by) * inverseArea;
        // The slack closes the pinholes that rounding would leave along shared edges.
        if (!(u >= -1e-6 && v >= -1e-6 && u + v <= 1 + 1e-6)) continue;
        const z = (1 - u - v) * projected[a + 2] + u * projected[b + 2] + v * projected[c + 2];
        if (z <= nearness[y * width + x]) continue;
        nearness[y * width + x] = z;
        triangleAt[y * width + x] = at;
      }
    }
  }
  return { width, height, nearness, triangleAt, projected };
}
