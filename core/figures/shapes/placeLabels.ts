import { least } from 'd3';

import { type Box, FONT_SIZE, textWidth } from '../Figure';
import type { Pixel } from '../svg/markup';

/** In order of preference. */
const SIDES = [
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
];
const MARK_RADIUS = 4;
const HEIGHT = FONT_SIZE - 1;
/** Among more points than this no side is free, and looking for one is slow. */
const MOST_POINTS = 300;

function overlap(a: Box, b: Box): number {
  const across = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x);
  const down = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y);
  return Math.max(0, across) * Math.max(0, down);
}

/** A box for each point's label, on the side where it covers least of the points and other labels. */
export function placeLabels(
  pixels: readonly Pixel[],
  labels: readonly (string | null)[],
): (Box | null)[] {
  const [width, height] = [2 * MARK_RADIUS, 2 * MARK_RADIUS];
  const marks = pixels.map(([x, y]) => ({ x: x - width / 2, y: y - height / 2, width, height }));
  const boxes: (Box | null)[] = labels.map(() => null);
  const place = (label: string | null, i: number): void => {
    if (label === null) return;
    const size = { width: textWidth(label) + 2, height: HEIGHT };
    const sides = SIDES.map(([right, down]) => {
      const gap = MARK_RADIUS + (right && down ? 1 : 3);
      const x = pixels[i][0] + right * gap + ((right - 1) * size.width) / 2;
      return { ...size, x, y: pixels[i][1] + down * gap + ((down - 1) * size.height) / 2 };
    });
    boxes[i] = sides[0];
    if (pixels.length > MOST_POINTS) return;
    const [across, down] = [size.width + MARK_RADIUS + 3, size.height + MARK_RADIUS + 3];
    const [x, y] = pixels[i];
    const reach = { x: x - across, y: y - down, width: 2 * across, height: 2 * down };
    const isNear = (box: Box | null): box is Box =>
      box !== null && box !== sides[0] && overlap(reach, box) > 0;
    const near = [...marks.filter(isNear), ...boxes.filter(isNear)];
    const covered = (side: Box): number => near.reduce((sum, box) => sum + overlap(side, box), 0);
    boxes[i] = least(sides, covered) ?? sides[0];
  };
  labels.forEach(place);
  // The first labels were placed without knowing of the later ones.
  labels.forEach(place);
  return boxes;
}
