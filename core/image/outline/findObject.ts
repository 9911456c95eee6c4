// Cuts the picture at a ladder of contrasts, and takes the region that looks most like a specimen.
import { quantiles } from '../../common/quantile';
import { signedArea } from '../../shape/fourier/ellipticFourier';
import type { Point } from '../../study/schema';
import { across, type Course, courseThrough, evenRing } from './followEdge';
import { type Plane, sample, type Size } from './Picture';
import {
  contourOf,
  distancesTo,
  isOnFrame,
  type Mask,
  maskOf,
  maskWhere,
  regionsOf,
  withoutHoles,
} from './regions';

/** In deviations of the background. */
const CONTRASTS = [3, 4.5, 7, 10, 15, 22, 33, 50];
/** Of the picture's area. Anything smaller is dust, unless it is clicked on. */
const SMALLEST = { found: 0.002, clicked: 0.0002 };
const REGIONS_TRIED = 4;
/** Parts count as separate where they join by less than this share of the thickest. */
const NECK = 0.45;
/** What fills this much of a rectangle is a scale or a label. An ellipse fills 0.79. */
const RECTANGULAR = 0.9;
/** Less is asked of one that touches the specimen, because the cut rounds one of its ends. */
const RECTANGULAR_LIMB = 0.8;
/** Half the width, in pixels, of the widest line that is taken off an object. */
const LINE = 2.9;
/** What has this much of its edge on the frame is the table, a ruler or a hand. */
const MOST_ON_FRAME = 0.2;
/** Below this rise in log contrast across its edge, a region is only uneven lighting. */
const FAINTEST = 0.25;

/** A region that could be the specimen. */
export interface Candidate {
  contrast: Plane;
  mask: Mask;
  contour: Point[];
  area: number;
  /** The share of its edge that lies on the frame. */
  onFrame: number;
  isRectangular: boolean;
  /** The rise in log contrast across its edge: on average, and in the weakest twentieth. */
  sharpness: number;
  weakest: number;
  /** Whether something that touched it was cut off. */
  parted: boolean;
  score: number;
}

/** The rise in log contrast from just outside a line to just inside it. */
export function edgeRise(
  contrast: Plane,
  course: Course,
  i: number,
  offset: number,
  gap: number,
): number {
  const [inner, outer] = [offset - gap, offset + gap].map((each) => {
    const [x, y] = across(course, i, each);
    return sample(contrast, x, y) + CONTRASTS[0];
  });
  return Math.log(inner / outer);
}

export function isAtFrame({ width, height }: Size, [x, y]: Point): boolean {
  return Math.min(x, y, width - 1 - x, height - 1 - y) < 0.5;
}

/** How much of the smallest rectangle around it a polygon fills. */
function rectangularity(contour: Point[]): number {
  const spanAlong = (angle: number): number => {
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    let [least, most] = [Infinity, -Infinity];
    for (const [x, y] of contour) {
      least = Math.min(least, x * cos + y * sin);
      most = Math.max(most, x * cos + y * sin);
    }
    return most - least;
  };
  const boxes = Array.from({ length: 45 }, (_, i) => (i * Math.PI) / 90).map(
    (angle) => spanAlong(angle) * spanAlong(angle + Math.PI / 2),
  );
  return Math.abs(signedArea(contour)) / Math.min(...boxes);
}

/** The polygon through a contour's outermost points, which is nearly its convex hull. */
function hullOf(contour: Point[]): Point[] {
  return Array.from({ length: 32 }, (_, i) => {
    const [cos, sin] = [Math.cos((i * Math.PI) / 16), Math.sin((i * Math.PI) / 16)];
    return contour.reduce((a, b) => ((b[0] - a[0]) * cos + (b[1] - a[1]) * sin > 0 ? b : a));
  });
}

/** The mask without lines up to twice `radius` wide, such as hairs, pins and the edge of a slide. */
function withoutLines(mask: Mask, radius: number, depth = distancesTo(mask, 0)): Mask {
  const fromCore = distancesTo(
    maskWhere(mask, (i) => depth[i] > radius),
    1,
  );
  return maskWhere(mask, (i) => mask.data[i] === 1 && fromCore[i] < 1.5 * radius);
}

function isEquipment(size: Size, pixels: Int32Array): boolean {
  // The tip of a specimen may reach the frame too, but does not lie along it.
  const onFrame = pixels.filter((pixel) => isOnFrame(size, pixel)).length;
  if (onFrame > 0.75 * Math.sqrt(pixels.length)) return true;
  return rectangularity(contourOf(maskOf(size, pixels))) > RECTANGULAR_LIMB;
}

/** The middle of the clicked part or else of a thick one clear of the frame, and its least depth. */
function coreOf(mask: Mask, depth: Float32Array, clicked: number | null): [Int32Array, number] {
  const thickest = depth.reduce((most, value) => Math.max(most, value), 0);
  const coresBeyond = (neck: number): Int32Array[] =>
    regionsOf(maskWhere(mask, (i) => depth[i] > neck));
  for (const neck of [NECK * thickest, (NECK * thickest) / 2]) {
    const cores = coresBeyond(neck);
    const core =
      cores.find((each) => clicked !== null && each.includes(clicked)) ??
      cores.find((each) => !each.some((pixel) => isOnFrame(mask, pixel)));
    if (core) return [core, neck];
  }
  return [coresBeyond(NECK * thickest)[0], NECK * thickest];
}

