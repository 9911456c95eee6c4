import type { Mesh } from '../common/Mesh';
import { addScaled, type Matrix, scaled } from '../linalg/matrix';
import { configurationOf } from '../shape/chosenShape';
import { reflect } from '../shape/configuration';
import { type FittedChange, fittedChange } from '../shape/deformation/fittedChange';
import { similarityBetween } from '../shape/procrustes/fitOnto';
import type { Superimposition } from '../shape/Superimposition';
import type { DeformSettings } from '../study/settings/deform';
import { type MeshInput, meshOnShape, type MeshOnShape } from './meshOnShape';
import { asPoints, volumeRatios, warpMesh } from './warpMesh';

/** A mesh on the first shape of a deformation, and where the deformation takes it. */
export interface MeshDeformation extends MeshOnShape, Omit<FittedChange, 'fitted'> {
  exaggeration: number;
  /** Exaggeration included. */
  warped: Mesh;
  /** How far each vertex moves, at true size, as a share of centroid size. */
  displacement: Float32Array;
  /** The ratio of volume at each vertex, exaggeration included. Zero or less is a fold. */
  volume: Float32Array;
}

/** Warps a mesh with the same spline as the deformation grid. */
export async function meshDeformation(
  input: MeshInput,
  settings: DeformSettings,
): Promise<MeshDeformation> {
  const { exaggeration } = settings;
  const third = (stage: number) => (share: number) => input.onProgress?.((stage + share) / 3);
  const { fitted, ...compared } = fittedChange(input.superimposition, settings);
  const base = await meshOnShape({ ...input, onProgress: third(0) }, compared.from.shape);
  const moves = warpMesh(base.mesh, fitted, third(1)).positions;
  const jacobians = (points: Matrix): Matrix => {
    const whole = scaled(fitted.jacobians(points), exaggeration);
    for (let at = 0; at < whole.data.length; at += 9) {
      for (let diagonal = 0; diagonal < 9; diagonal += 4) whole.data[at + diagonal] += 1;
    }
    return whole;
  };
  const positions = addScaled(asPoints(base.mesh.positions), asPoints(moves), exaggeration).data;
  return {
    ...compared,
    ...base,
    exaggeration,
    warped: { ...base.mesh, positions },
    displacement: new Float32Array(moves.length / 3).map((_, i) =>
      Math.hypot(moves[3 * i], moves[3 * i + 1], moves[3 * i + 2]),
    ),
    volume: new Float32Array(volumeRatios(base.mesh, { jacobians }, third(2))),
    warnings: [...new Set([...base.warnings, ...fitted.warnings])],
  };
}

/** The warped mesh at the place, size and handedness of the specimen that it was made from. */
export function warpedOverSpecimen(
  superimposition: Superimposition,
  result: MeshDeformation,
): Mesh {
  const { specimen, from, change, exaggeration, warped } = result;
  const shape = addScaled(from.shape, change, exaggeration);
  const points = asPoints(warped.positions.slice());
  if (specimen.mirrored) for (const { data } of [shape, points]) reflect(data, 3);
  const carry = similarityBetween(shape, configurationOf(superimposition, specimen.key));
  return { ...warped, positions: carry(points).data };
}
