import type { OnProgress } from '../../common/progress';
import type { Point } from '../../study/schema';
import type { Pyramid } from './buildPyramid';
import { edgeMap } from './edgeMap';
import {
  applyFrame,
  type Frame,
  frameScale,
  isMirrored,
  misfit,
  scaleFrame,
  turnedFrame,
} from './frame';
import { type Lesson, SILHOUETTE_CELLS, silhouetteWindow } from './learnExamples';
import { buildTemplate, matchTemplate, type Template } from './template';
import type { Teacher } from './weighExamples';

/** The cells of the silhouette that are compared: those where the examples agree best. */
const MOST_CELLS = 120;
/** How many times larger or smaller than the examples a specimen may be, and how finely to look. */
const NEARBY = { sizeRange: 1.7, sizeStep: 1.12, turns: 30 };
const EVERYWHERE = { sizeRange: 2, sizeStep: 1.18, turns: 24 };
const CANDIDATES = 6;
const MOST_UNFAMILIAR = 0.06;

/** A landmark of the mean shape, and where it is known to lie on the photograph. */
export interface Anchor {
  from: Point;
  to: Point;
}

export interface SearchOptions {
  anchor?: Anchor;
  /** Tries only turns and sizes like those of the examples, which is many times quicker. */
  nearby?: boolean;
  onProgress?: OnProgress;
}

/** A small penalty for a turn or hand that no example has. It settles ties in symmetric shapes. */
export function unfamiliarity(seen: readonly Lesson[], pose: Frame): number {
  const penalties = seen.map((example) => {
    if (isMirrored(example.pose) !== isMirrored(pose)) return 1.5;
    const turn = Math.atan2(pose.c, pose.a) - Math.atan2(example.pose.c, example.pose.a);
    return Math.min(1, 2 * (1 - Math.cos(turn)));
  });
  return MOST_UNFAMILIAR * Math.min(...penalties);
}

/** Radii to try, in pixels: the examples may share a magnification or a framing with this one. */
function radiiToTry(
  seen: readonly Lesson[],
  image: Pyramid,
  { sizeRange, sizeStep }: typeof NEARBY,
): number[] {
  const diagonal = Math.hypot(image.width, image.height);
  const likely = seen.flatMap((example) => {
    const radius = frameScale(example.pose);
    return [radius, (radius * diagonal) / example.diagonal];
  });
  const radii = [];
  const smallest = Math.max(Math.min(...likely) / sizeRange, diagonal / 28);
  const largest = Math.min(Math.max(...likely) * sizeRange, diagonal / 2.5);
  for (let radius = smallest; radius <= Math.max(largest, smallest); radius *= sizeStep) {
    radii.push(radius);
  }
  return radii;
}

/** Where the silhouette matches best at one turn and size. */
function bestPlace(
  template: Template,
  image: Pyramid,
  turn: Frame,
  anchor?: Anchor,
): { pose: Frame; score: number } {
  const radius = frameScale(turn);
  const lattice = {
    ...scaleFrame(turn, 1 / SILHOUETTE_CELLS),
    x: image.width / 2,
    y: image.height / 2,
  };
  const step = frameScale(lattice);
  // The centre of a specimen cannot lie at the very edge of its photograph.
  const [wide, high] = [image.width, image.height].map((side) =>
    Math.max(2 * step, side - 0.7 * radius),
  );
  const [cos, sin] = [turn.a, turn.c].map((value) => Math.abs(value) / radius / step);
  const [columns, rows] = [cos * wide + sin * high, sin * wide + cos * high].map(Math.round);
  const centreOf = (column: number, row: number): Point =>
    applyFrame(lattice, [column - (columns - 1) / 2, row - (rows - 1) / 2]);
  const map = edgeMap(image, lattice, columns + 2 * template.reach, rows + 2 * template.reach);
  const scores = matchTemplate(template, map, (column, row) => {
    const [x, y] = centreOf(column, row);
    return Math.abs(x - lattice.x) <= wide / 2 && Math.abs(y - lattice.y) <= high / 2;
  });
  const placeOf = (cell: number): Point => centreOf(cell % columns, Math.floor(cell / columns));
  if (anchor) {
    const [u, v] = applyFrame(turn, anchor.from);
    for (let cell = 0; cell < scores.length; cell++) {
      const [x, y] = placeOf(cell);
      scores[cell] -= ((x + u - anchor.to[0]) ** 2 + (y + v - anchor.to[1]) ** 2) / radius ** 2;
    }
  }
  let best = 0;
  for (let cell = 1; cell < scores.length; cell++) if (scores[cell] > scores[best]) best = cell;
  const [x, y] = placeOf(best);
  return { pose: { ...turn, x, y }, score: scores[best] };
}

/** The likeliest distinct poses of the specimen, over every place, size, turn and hand. */
export function searchPoses(
  reference: Point[],
  teachers: readonly Teacher[],
  image: Pyramid,
  { anchor, nearby = false, onProgress }: SearchOptions = {},
): Frame[] {
  const search = nearby ? NEARBY : EVERYWHERE;
  const seen = teachers.map(({ lesson }) => lesson);
  const template = buildTemplate(
    silhouetteWindow(reference),
    teachers.map(({ lesson, weight }) => ({ patch: lesson.silhouette, weight })),
    MOST_CELLS,
  );
  const first = Math.atan2(seen[0].pose.c, seen[0].pose.a);
  const turns = radiiToTry(seen, image, search)
    .flatMap((radius) =>
      Array.from({ length: 2 * search.turns }, (_, i) =>
        turnedFrame(first + (2 * Math.PI * i) / search.turns, radius, i >= search.turns),
      ),
    )
    .filter((turn) => !nearby || unfamiliarity(seen, turn) <= MOST_UNFAMILIAR / 4);
  const found = turns.map((turn, done) => {
    onProgress?.(done / turns.length);
    const { pose, score } = bestPlace(template, image, turn, anchor);
    return { pose, score: score - unfamiliarity(seen, turn) };
  });
  const poses: Frame[] = [];
  for (const { pose } of found.sort((a, b) => b.score - a.score)) {
    const shape = reference.map((point) => applyFrame(pose, point));
    if (poses.every((other) => misfit(other, reference, shape) > 0.15 * frameScale(pose)))
      poses.push(pose);
    if (poses.length === CANDIDATES) break;
  }
  return poses;
}
