import { spreadSample } from '../../common/quantile';
import { selectRows } from '../../linalg/matrix';
import type { Boundary } from '../../spline/finiteElement/boundaryTerms';
import { asPoints } from '../warpMesh';
import { neighbourList, PointTree } from './PointTree';

const MOST_SAMPLES = 1000;
const NEIGHBOURS = 6;

/**
 * The signed distance from the tangent planes of the nearest samples. A zero boundary would draw
 * the surface out through holes and between sparse points; with this one it keeps its course.
 */
export function tangentBoundary(positions: Float64Array, normals: Float32Array): Boundary {
  const chosen = spreadSample(positions.length / 3, MOST_SAMPLES);
  const tree = new PointTree(selectRows(asPoints(positions), chosen).data);
  const found = neighbourList(NEIGHBOURS);
  return (point) => {
    const gradient = [0, 0, 0];
    let value = 0;
    for (const neighbour of tree.search(point, 0, found).indices) {
      for (let axis = 0, at = 3 * chosen[neighbour]; axis < 3; axis++, at++) {
        gradient[axis] += normals[at] / NEIGHBOURS;
        value += (normals[at] * (point[axis] - positions[at])) / NEIGHBOURS;
      }
    }
    return { value, gradient, laplacian: 0 };
  };
}
