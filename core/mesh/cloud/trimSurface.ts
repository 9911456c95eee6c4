import { GrowingArray } from '../../common/GrowingArray';
import type { Mesh } from '../../common/Mesh';
import type { Grid } from '../../spline/finiteElement/Grid';
import type { PointTree } from './PointTree';

/** Disjoint sets of numbered things (union-find). */
export class Partition {
  readonly #parents: Int32Array;

  constructor(size: number) {
    this.#parents = Int32Array.from({ length: size }, (_, i) => i);
  }

  /** The member that stands for the whole set. */
  root(member: number): number {
    const parents = this.#parents;
    let at = member;
    while (parents[at] !== at) at = parents[at] = parents[parents[at]];
    return at;
  }

  join(a: number, b: number): void {
    this.#parents[this.root(a)] = this.root(b);
  }
}

export interface TrimOptions {
  grid: Grid;
  samples: PointTree;
  /** For each sample, how far it vouches for the surface. */
  reaches: Float64Array;
  /** A patch is kept if none of it lies farther than this beyond the samples' reach. */
  holeRadius: number;
}

/** The sets of chosen vertices that edges connect. */
function patchesOf(
  { positions, triangles }: Mesh,
  isChosen: (vertex: number) => boolean,
): Partition {
  const patches = new Partition(positions.length / 3);
  triangles.forEach((vertex, i) => {
    const next = triangles[i % 3 === 2 ? i - 2 : i + 1];
    if (isChosen(vertex) && isChosen(next)) patches.join(vertex, next);
  });
  return patches;
}

function keepVertices(mesh: Mesh, isKept: (vertex: number) => boolean): Mesh {
  const positions = new GrowingArray(Float64Array);
  const triangles = new GrowingArray(Uint32Array);
  const numbers = new Int32Array(mesh.positions.length / 3).fill(-1);
  const renumber = (vertex: number): number => {
    if (numbers[vertex] >= 0) return numbers[vertex];
    const at = 3 * vertex;
    positions.push(mesh.positions[at], mesh.positions[at + 1], mesh.positions[at + 2]);
    return (numbers[vertex] = positions.length / 3 - 1);
  };
  for (let i = 0; i < mesh.triangles.length; i += 3) {
    const [a, b, c] = mesh.triangles.subarray(i, i + 3);
    if (isKept(a) && isKept(b) && isKept(c)) triangles.push(renumber(a), renumber(b), renumber(c));
  }
  return { ...mesh, positions: positions.finish(), triangles: triangles.finish() };
}

/**
 * Cuts an iso-surface back to what the data support. It always closes, or runs on to the edge of
 * the grid; small unsupported patches are holes in the scan and stay, and large ones go.
 */
export function trimSurface(mesh: Mesh, { grid, samples, reaches, holeRadius }: TrimOptions): Mesh {
  const { origin, spacing, cells } = grid;
  const count = mesh.positions.length / 3;
  const beyond = new Float64Array(count);
  const onData = new Uint8Array(count);
  for (let vertex = 0; vertex < count; vertex++) {
    const atBoundary = cells.some((length, axis) => {
      const step = (mesh.positions[3 * vertex + axis] - origin[axis]) / spacing;
      return step < 1 || step > length - 1;
    });
    beyond[vertex] = Infinity;
    if (atBoundary) continue;
    const { index, distance } = samples.nearest(mesh.positions, 3 * vertex);
    beyond[vertex] = distance - reaches[index];
    onData[vertex] = distance < spacing ? 1 : 0;
  }

  const gaps = patchesOf(mesh, (vertex) => beyond[vertex] > 0);
  const isWide = new Uint8Array(count);
  beyond.forEach((excess, vertex) => (isWide[gaps.root(vertex)] |= excess > holeRadius ? 1 : 0));
  const isKept = (vertex: number): boolean => isWide[gaps.root(vertex)] === 0;

  const pieces = patchesOf(mesh, isKept);
  const touchesData = new Uint8Array(count);
  onData.forEach((touches, vertex) => (touchesData[pieces.root(vertex)] |= touches));
  return keepVertices(mesh, (vertex) => isKept(vertex) && touchesData[pieces.root(vertex)] === 1);
}
