import { BufferAttribute, BufferGeometry, DoubleSide, Ray, Vector3 } from 'three';
import { MeshBVH, type SerializedBVH } from 'three-mesh-bvh';

import type { ShownMesh } from './Mesh';

/** A mesh with its search tree, as plain data. */
export interface SearchableMesh extends ShownMesh {
  tree: SerializedBVH;
}

/** Finds places on a mesh quickly. It loads three.js, so import it only when it is needed. */
export class MeshIndex {
  /** The mesh, with its triangles in the order that the tree needs. */
  readonly mesh: SearchableMesh;
  readonly #tree: MeshBVH;

  /** Builds the tree, unless the mesh comes with it. */
  constructor(mesh: ShownMesh | SearchableMesh) {
    const triangles = 'tree' in mesh ? mesh.triangles : mesh.triangles.slice();
    const geometry = new BufferGeometry()
      .setAttribute('position', new BufferAttribute(mesh.positions, 3))
      .setIndex(new BufferAttribute(triangles, 1));
    this.#tree =
      'tree' in mesh
        ? MeshBVH.deserialize(mesh.tree, geometry, { setIndex: false })
        : new MeshBVH(geometry, { targetLeafSize: 24, verbose: false });
    this.mesh = {
      ...mesh,
      triangles,
      tree: MeshBVH.serialize(this.#tree, { cloneBuffers: false }),
    };
  }

  /** The nearest place on any triangle. The distance may be infinite if none is within `reach`. */
  nearest(
    point: ArrayLike<number>,
    reach = Infinity,
  ): { point: number[]; distance: number; normal: number[] } {
    const { unit, normals, triangles } = this.mesh;
    const hit = this.#tree.closestPointToPoint(this.#local(point), undefined, 0, reach / unit);
    if (!hit) return { point: Array.from(point), distance: Infinity, normal: [0, 0, 1] };
    const at = 3 * triangles[3 * hit.faceIndex];
    const normal = [normals[at], normals[at + 1], normals[at + 2]];
    return { point: this.#global(hit.point), distance: hit.distance * unit, normal };
  }

  /** What someone far off in the direction `toward`, a unit vector, sees in line with a point. */
  pick(point: ArrayLike<number>, toward: readonly number[]): number[] | null {
    const [origin, back] = [this.#local(point), new Vector3().fromArray(toward)];
    origin.addScaledVector(back, 1 - origin.dot(back));
    const hit = this.#tree.raycastFirst(new Ray(origin, back.negate()), DoubleSide);
    return hit ? this.#global(hit.point) : null;
  }

  #local(point: ArrayLike<number>): Vector3 {
    const { centre, unit } = this.mesh;
    return new Vector3().fromArray(centre.map((middle, axis) => (point[axis] - middle) / unit));
  }

  #global(local: Vector3): number[] {
    return local.toArray().map((value, axis) => this.mesh.centre[axis] + value * this.mesh.unit);
  }
}
