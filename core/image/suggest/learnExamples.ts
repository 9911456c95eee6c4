import type { Point } from '../../study/schema';
import { type Appearance, appearanceOf } from './appearance';
import type { Pyramid } from './buildPyramid';
import { edgeMap } from './edgeMap';
import { type Frame, scaleFrame } from './frame';
import { localFrame } from './localFrame';
import { meanShape, poseOf } from './shapePrior';
import { cutPatch, type Patch, type Window, windowOf } from './template';

/** A finished specimen. */
export interface Example {
  image: Pyramid;
  landmarks: Point[];
  /** Which landmarks the user placed; all, if absent. The others only frame the patches. */
  placed?: readonly boolean[];
}

/** All that suggestions need from one example. It holds no photograph, so it is cheap to keep. */
export interface Lesson {
  landmarks: Point[];
  /** From the reference shape to the photograph. */
  pose: Frame;
  diagonal: number;
  appearance: Appearance;
  /** A coarse picture of the whole specimen. */
  silhouette: Patch;
  /** For each landmark, its surroundings at each level; `null` where the user did not place it. */
  patches: (Patch[] | null)[];
}

export interface ExampleModel {
  /** The shape, of radius 1, in whose plane every patch is cut. Any typical shape will do. */
  reference: Point[];
  lessons: readonly Lesson[];
}

/** Cells per shape radius at each level of patches, coarsest first. */
export const LEVELS = [16, 36, 80, 170];
export const SILHOUETTE_CELLS = 8;
/** How far beyond the landmarks, in radii, the specimen is taken to extend. */
const BORDER = 0.4;
const PATCH_RADIUS = 11;

export const PATCH_WINDOW = windowOf(PATCH_RADIUS, (u, v) => {
  const share = (u * u + v * v) / PATCH_RADIUS ** 2;
  return share > 1 ? 0 : Math.exp(-2.5 * share);
});

const DIRECTIONS = Array.from({ length: 16 }, (_, i) => [
  Math.cos((i * Math.PI) / 8),
  Math.sin((i * Math.PI) / 8),
]);

/** The cells that the whole specimen covers. */
export function silhouetteWindow(reference: Point[]): Window {
  const extents = DIRECTIONS.map(
    ([x, y]) => SILHOUETTE_CELLS * (BORDER + Math.max(...reference.map(([u, v]) => u * x + v * y))),
  );
  return windowOf(Math.ceil(Math.max(...extents)), (u, v) =>
    DIRECTIONS.every(([x, y], k) => u * x + v * y <= extents[k]) ? 1 : 0,
  );
}

/** What a window shows around the origin of `frame`, with `cells` to each of its steps. */
export function patchAt(window: Window, image: Pyramid, frame: Frame, cells: number): Patch {
  const side = 2 * window.reach + 1;
  return cutPatch(window, edgeMap(image, scaleFrame(frame, 1 / cells), side, side));
}

export function learnExample(reference: Point[], { image, landmarks, placed }: Example): Lesson {
  const pose = poseOf(reference, landmarks);
  return {
    landmarks,
    pose,
    diagonal: Math.hypot(image.width, image.height),
    appearance: appearanceOf(image),
    silhouette: patchAt(silhouetteWindow(reference), image, pose, SILHOUETTE_CELLS),
    patches: landmarks.map((_, index) => {
      if (placed && !placed[index]) return null;
      const frame = localFrame(reference, landmarks, index, pose);
      return LEVELS.map((cells) => patchAt(PATCH_WINDOW, image, frame, cells));
    }),
  };
}

export function learnExamples(examples: readonly Example[]): ExampleModel {
  const reference = meanShape(examples.map(({ landmarks }) => landmarks));
  return { reference, lessons: examples.map((example) => learnExample(reference, example)) };
}
