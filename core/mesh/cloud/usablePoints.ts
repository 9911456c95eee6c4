import { boundingBox, boxDiagonal } from '../../common/boundingBox';
import { InputError } from '../../common/InputError';
import type { Mesh } from '../../common/Mesh';
import { quantiles, spreadSample } from '../../common/quantile';
import { vertexNormals } from '../../common/vertexNormals';
import { counted } from '../../common/words';

export interface Cloud {
  positions: Float64Array;
  normals: Float32Array | null;
}

const FEWEST_POINTS = 20;
const SAMPLE_SIZE = 20_000;

/** Whether a point lies within the cloud's own size of the box that holds nearly all of it. */
function reachTest(positions: Float64Array): (at: number) => boolean {
  const sample = spreadSample(positions.length / 3, SAMPLE_SIZE);
  const ranges = [0, 1, 2].map((axis) => {
    const values = Float64Array.from(sample, (i) => positions[3 * i + axis]);
    return quantiles(values.filter(Number.isFinite), 0.01, 0.99);
  });
  const reach = Math.max(...ranges.map(([low, high]) => high - low));
  const within = (at: number, axis: number): boolean =>
    positions[at + axis] >= ranges[axis][0] - reach &&
    positions[at + axis] <= ranges[axis][1] + reach;
  return (at) => within(at, 0) && within(at, 1) && within(at, 2);
}

/** The cloud without absent points, and without far strays, which would take up most of the grid. */
export function usablePoints(mesh: Mesh): Cloud & { warnings: string[] } {
  const hasFaces = mesh.triangles.length > 0;
  const given = mesh.normals ?? (hasFaces ? vertexNormals(mesh.positions, mesh.triangles) : null);
  const isWithinReach = reachTest(mesh.positions);
  const kept = new Uint8Array(mesh.positions.length / 3);
  let [absent, strays] = [0, 0];
  for (let at = 0; at < mesh.positions.length; at += 3) {
    if (isWithinReach(at)) kept[at / 3] = 1;
    else if (Number.isNaN(mesh.positions[at] + mesh.positions[at + 1] + mesh.positions[at + 2]))
      absent++;
    else strays++;
  }
  const isKept = (_: number, i: number): boolean => kept[Math.floor(i / 3)] === 1;
  const isWhole = absent + strays === 0;
  const positions = isWhole ? mesh.positions : mesh.positions.filter(isKept);
  if (positions.length < 3 * FEWEST_POINTS) {
    const found = counted(positions.length / 3, 'usable point');
    throw new InputError(`The cloud has ${found}; a surface needs at least ${FEWEST_POINTS}.`);
  }
  if (boxDiagonal(boundingBox(positions)) === 0) {
    throw new InputError('The points all lie at one place, so they describe no surface.');
  }
  const warnings: string[] = [];
  if (absent > 0) warnings.push(`Left out ${counted(absent, 'point')} with a missing coordinate.`);
  if (strays > 0) warnings.push(`Left out ${counted(strays, 'stray point')} far from the rest.`);
  return { positions, normals: isWhole ? given : (given?.filter(isKept) ?? null), warnings };
}
