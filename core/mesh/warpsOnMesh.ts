import { InputError } from '../common/InputError';
import { counted } from '../common/words';
import { rowOf } from '../linalg/matrix';
import { chosenShape, type ChosenShape } from '../shape/chosenShape';
import { warpGrid } from '../shape/deformation/warpSurfaces';
import type { DeformSettings } from '../study/settings/deform';
import { type MeshInput, meshOnShape, type MeshOnShape } from './meshOnShape';
import { inBlocks } from './warpMesh';

export interface WarpsOnMesh extends MeshOnShape {
  from: ChosenShape;
  /** `heights` holds, at each vertex, the spline through the warp's values at the landmarks. */
  warps: { number: number; eigenvalue: number; heights: Float32Array }[];
}

/** Some principal warps, numbered from 1, of the settings' first shape, over a mesh of that shape. */
export async function warpsOnMesh(
  input: MeshInput,
  settings: DeformSettings,
  numbers: number[],
): Promise<WarpsOnMesh> {
  const { superimposition, onProgress } = input;
  const from = chosenShape(superimposition, settings.from);
  const { spline } = warpGrid(superimposition, from.shape, settings);
  const { eigenvalues, vectors } = spline.principalWarps(Math.max(...numbers));
  const found = numbers.filter((number) => number <= eigenvalues.length);
  if (found.length === 0) {
    throw new InputError(`This shape has ${counted(eigenvalues.length, 'principal warp')}.`);
  }
  const base = await meshOnShape(
    { ...input, onProgress: (share) => onProgress?.(share / 2) },
    from.shape,
  );
  const warps = found.map((number, i) => {
    // Fits the warp's displacements, so that the colour is zero wherever the warp moves nothing.
    const pattern = spline.fit({
      rows: vectors.columns,
      columns: 1,
      data: rowOf(vectors, number - 1),
    });
    const heights = inBlocks(
      base.mesh.positions,
      1,
      (points) => pattern.map(points).data,
      (share) => onProgress?.(0.5 + (i + share) / (2 * found.length)),
    );
    return { number, eigenvalue: eigenvalues[number - 1], heights: new Float32Array(heights) };
  });
  return { ...base, from, warps };
}
