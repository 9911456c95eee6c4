import { anticlockwise } from '../../shape/fourier/ellipticFourier';
import { polyline } from '../../study/polyline';
import type { Point } from '../../study/schema';
import { contrastMaps } from './background';
import { areApart, type Candidate, edgeRise, findObjects, isAtFrame } from './findObject';
import { across, bestOffsets, courseThrough, evenRing, rounded, smoothLine } from './followEdge';
import { coordinatesOf, cropOf, type Photograph, pictureOf, type Plane, sample } from './Picture';

/** The object is found in a small picture, and its edge followed in a larger one. */
const SIDES = { finding: 420, following: 1100 };
/** How far the edge may lie from the region's, as a share of the root of its area. */
const REACH = 0.02;
/** In pixels of the larger picture. */
const FINE_REACH = 3;
const STIFFNESS = 0.02;
const MOST_POINTS = 300;
/** A second object that scores this share of the first might be the one that was meant. */
const RIVAL = 0.6;
/** So might another edge of the same object, with nearly the score but another area. */
const CLOSE_RUN = 0.85;
const OTHER_AREA = 0.08;
/** An edge whose weakest stretch has less than this share of its usual rise may have gone astray. */
const WEAK = 0.15;

export interface FoundOutline {
  /** Anticlockwise from its rightmost point, in the study's coordinates. */
  points: Point[];
  /** Why it deserves a look, if it does. */
  doubt: string | null;
}

function doubtAbout(best: Candidate, others: Candidate[]): string | null {
  if (best.onFrame > 0.005) return 'The object touches the edge of the photograph.';
  if (best.parted) return 'The object touches something else, which was cut off.';
  if (others.some((other) => other.score > RIVAL * best.score && areApart(best, other)))
    return 'The photograph holds another object much like this one.';
  const differs = (other: Candidate): boolean =>
    other.score > CLOSE_RUN * best.score && Math.abs(other.area / best.area - 1) > OTHER_AREA;
  if (others.some(differs)) return 'The edge could be drawn in more than one place.';
  return best.weakest < WEAK * best.sharpness ? 'Part of the edge is faint.' : null;
}

/**
 * The fall in contrast across a line, as a share of the contrast within it. A blurred edge is
 * steepest where it truly lies, while its logarithm is steepest farther out.
 */
const plainRise: typeof edgeRise = (contrast, course, i, offset, gap) => {
  const at = (away: number): number => {
    const [x, y] = across(course, i, away);
    return sample(contrast, x, y);
  };
  return (at(offset - gap) - at(offset + gap)) / (1 + at(-FINE_REACH) + at(0));
};

/** The line moved onto the steepest rise in contrast near it. Where it lies on the frame, it stays. */
function ontoEdge(line: Point[], contrast: Plane, reach: number, rise: typeof edgeRise): Point[] {
  const course = courseThrough(smoothLine(evenRing(line, 2), true), true, Math.ceil(reach / 2));
  const merit = (i: number, offset: number): number =>
    isAtFrame(contrast, course.points[i])
      ? -Math.abs(offset)
      : rise(contrast, course, i, offset, 1);
  const offsets = bestOffsets(course, merit, { reach, stiffness: STIFFNESS });
  const { width, height } = contrast;
  return offsets.map((offset, i) => {
    const [x, y] = across(course, i, offset);
    return [Math.min(Math.max(x, -0.5), width - 0.5), Math.min(Math.max(y, -0.5), height - 0.5)];
  });
}

/**
 * The closed outline of the object around a point or, without one, of the likeliest specimen.
 * `null` when nothing stands out from the background, apart from scales and labels.
 */
export function outlineObject(photograph: Photograph, inside?: Point): FoundOutline | null {
  const { raster } = photograph;
  const [small, large] = [SIDES.finding, SIDES.following].map((side) => cropOf(raster, side));
  const [coarse, fine] = [small, large].map((crop) => coordinatesOf(photograph, crop));
  const contrasts = contrastMaps(pictureOf(raster, small));
  const candidates = findObjects(
    contrasts.map(({ plane }) => plane),
    inside ? coarse.toPixel(inside) : null,
  );
  if (candidates.length === 0) return null;
  const [best, ...others] = candidates;

  const chosen = contrasts.find(({ plane }) => plane === best.contrast) ?? contrasts[0];
  const contrast = chosen.of(pictureOf(raster, large));
  const rough = best.contour.map((pixel) => fine.toPixel(coarse.toStudy(pixel)));
  const reach = Math.ceil((Math.max(2, REACH * Math.sqrt(best.area)) * small.step) / large.step);
  // The logarithm finds the outermost edge, however dim, rather than a bright ridge within it.
  const outermost = ontoEdge(rough, contrast, reach, edgeRise);
  const edge = smoothLine(ontoEdge(outermost, contrast, FINE_REACH, plainRise), true);
  const spacing = Math.max(2, polyline([...edge, edge[0]]).length / MOST_POINTS);
  const points = anticlockwise(evenRing(edge, spacing).map(fine.toStudy).map(rounded));
  // Fourier analysis then shows the shapes the way up that they were photographed.
  const start = points.reduce((most, [x], i) => (x > points[most][0] ? i : most), 0);
  return {
    points: [...points.slice(start), ...points.slice(0, start)],
    doubt: doubtAbout(best, others),
  };
}
