import { boundingBox, boxCentre, boxSides } from '../../common/boundingBox';
import type { ShownMesh } from '../../common/Mesh';
import { AXIS_VIEWS, type Camera, widestView } from '../shapes/camera';

const MOST_SAMPLED = 4000;
const MARGIN = 1.14;

/** How a 3D scene is turned, shifted and zoomed, whatever the size of the picture. */
export interface Pose {
  camera: Camera;
  /** The point in the middle of the picture, about which it turns. */
  centre: number[];
  /** The width and height, in the data's units, that must fit. */
  span: number[];
}

/** An orthographic view of a pose, in a picture of some size. */
export interface View extends Pose {
  width: number;
  height: number;
  /** Pixels per unit of the data. */
  scale: number;
}

/** Pixels from the top-left corner, and distance towards the viewer in the data's units. */
export type Projected = [x: number, y: number, nearness: number];

const inner = (a: readonly number[], b: readonly number[]): number =>
  a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** A point moved right, up and towards the viewer. */
export function stepFrom(
  point: readonly number[],
  camera: Camera,
  steps: readonly number[],
): number[] {
  return point.map(
    (value, axis) =>
      value +
      inner(
        steps,
        camera.map((direction) => direction[axis]),
      ),
  );
}

/** Enough of a mesh's vertices, in the data's units, to frame it by. */
export function sampleVertices({ positions, centre, unit }: ShownMesh): number[][] {
  const count = positions.length / 3;
  const length = Math.min(count, MOST_SAMPLED);
  return Array.from({ length }, (_, i) => {
    const at = 3 * Math.floor((i * count) / length);
    return centre.map((middle, axis) => middle + unit * positions[at + axis]);
  });
}

/** The pose that shows all the points: from the camera given, or else their widest side. */
export function fitPose(points: readonly number[][], given?: Camera | null): Pose {
  const matrix = { rows: points.length, columns: 3, data: Float64Array.from(points.flat()) };
  const camera = given ?? (points.length > 2 ? widestView(matrix) : AXIS_VIEWS.XY);
  if (points.length === 0) return { camera, centre: [0, 0, 0], span: [1, 1] };
  const box = boundingBox(points.flatMap((point) => camera.map((axis) => inner(axis, point))));
  const least = 0.05 * Math.max(...boxSides(box)) || 1;
  const span = boxSides(box)
    .slice(0, 2)
    .map((side) => MARGIN * Math.max(side, least));
  return { camera, centre: stepFrom([0, 0, 0], camera, boxCentre(box)), span };
}

/** The pose at the largest scale that fits a picture of this size. */
export function viewOf(pose: Pose, width: number, height: number): View {
  return { ...pose, width, height, scale: Math.min(width / pose.span[0], height / pose.span[1]) };
}

/** Where a point of the data is seen. */
export function project(
  { camera, centre, scale, width, height }: View,
  point: readonly number[],
): Projected {
  const offset = centre.map((middle, axis) => point[axis] - middle);
  const [right, up, toward] = camera.map((direction) => inner(direction, offset));
  return [width / 2 + scale * right, height / 2 - scale * up, toward];
}

/** The point of the data that is seen at a pixel and nearness. */
export function unproject(
  { camera, centre, scale, width, height }: View,
  [x, y, nearness]: Projected,
): number[] {
  return stepFrom(centre, camera, [(x - width / 2) / scale, (height / 2 - y) / scale, nearness]);
}

/** Magnifies about a pixel, which keeps what lies under it. */
export function zoomed(view: View, factor: number, x = view.width / 2, y = view.height / 2): Pose {
  const fixed = unproject(view, [x, y, 0]);
  return {
    camera: view.camera,
    centre: view.centre.map((middle, axis) => fixed[axis] + (middle - fixed[axis]) / factor),
    span: view.span.map((side) => side / factor),
  };
}
