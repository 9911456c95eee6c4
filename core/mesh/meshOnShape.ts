import type { Mesh } from '../common/Mesh';
import type { OnProgress } from '../common/progress';
import type { Matrix } from '../linalg/matrix';
import { configurationOf } from '../shape/chosenShape';
import type { Superimposition } from '../shape/Superimposition';
import { prepareMergedSpline } from '../spline/mergeCoincident';
import type { Specimen, Study } from '../study/schema';
import { meshSource } from './meshSource';
import { warpMesh } from './warpMesh';

export interface MeshInput {
  study: Study;
  superimposition: Superimposition;
  /** Gives a specimen's mesh in the coordinates of its landmarks. */
  specimenMesh: (specimen: Specimen) => Promise<{ mesh: Mesh; warnings: string[] }>;
  /** The key of the specimen whose mesh is used; by default the nearest to the shape. */
  source?: string | null;
  onProgress?: OnProgress;
}

export interface MeshOnShape {
  specimen: Specimen;
  /** In the space of the aligned shapes. */
  mesh: Mesh;
  warnings: string[];
}

/** A specimen's mesh, warped by the thin-plate spline until its landmarks have the given shape. */
export async function meshOnShape(input: MeshInput, shape: Matrix): Promise<MeshOnShape> {
  const { study, superimposition, source, onProgress } = input;
  const specimen = meshSource(study, superimposition, shape, source);
  const { mesh, warnings } = await input.specimenMesh(specimen);
  const labels = superimposition.points.map(({ label }) => label);
  const spline = prepareMergedSpline(configurationOf(superimposition, specimen.key), {
    method: 'auto',
    labels,
  }).fit(shape);
  return {
    specimen,
    mesh: warpMesh(mesh, spline, onProgress),
    warnings: [...warnings, ...spline.warnings],
  };
}
