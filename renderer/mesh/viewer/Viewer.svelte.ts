import {
  fitPose,
  type Pose,
  stepFrom,
  unproject,
  type View,
  viewOf,
  zoomed,
} from '../../../core/figures/mesh/Pose';
import { type Camera, turned, type Vector } from '../../../core/figures/shapes/camera';

const ZOOM_RANGE = [0.2, 2000];

/** How a 3D scene is being looked at. Until the user moves it, the whole scene fits. */
export class Viewer {
  width = $state(0);
  height = $state(0);
  /** `null` stands for the usual camera, or else the scene's widest side. */
  #camera: Camera | null = $state.raw(null);
  #moved: Pose | null = $state.raw(null);
  readonly #points: () => number[][];
  readonly #usual?: () => Camera | undefined;
  readonly #fitted: Pose = $derived.by(() =>
    fitPose(this.#points(), this.#camera ?? this.#usual?.()),
  );
  readonly pose: Pose = $derived(this.#moved ?? this.#fitted);
  readonly view: View = $derived(viewOf(this.pose, this.width || 1, this.height || 1));
  readonly magnification: number = $derived(this.#fitted.span[0] / this.pose.span[0]);

  /** `points` gives what must fit, and `usual` the camera to start from. */
  constructor(points: () => number[][], usual?: () => Camera | undefined) {
    this.#points = points;
    this.#usual = usual;
  }

  /** Shows the whole scene from a direction. */
  face(camera: Camera | null): void {
    this.#camera = camera;
    this.#moved = null;
  }

  fit(): void {
    this.face(this.#moved?.camera ?? this.#camera);
  }

  change(part: Partial<Pose>): void {
    this.#moved = { ...this.pose, ...part };
  }

  turn(rightwards: number, downwards: number): void {
    this.change({ camera: turned(this.pose.camera, rightwards, downwards) });
  }

  /** Turns the picture clockwise. */
  roll(angle: number): void {
    const { camera } = this.pose;
    const mix = (right: number, up: number): Vector => {
      const [x, y, z] = stepFrom([0, 0, 0], camera, [right, up, 0]);
      return [x, y, z];
    };
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    this.change({ camera: [mix(cos, sin), mix(-sin, cos), camera[2]] });
  }

  pan(right: number, down: number): void {
    this.change({
      centre: unproject(this.view, [this.width / 2 - right, this.height / 2 - down, 0]),
    });
  }

  zoom(factor: number, x?: number, y?: number): void {
    const wanted = Math.max(ZOOM_RANGE[0], Math.min(ZOOM_RANGE[1], factor * this.magnification));
    this.change(zoomed(this.view, wanted / this.magnification, x, y));
  }
}
