import type { ShownMesh } from '../../common/Mesh';
import type { Matrix } from '../../linalg/matrix';
import type { Superimposition } from '../../shape/Superimposition';
import type { DeformSettings } from '../../study/settings/deform';
import type { ColourScale } from './colourScale';
import type { MeshScene } from './meshFigure';

/** A mesh on an aligned shape, with its colouring and, for a deformation, where both end up. */
export interface ShapeMesh extends Pick<Superimposition, 'points' | 'links'> {
  mesh: ShownMesh;
  shape: Matrix;
  estimated: number[];
  key?: ColourScale;
  end?: Pick<ShownMesh, 'positions' | 'normals'> & { shape: Matrix };
}

export type SceneLook = Pick<DeformSettings, 'showVectors' | 'showLinks' | 'showNumbers'> & {
  showLandmarks: boolean;
};

function between(from: ArrayLike<number>, to: ArrayLike<number>, position: number): Float32Array {
  if (position === 1 && to instanceof Float32Array) return to;
  const mixed = new Float32Array(from.length);
  for (let i = 0; i < mixed.length; i++) mixed[i] = from[i] + position * (to[i] - from[i]);
  return mixed;
}

const pointsOf = (data: Float32Array | Float64Array): number[][] =>
  Array.from({ length: data.length / 3 }, (_, i) => [...data.subarray(3 * i, 3 * i + 3)]);

/** The scene `position` of the way from the first shape to the second. */
export function shapeScene(shown: ShapeMesh, look: SceneLook, position = 1): MeshScene {
  const { mesh, shape, end, key, estimated } = shown;
  const moved = end && {
    positions: between(mesh.positions, end.positions, position),
    normals: between(mesh.normals, end.normals, position),
  };
  const scene = { mesh: { ...mesh, ...moved, colours: key?.colours ?? mesh.colours }, key };
  if (!look.showLandmarks) return scene;
  const at = pointsOf(end ? between(shape.data, end.shape.data, position) : shape.data);
  return {
    ...scene,
    landmarks: { at, styles: shown.points, numbered: look.showNumbers, estimated },
    links: look.showLinks ? shown.links : [],
    tails: end && look.showVectors ? pointsOf(shape.data) : undefined,
  };
}
