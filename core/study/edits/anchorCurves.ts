import { InputError } from '../../common/InputError';
import { counted, listed } from '../../common/words';
import { isClosed } from '../curves';
import { isPlaced } from '../landmarks';
import { distanceBetween, nearestStation, pointAt, type Polyline, polyline } from '../polyline';
import type { CurveDefinition, Landmark, Point, Study, Trace } from '../schema';
import { isLoose, outlineCount } from '../unusedData';
import type { Edit } from './edit';

/** A trace ends at a landmark when it stops within this share of its length from it. */
const NEAR = 0.08;
/** Within this share of its length, a trace is closed, and a landmark lies on a closed one. */
const TOUCHING = 0.01;
/** An outline whose ends lie further apart than this share of its length was not meant to close. */
const OPEN = 0.34;
const SAMPLE = 200;
const USUAL_SEMILANDMARKS = { open: 10, closed: 24 };

interface Traced {
  landmarks: Landmark[];
  line: Polyline;
}

type Ends = Pick<CurveDefinition, 'start' | 'end' | 'closed'>;

const gapBetweenEnds = ({ points, length }: Polyline): number =>
  distanceBetween(points[0], points[points.length - 1]) / length;

function tracesOf({ specimens }: Study, index: number): Traced[] {
  return specimens
    .filter(({ included, curves }) => included && curves[index]?.length > 1)
    .slice(0, SAMPLE)
    .map(({ landmarks, curves }) => ({ landmarks, line: polyline(curves[index].filter(isPlaced)) }))
    .filter(({ line }) => line.length > 0);
}

/** A ring starts and ends at the landmark on it that is nearest to where it was begun, if any is. */
function endsOfRing({ scheme }: Study, traced: Traced[]): Ends {
  const [best] = scheme.landmarks
    .flatMap(({ included }, landmark) => {
      const gaps = traced.flatMap(({ landmarks, line }) => {
        const point = landmarks[landmark];
        if (!included || !isPlaced(point)) return [];
        const nearest = pointAt(line, nearestStation(line, point, [0, line.length]));
        if (distanceBetween(point, nearest) > TOUCHING * line.length) return [];
        return distanceBetween(point, line.points[0]) / line.length;
      });
      if (gaps.length <= traced.length / 2) return [];
      return { landmark, gap: gaps.reduce((sum, gap) => sum + gap) / gaps.length };
    })
    .sort((a, b) => a.gap - b.gap);
  return best
    ? { start: best.landmark, end: best.landmark }
    : { start: null, end: null, closed: true };
}

function endsOfOpenCurve(study: Study, traced: Traced[]): Ends {
  // How often each landmark lies at the first point, at the last, and at either.
  const tallies = study.scheme.landmarks.map((_, landmark) => {
    const tally = { landmark, first: 0, last: 0, either: 0, gaps: 0 };
    for (const { landmarks, line } of traced) {
      const point = landmarks[landmark];
      if (!isPlaced(point)) continue;
      const gapTo = (end: Point): number => distanceBetween(point, end) / line.length;
      const [first, last] = [gapTo(line.points[0]), gapTo(line.points[line.points.length - 1])];
      if (first < NEAR) tally.first += 1;
      if (last < NEAR) tally.last += 1;
      if (Math.min(first, last) >= NEAR) continue;
      tally.either += 1;
      tally.gaps += Math.min(first, last);
    }
    return tally;
  });
  const excluded = ({ landmark }: { landmark: number }): number =>
    Number(!study.scheme.landmarks[landmark].included);
  const candidates = tallies
    .filter(({ either }) => either > traced.length / 2)
    .sort((a, b) => excluded(a) - excluded(b) || b.either - a.either || a.gaps - b.gaps);
  const start = candidates.find(({ first, last }) => first >= last);
  const end = candidates.find(
    ({ first, last, either, landmark }) =>
      last > first ||
      (last === first && (landmark !== start?.landmark || first + last > 1.5 * either)),
  );
  return { start: start?.landmark ?? null, end: end?.landmark ?? null };
}

