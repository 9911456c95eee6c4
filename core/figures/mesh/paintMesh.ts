import type { ShownMesh } from '../../common/Mesh';
import type { Raster } from '../../common/Raster';
import { stepFrom, type View, viewOf } from './Pose';
import { scanMesh } from './scanMesh';

/** The lighting of every mesh, with or without WebGL: a lamp above the viewer's left shoulder. */
export const LIGHTING = { lamp: [-0.42, 0.52, 0.74], ambient: 0.24, key: 0.52, head: 0.3 };

/** For a mesh without colours of its own. */
export const BONE = [226, 219, 204];

export interface PaintOptions {
  /** Pixels of the picture for each of the view. */
  density?: number;
  /** Red, green, blue and opacity; clear by default. */
  background?: readonly number[];
}

/** A shaded orthographic projection of a mesh: for exports, reports and windows without WebGL. */
export function paintMesh(mesh: ShownMesh, view: View, options: PaintOptions = {}): Raster {
  const { density = 1, background = [0, 0, 0, 0] } = options;
  const fine = viewOf(view, density * view.width, density * view.height);
  const { width, height, triangleAt, projected } = scanMesh(mesh, fine);
  const { triangles, normals, colours } = mesh;
  const { ambient, key, head } = LIGHTING;
  const [lamp, toward] = [stepFrom([0, 0, 0], view.camera, LIGHTING.lamp), view.camera[2]];
  const data = new Uint8ClampedArray(4 * width * height);
  new Uint32Array(data.buffer).fill(new Uint32Array(Uint8Array.from(background).buffer)[0]);
  for (let pixel = 0; pixel < triangleAt.length; pixel++) {
    if (triangleAt[pixel] < 0) continue;
    const a = 3 * triangles[triangleAt[pixel]];
    const b = 3 * triangles[triangleAt[pixel] + 1];
    const c = 3 * triangles[triangleAt[pixel] + 2];
    const dx = (pixel % width) + 0.5 - projected[a];
    const dy = Math.floor(pixel / width) + 0.5 - projected[a + 1];
    const bx = projected[b] - projected[a];
    const by = projected[b + 1] - projected[a + 1];
    const cx = projected[c] - projected[a];
    const cy = projected[c + 1] - projected[a + 1];
    const u = (dx * cy - dy * cx) / (bx * cy - by * cx);
    const v = (dy * bx - dx * by) / (bx * cy - by * cx);
    const w = 1 - u - v;
    const x = w * normals[a] + u * normals[b] + v * normals[c];
    const y = w * normals[a + 1] + u * normals[b + 1] + v * normals[c + 1];
    const z = w * normals[a + 2] + u * normals[b + 2] + v * normals[c + 2];
    const facing = x * toward[0] + y * toward[1] + z * toward[2];
    // Either side of a surface is lit as if it were the outside.
    const norm = (facing < 0 ? -1 : 1) / (Math.sqrt(x * x + y * y + z * z) || 1);
    const lit = Math.max(0, norm * (x * lamp[0] + y * lamp[1] + z * lamp[2]));
    const shade = ambient + key * lit + head * norm * facing;
    for (let i = 0; i < 3; i++) {
      const colour = colours
        ? w * colours[a + i] + u * colours[b + i] + v * colours[c + i]
        : BONE[i];
      data[4 * pixel + i] = shade * colour;
    }
    data[4 * pixel + 3] = 255;
  }
  return { width, height, data: new Uint8Array(data.buffer) };
}
