import type { MeshIndex } from '../../../core/common/MeshIndex';
import { project, unproject, type View } from '../../../core/figures/mesh/Pose';
import { type Camera, turned } from '../../../core/figures/shapes/camera';
import type { Pixel } from '../../../core/figures/svg/markup';
import { distanceBetween } from '../../../core/study/polyline';
import type { Point } from '../../../core/study/schema';

/** As shares of the mesh's size: how closely a trace follows it, and how deep a point may be seen. */
const SAG = 0.001;
const DEPTH = 0.01;
const MOST_HALVINGS = 5;

const TILTS = [0, 1, -1, 2, -2];

/** A mesh as it is being seen, for putting points on it. */
export class Surface {
  constructor(
    readonly index: MeshIndex,
    readonly view: View,
  ) {}

  /** The place under a pixel, or `null` off the mesh. */
  at([x, y]: Pixel): Point | null {
    const hit = this.index.pick(unproject(this.view, [x, y, 0]), this.view.camera[2]);
    return hit && this.#tidy(hit);
  }

  /** A point moved by some pixels. It stays on its own part of the surface, even at an outline. */
  nudged(point: Point, right: number, up: number): Point {
    const [x, y, nearness] = project(this.view, point);
    const moved = unproject(this.view, [x + right, y - up, nearness]);
    const seen = this.at([x + right, y - up]);
    const isNear = seen && distanceBetween(seen, moved) < 4 * distanceBetween(point, moved);
    return isNear ? seen : this.#tidy(this.index.nearest(moved).point);
  }

  /** The points to put between two others, so that the line follows the surface and not a chord. */
  between(a: Point, b: Point, halvings = MOST_HALVINGS): Point[] {
    const [length, sag] = [distanceBetween(a, b), SAG * this.index.mesh.unit];
    if (halvings === 0 || length < 4 * sag) return [];
    const middle = a.map((value, axis) => (value + b[axis]) / 2);
    const [x, y] = project(this.view, middle);
    // Use the visible surface point, unless it lies far off, as when looking through a hole.
    const seen = this.at([x, y]);
    const isNear = seen && distanceBetween(seen, middle) < length / 2;
    const point = isNear ? seen : this.#tidy(this.index.nearest(middle).point);
    const [before, after] = [
      this.between(a, point, halvings - 1),
      this.between(point, b, halvings - 1),
    ];
    const isStraight = before.length + after.length === 0 && distanceBetween(point, middle) < sag;
    return isStraight ? [] : [...before, point, ...after];
  }

  /** The current camera if it sees the point well; otherwise the best view that does, if any. */
  cameraFacing(point: Point): Camera {
    const { camera } = this.view;
    const { normal } = this.index.nearest(point);
    const squareness = ([, , toward]: Camera): number =>
      Math.abs(toward.reduce((sum, value, axis) => sum + value * normal[axis], 0));
    const sees = ([, , toward]: Camera): boolean => {
      const hit = this.index.pick(point, toward) ?? point;
      const cover = toward.reduce((sum, value, axis) => sum + value * (hit[axis] - point[axis]), 0);
      return cover < DEPTH * this.index.mesh.unit;
    };
    if (sees(camera) && squareness(camera) > 0.35) return camera;
    const around = Array.from({ length: 12 }, (_, step) =>
      TILTS.map((tilt) => turned(camera, (step * Math.PI) / 6, (tilt * Math.PI) / 5)),
    );
    return (
      around
        .flat()
        .sort((a, b) => squareness(b) - squareness(a))
        .find(sees) ?? camera
    );
  }

  /** Drops the digits beyond a millionth of the mesh, which are noise and would bloat files. */
  #tidy(point: Point): Point {
    const decimals = Math.max(0, Math.min(20, Math.ceil(6 - Math.log10(this.index.mesh.unit))));
    return point.map((value) => Number(value.toFixed(decimals)));
  }
}
