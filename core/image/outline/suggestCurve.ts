// A curve is carried over from finished specimens by the landmarks, then moved sideways to where
// the colours change across it as they do in those specimens.
import { median } from '../../common/quantile';
import { fromRows, toRows } from '../../linalg/matrix';
import { centroidSize } from '../../shape/configuration';
import { fitOnto } from '../../shape/procrustes/fitOnto';
import { prepareMergedSpline } from '../../spline/mergeCoincident';
import { InputError } from '../../common/InputError';
import { polyline, resampleTrace } from '../../study/polyline';
import type { Point } from '../../study/schema';
import { bestOffsets, courseThrough, rounded, smoothLine } from './followEdge';
import { coordinatesOf, cropAround, type Photograph, pictureOf, sample } from './Picture';

const STATIONS = 60;
/** Colours are read this many steps to either side, and the curve may move by `REACH` steps. */
const HALF_PROFILE = 4;
const REACH = 12;
/** A step, as a share of the landmarks' radius. */
const STEP = 0.012;
/** Changes of colour smaller than this many grey levels count as noise. */
const NOISE = 3;
const STIFFNESS = 0.06;
/** What it costs to move by the whole reach. */
const PULL = 0.3;
/** A curve is doubtful when the median correlation with its examples is below this. */
const WELL_MATCHED = 0.35;

/** What one finished specimen teaches about one curve. */
export interface CurveExample {
  landmarks: Point[];
  stations: Point[];
  /** At each station, the changes of colour across the curve, at about unit length. */
  profiles: Float32Array[];
}

export interface SuggestedCurve {
  points: Point[];
  doubtful: boolean;
}

function stepOf(landmarks: Point[], stations: Point[]): number {
  const radius = centroidSize(fromRows(landmarks)) / Math.sqrt(landmarks.length);
  return STEP * (radius || polyline(stations).length / 6);
}

/** Reads the profile at a station of a line, so many steps to its side. */
function profileReader(
  photograph: Photograph,
  stations: Point[],
  step: number,
): (station: number, offset: number) => Float32Array {
  const { normals } = courseThrough(stations, false, 2);
  const at = (i: number, offset: number): Point =>
    stations[i].map((value, axis) => value + offset * step * normals[i][axis]);
  const far = REACH + HALF_PROFILE;
  const corners = stations.flatMap((_, i) => [at(i, -far), at(i, far)]);
  // Pixels of about half a step average what lies between the readings.
  const whole = cropAround(photograph, corners, { margin: 0, side: Infinity });
  const span =
    (Math.max(whole.width, whole.height) * photograph.stored.width) / photograph.raster.width;
  const crop = cropAround(photograph, corners, { margin: 0, side: (2 * span) / step });
  const picture = pictureOf(photograph.raster, crop);
  const { toPixel } = coordinatesOf(photograph, crop);
  const changes = stations.map((_, i) => {
    const colours = Array.from({ length: 2 * far + 1 }, (_, j) => {
      const [x, y] = toPixel(at(i, j - far));
      return picture.map((plane) => sample(plane, x, y));
    }).flat();
    return Float32Array.from(colours.slice(3), (value, j) => value - colours[j]);
  });
  return (station, offset) => {
    const start = 3 * (REACH + offset);
    const own = changes[station].subarray(start, start + 6 * HALF_PROFILE);
    const length = Math.hypot(...own, NOISE);
    return own.map((value) => value / length);
  };
}

/** Learns from a trace that runs from the curve's start to its end. */
export function learnCurve(
  photograph: Photograph,
  landmarks: Point[],
  trace: Point[],
): CurveExample {
  const stations = resampleTrace(trace, STATIONS);
  const read = profileReader(photograph, stations, stepOf(landmarks, stations));
  return { landmarks, stations, profiles: stations.map((_, i) => read(i, 0)) };
}

/** An example's curve bent onto other landmarks; turned and scaled where they carry no spline. */
function carried({ landmarks, stations }: CurveExample, onto: Point[]): Point[] {
  try {
    const spline = prepareMergedSpline(fromRows(landmarks)).fit(fromRows(onto));
    return toRows(spline.map(fromRows(stations)));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const whole = fromRows([...landmarks, ...stations]);
    const fitted = fitOnto(whole, fromRows([...onto, ...stations]), { rows: [...onto.keys()] });
    return toRows(fitted).slice(onto.length);
  }
}

/** Where the landmarks alone put the curve: the median of its examples, carried over. */
export function expectedCurve(examples: CurveExample[], landmarks: Point[]): Point[] {
  const lines = examples.map((example) => carried(example, landmarks));
  return lines[0].map((_, i) => [0, 1].map((axis) => median(lines.map((line) => line[i][axis]))));
}

/** The curve in a photograph, given the same landmarks as its examples have. `pinned` ends stay. */
export function suggestCurve(
  photograph: Photograph,
  landmarks: Point[],
  examples: CurveExample[],
  pinned: [start: boolean, end: boolean],
): SuggestedCurve {
  const expected = smoothLine(expectedCurve(examples, landmarks), false);
  const step = stepOf(landmarks, expected);
  const read = profileReader(photograph, expected, step);
  const match = (i: number, offset: number): number => {
    const own = read(i, offset);
    const sum = examples.reduce(
      (total, { profiles }) => total + profiles[i].reduce((dot, x, j) => dot + x * own[j], 0),
      0,
    );
    return sum / examples.length;
  };
  const isPinned = (i: number): boolean =>
    (i === 0 && pinned[0]) || (i === STATIONS - 1 && pinned[1]);
  const course = courseThrough(expected, false, 2);
  const offsets = bestOffsets(
    course,
    (i, offset) =>
      isPinned(i) ? -10 * offset ** 2 : match(i, offset) - PULL * (offset / REACH) ** 2,
    { reach: REACH, stiffness: STIFFNESS },
  );
  const moved = expected.map((point, i) =>
    point.map((value, axis) => value + offsets[i] * step * course.normals[i][axis]),
  );
  return {
    points: smoothLine(moved, false).map(rounded),
    doubtful: median(offsets.map((offset, i) => match(i, Math.round(offset)))) < WELL_MATCHED,
  };
}
