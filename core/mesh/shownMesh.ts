import { boundingBox, boxCentre, boxDiagonal } from '../common/boundingBox';
import type { Mesh, ShownMesh } from '../common/Mesh';
import { vertexNormals } from '../common/vertexNormals';

export type Frame = Pick<ShownMesh, 'centre' | 'unit'>;

/** The middle and the diagonal of a mesh's box. */
function frameOf({ positions }: Mesh): Frame {
  const box = boundingBox(positions);
  return { centre: boxCentre(box), unit: boxDiagonal(box) || 1 };
}

/** A mesh relative to a frame, in which single precision holds it well wherever it lies. */
export function shownMesh(mesh: Mesh, { centre, unit }: Frame = frameOf(mesh)): ShownMesh {
  const positions = new Float32Array(mesh.positions.length);
  for (let i = 0; i < positions.length; i++)
    positions[i] = (mesh.positions[i] - centre[i % 3]) / unit;
  const { triangles, colours } = mesh;
  return {
    positions,
    triangles,
    normals: vertexNormals(positions, triangles),
    colours,
    centre,
    unit,
  };
}