/** One of the study's curves, with each free end given the landmark at which most traces stop. */
export function anchoredCurve(study: Study, index: number): CurveDefinition {
  const curve = study.scheme.curves[index];
  const traced = tracesOf(study, index);
  const rings = traced.filter(({ line }) => gapBetweenEnds(line) <= TOUCHING);
  const isFree = curve.start === null && curve.end === null;
  if (isFree && rings.length > traced.length / 2) return { ...curve, ...endsOfRing(study, rings) };
  const { start, end } = endsOfOpenCurve(study, traced);
  return { ...curve, start: curve.start ?? start, end: curve.end ?? end };
}

function closedTrace(outline: Trace): Trace {
  const line = polyline(outline.filter(isPlaced));
  const gap = line.length > 0 ? gapBetweenEnds(line) : 0;
  return gap > 0 && gap <= OPEN ? [...outline, line.points[0]] : outline;
}

/** The study with its outlines made into further curves, which alone can give semilandmarks. */
function outlinesAsCurves(study: Study): Study {
  const added = Array.from({ length: outlineCount(study.specimens) }, (_, i) => ({
    name: `Outline ${i + 1}`,
    start: null,
    end: null,
    semilandmarks: 0,
  }));
  if (added.length === 0) return study;
  const { scheme } = study;
  return {
    ...study,
    scheme: { ...scheme, curves: [...scheme.curves, ...added] },
    specimens: study.specimens.map((specimen) => {
      if (specimen.outlines.length === 0) return specimen;
      const own = scheme.curves.map((_, i) => specimen.curves[i] ?? []);
      return { ...specimen, curves: [...own, ...specimen.outlines.map(closedTrace)], outlines: [] };
    }),
  };
}

/** An outline that few specimens have would leave all the others out, so it is used only if asked. */
function isRareOutline({ specimens, scheme }: Study, curve: number): boolean {
  const outline = curve - scheme.curves.length;
  const having = (index: number): number =>
    specimens.filter(({ outlines }) => outlines[index]?.length).length;
  return outline > 0 && having(outline) < having(0) / 2;
}

function withCurves(
  study: Study,
  change: (curve: CurveDefinition, index: number) => CurveDefinition,
): Study {
  return { ...study, scheme: { ...study.scheme, curves: study.scheme.curves.map(change) } };
}

/**
 * Readies imported curves and outlines for analysis: finds the landmarks that each runs between,
 * whichever way it was traced, and gives it semilandmarks if it has none. No traced point moves.
 */
export function anchorCurves(): Edit {
  return (given) => {
    const study = outlinesAsCurves(given);
    return withCurves(study, ({ semilandmarks }, i) => {
      const curve = anchoredCurve(study, i);
      if (semilandmarks > 0 || tracesOf(study, i).length === 0 || isRareOutline(given, i))
        return curve;
      return { ...curve, semilandmarks: USUAL_SEMILANDMARKS[isClosed(curve) ? 'closed' : 'open'] };
    });
  };
}

/**
 * Takes so many semilandmarks from every curve, or from each in turn, and anchors the curves that
 * are as an import left them. Outlines follow the curves: they are used where they have counts of
 * their own, or where there is no curve.
 */
export function takeSemilandmarks(counts: readonly number[]): Edit {
  return (given) => {
    const [curves, outlines] = [given.scheme.curves.length, outlineCount(given.specimens)];
    const withOutlines = curves === 0 || counts.length > curves;
    const available = withOutlines ? curves + outlines : curves;
    if (available === 0) {
      throw new InputError(
        'The study has no traced curve or outline to take semilandmarks from. If some of its ' +
          'landmarks are semilandmarks, name them in a table of sliders (--sliders).',
      );
    }
    if (counts.length > 1 && counts.length !== available) {
      const traces = [
        ...(curves > 0 ? [counted(curves, 'traced curve')] : []),
        ...(outlines > 0 ? [counted(outlines, 'outline')] : []),
      ];
      throw new InputError(
        `--semilandmarks gives ${counted(counts.length, 'count')}, but the study has ${listed(traces)}.`,
      );
    }
    const study = withOutlines ? outlinesAsCurves(given) : given;
    return withCurves(study, (curve, i) => ({
      ...(isLoose(curve) ? anchoredCurve(study, i) : curve),
      semilandmarks: counts[i] ?? (isRareOutline(given, i) ? 0 : counts[0]),
    }));
  };
}