/** A region with its holes filled, and without lines or limbs that are a scale or a label. */
function withoutAttachments(
  size: Size,
  region: Int32Array,
  clicked: number | null,
): Pick<Candidate, 'mask' | 'parted'> {
  const whole = withoutHoles(maskOf(size, region));
  const depth = distancesTo(whole, 0);
  const [core, neck] = coreOf(whole, depth, clicked);
  const mask = withoutLines(whole, Math.min(neck, LINE), depth);
  const fromCore = distancesTo(maskOf(size, core), 1);
  const limbs = maskWhere(size, (i) => mask.data[i] === 1 && fromCore[i] > neck + 1);
  const cut = regionsOf(withoutLines(limbs, Math.max(LINE, neck / 4)), 0.03 * region.length).filter(
    (limb) => !(clicked !== null && limb.includes(clicked)) && isEquipment(size, limb),
  );
  for (const limb of cut) for (const pixel of limb) mask.data[pixel] = 0;
  const parts = regionsOf(cut.length > 0 ? withoutLines(mask, Math.min(neck, LINE)) : mask);
  const body = parts.find((part) => part.includes(core[0])) ?? region;
  return { mask: maskOf(size, body), parted: cut.length > 0 };
}

function judge(contrast: Plane, region: Int32Array, clicked: number | null): Candidate {
  const { width, height } = contrast;
  const { mask, parted } = withoutAttachments(contrast, region, clicked);
  const contour = contourOf(mask);
  const course = courseThrough(evenRing(contour, 2), true, 2);
  const free = [...course.points.keys()].filter((i) => !isAtFrame(contrast, course.points[i]));
  const rises = free.map((i) => edgeRise(contrast, course, i, 0, 1.5));
  const sharpness = rises.reduce((sum, rise) => sum + rise, 0) / Math.max(1, rises.length);
  const onFrame = 1 - free.length / course.points.length;
  const area = Math.abs(signedArea(contour));
  const filled = region.reduce((sum, pixel) => sum + mask.data[pixel], 0);
  const [x, y] = [width, height].map(
    (span, axis) => contour.reduce((sum, point) => sum + point[axis], 0) / contour.length / span,
  );
  const central = clicked === null ? Math.exp(-4 * ((x - 0.5) ** 2 + (y - 0.5) ** 2)) : 1;
  return {
    ...{ contrast, mask, contour, area, onFrame, sharpness },
    // Where the frame cuts a scale, its dark marks are bays instead of holes.
    isRectangular: rectangularity(onFrame > 0.05 ? hullOf(contour) : contour) > RECTANGULAR,
    weakest: rises.length > 0 ? quantiles(rises, 0.05)[0] : 0,
    parted,
    score: Math.sqrt(area) * sharpness * central * Math.sqrt(filled / area) * (1 - onFrame) ** 2,
  };
}

/** Whether a point is within a contour, holes included. */
function encloses(contour: Point[], [x, y]: Point): boolean {
  return contour.reduce((inside, [u, v], i) => {
    const [nextU, nextV] = contour[(i + 1) % contour.length];
    const crosses = v > y !== nextV > y && x < u + ((y - v) / (nextV - v)) * (nextU - u);
    return crosses ? !inside : inside;
  }, false);
}

/** The regions that could be the specimen, the likeliest first. With a click, those around it. */
export function findObjects(contrasts: Plane[], click: Point | null): Candidate[] {
  const candidates = contrasts.flatMap((contrast) => {
    const { width, data } = contrast;
    const clicked = click && Math.round(click[1]) * width + Math.round(click[0]);
    const fewest = data.length * (click ? SMALLEST.clicked : SMALLEST.found);
    return CONTRASTS.flatMap((level) => {
      const regions = regionsOf(
        withoutLines(
          maskWhere(contrast, (i) => data[i] > level),
          1.5,
        ),
        fewest,
      );
      const tried = regions.filter((region, i) =>
        clicked !== null && region.includes(clicked)
          ? true
          : i < REGIONS_TRIED && (!click || encloses(contourOf(maskOf(contrast, region)), click)),
      );
      return tried
        .filter((region) => region.length < 0.95 * data.length)
        .map((region) => judge(contrast, region, clicked));
    });
  });
  const sharp = candidates.filter(({ sharpness }) => sharpness > FAINTEST);
  if (click) {
    const worth = ({ score, isRectangular }: Candidate): number => score / (isRectangular ? 4 : 1);
    return sharp
      .filter(({ contour }) => encloses(contour, click))
      .sort((a, b) => worth(b) - worth(a));
  }
  // A narrow band that runs out of the picture is the edge of a slide or a table.
  const isFurniture = (each: Candidate): boolean =>
    each.isRectangular ||
    each.onFrame > MOST_ON_FRAME ||
    (each.onFrame > 0 && (2 * each.area) / each.contour.length < 4 * LINE);
  // At some contrast a scale falls into pieces, which are no more a specimen than the whole is.
  const isPieceOf = (whole: Candidate, piece: Candidate): boolean =>
    whole.contrast === piece.contrast &&
    whole.score > piece.score &&
    encloses(whole.contour, insidePoint(piece));
  const furniture = sharp.filter(isFurniture);
  return sharp
    .filter((each) => !isFurniture(each) && !furniture.some((whole) => isPieceOf(whole, each)))
    .sort((a, b) => b.score - a.score);
}

/** A pixel of the region: the middle one, counting row by row. */
function insidePoint({ mask: { width, data } }: Candidate): Point {
  const pixel = data.indexOf(1, (data.indexOf(1) + data.lastIndexOf(1)) >> 1);
  return [pixel % width, Math.floor(pixel / width)];
}

/** Whether two candidates are different objects. */
export function areApart(a: Candidate, b: Candidate): boolean {
  return !a.mask.data.some((value, i) => value === 1 && b.mask.data[i] === 1);
}
