import { InputError } from '../../common/InputError';
import { counted, listed } from '../../common/words';
import { fromRows, rowOf, zeros } from '../../linalg/matrix';
import { isPlaced } from '../../study/landmarks';
import { distanceBetween, polyline } from '../../study/polyline';
import type { Landmark, Point, Specimen, Study } from '../../study/schema';
import { type FourierSource, isByEllipse } from '../../study/settings/settings';
import { alignSpecimens } from '../alignSpecimens';
import { asShape, centroidSize, meanRow, reflect, unitShape } from '../configuration';
import { includedLandmarks } from '../pointLayout';
import { distancesFrom } from '../procrustes/generalisedProcrustes';
import { bestRotation, rotate } from '../procrustes/rotation';
import { sizeScales } from '../size/sizeScales';
import {
  EXCLUDED,
  type LeftOut,
  leftOutOfSubset,
  OUTSIDE_SUBSET,
  type Superimposition,
} from '../Superimposition';
import { alignmentWarnings, withReasons } from '../warnings/alignmentWarnings';
import { alignByEllipse, alignByProcrustes, type EllipseAlignment } from './alignCoefficients';
import {
  anticlockwise,
  cumulativePower,
  fourierCoefficients,
  moveStart,
  phaseNearest,
  signedArea,
  turnOutline,
} from './ellipticFourier';
import { outlineWarnings } from './outlineFaults';

const MOST_COMPARED = 32;
const ENOUGH_POWER = 0.99;

interface Traced {
  specimen: Specimen;
  /** Anticlockwise, and mirrored if the specimen asks for that. */
  polygon: Point[];
}

const ABSENT = { outline: 'no outline', curve: 'curve 1 not traced', landmarks: 'not digitised' };

/** A specimen's closed polygon, or the reason why it has none. */
function polygonOf(specimen: Specimen, source: FourierSource, { scheme }: Study): Point[] | string {
  const { landmarks, curves, outlines, mirrored } = specimen;
  const trace: Landmark[] =
    source === 'landmarks'
      ? includedLandmarks(scheme).map((i) => landmarks[i])
      : ((source === 'curve' ? curves : outlines).at(0) ?? []);
  const points = trace.filter(isPlaced);
  if (points.length === 0) return ABSENT[source];
  if (source === 'landmarks' && landmarks.length !== scheme.landmarks.length)
    return 'another number of landmarks';
  if (points.length < trace.length) return 'a gap in its outline';
  const polygon = anticlockwise(mirrored ? points.map(([x, y]) => [-x, y]) : points);
  const enclosesArea = signedArea(polygon) > 1e-9 * polyline(polygon).length ** 2;
  return enclosesArea ? polygon : 'its outline encloses no area';
}

function gatherOutlines(study: Study, source: FourierSource): [Traced[], LeftOut[]] {
  const traced: Traced[] = [];
  const leftOut: LeftOut[] = [];
  for (const specimen of study.specimens) {
    const unused = study.within?.keys.has(specimen.key) === false ? OUTSIDE_SUBSET : EXCLUDED;
    const polygon = specimen.included ? polygonOf(specimen, source, study) : unused;
    if (typeof polygon !== 'string') traced.push({ specimen, polygon });
    else leftOut.push({ key: specimen.key, id: specimen.id, reason: polygon });
  }
  if (traced.length > 0) return [traced, leftOut];
  const reasons = leftOutOfSubset(leftOut);
  throw new InputError(
    reasons.length === 0
      ? 'The study has no specimens. Add photographs or open a landmark file.'
      : `No specimen is ready for Fourier analysis: ${withReasons(reasons)}. Trace the outlines, ` +
          'or analyse a curve or the landmarks as the outline.',
  );
}

/** The superimposition of the landmarks of the specimens that have an outline. */
function landmarkFit(study: Study, traced: Traced[]): Superimposition {
  if (includedLandmarks(study.scheme).length < 3) {
    throw new InputError(
      'Aligning outlines by their landmarks needs at least 3 landmarks. Place them, or align by the first ellipse.',
    );
  }
  return alignSpecimens({ ...study, specimens: traced.map(({ specimen }) => specimen) });
}

/** Starts each outline beside its first landmark, and turns and scales it as its landmarks were. */
function alignByLandmarks(rows: Float64Array[], traced: Traced[], fit: Superimposition): number[] {
  const { scales } = sizeScales(fit.specimens, 2);
  return traced.map(({ specimen, polygon }, i) => {
    const configuration = rowOf(fit.digitised.configurations, i).slice();
    if (specimen.mirrored) reflect(configuration, 2);
    const unit = unitShape(asShape(configuration, 2)).data;
    const turned = Float64Array.of(1, 0);
    rotate(turned, bestRotation(unit, fit.consensus.data, 2));
    const size = fit.centroidSizes[i] / scales[i];
    moveStart(rows[i], phaseNearest(polygon, configuration.subarray(0, 2)));
    turnOutline(rows[i], Math.atan2(turned[1], turned[0]), size);
    return size;
  });
}

/** A trace whose ends lie far apart was perhaps never meant to be closed. */
function openWarnings(traced: Traced[]): string[] {
  const open = traced.flatMap(({ specimen, polygon }) => {
    const steps = polygon.map((point, i) => distanceBetween(point, polygon.at(i - 1) ?? point));
    const widest = Math.max(steps[0], steps[1]);
    const radius = centroidSize(fromRows(polygon)) / Math.sqrt(polygon.length);
    const others = steps.slice(2).reduce((most, step) => Math.max(most, step), 0);
    return widest > radius && widest > 3 * others ? specimen.id : [];
  });
  if (open.length === 0) return [];
  return [
    `In ${counted(open.length, 'specimen')} the trace ends far from its start, and was closed by a straight line: ${listed(open)}.`,
  ];
}

/** Outlines whose two ends are much alike can be turned by mistake, which passes for variation. */
function endWarnings(
  { lieAlike, turned }: EllipseAlignment,
  specimens: Specimen[],
  upright: boolean,
): string[] {
  if (upright && !lieAlike)
    return [
      'The outlines do not lie the same way, so aligning them upright may turn some end to end. Align them by the first ellipse.',
    ];
  if (!lieAlike || turned.length === 0) return [];
  return [
    `Going by shape, ${turned.length} of the ${specimens.length} outlines were turned end to end: ${listed(
      turned.map((i) => specimens[i].id),
      4,
    )}. ` +
      'If all were photographed the same way up, that is a mistake: align them upright instead.',
  ];
}

/** The aligned elliptic Fourier coefficients of single specimens, in the place of their landmarks. */
export function alignOutlines(study: Study, source: FourierSource): Superimposition {
  if (study.scheme.dimensions !== 2)
    throw new InputError('Elliptic Fourier analysis is for 2D outlines, and this study is 3D.');
  const { harmonics: asked, fourierAlign: alignment } = study.settings.superimposition;
  const [found, untraced] = gatherOutlines(study, source);
  const fit = alignment === 'landmarks' ? landmarkFit(study, found) : null;
  const fitted = new Set(fit?.specimens);
  const traced = fit ? found.filter(({ specimen }) => fitted.has(specimen)) : found;
  const specimens = traced.map(({ specimen }) => specimen);

  const fewest = traced.reduce((least, { polygon }) => Math.min(least, polygon.length), Infinity);
  const compared = Math.min(MOST_COMPARED, fewest >> 1);
  const all = traced.map(({ polygon }) =>
    fourierCoefficients(polygon, Math.max(compared, asked ?? 0)),
  );
  const power = cumulativePower(all, compared);
  const harmonics = asked ?? power.findIndex((share) => share >= ENOUGH_POWER) + 2;
  const rows = all.map((row) => row.slice(0, 4 * harmonics));
  const ellipses = isByEllipse(alignment) ? alignByEllipse(rows, alignment === 'upright') : null;
  const sizes =
    ellipses?.sizes ?? (fit ? alignByLandmarks(rows, traced, fit) : alignByProcrustes(rows));

  const { scales, unit, problem } = sizeScales(specimens, 2);
  const aligned = fromRows(rows);
  const consensus = asShape(meanRow(aligned), 2);
  const result: Superimposition = {
    dimensions: 2,
    specimens,
    leftOut: [...untraced, ...(fit?.leftOut ?? [])],
    points: Array.from({ length: consensus.rows }, (_, i) => ({
      label: `H${(i >> 1) + 1}${'xy'[i % 2]}`,
      kind: 'semilandmark',
      landmark: null,
      curve: null,
    })),
    links: [],
    pairs: [],
    aligned,
    consensus,
    centroidSizes: Float64Array.from(sizes, (size, i) => scales[i] * size),
    sizeProblem: problem,
    sizeUnit: unit,
    distances: distancesFrom(consensus, aligned),
    estimated: specimens.map(() => []),
    sliding: null,
    averaged: null,
    sizeCorrected: null,
    digitised: { keys: specimens.map(({ key }) => key), configurations: zeros(rows.length, 0) },
    checkWarnings: [],
    warnings: [],
    fourier: { source, alignment, harmonics, power },
  };
  const checkWarnings = outlineWarnings(result);
  const warnings = [...checkWarnings, ...alignmentWarnings(result)].map(({ text }) => text);
  warnings.push(...openWarnings(traced));
  if (ellipses) warnings.push(...endWarnings(ellipses, specimens, alignment === 'upright'));
  if (fit?.estimated.some(({ length }) => length > 0))
    warnings.push('Some outlines were aligned by landmarks that are partly estimates.');
  if (2 * harmonics > fewest) {
    warnings.push(
      `An outline has only ${fewest} points, so harmonics beyond ${fewest >> 1} describe the corners between its points, not the specimen.`,
    );
  }
  return { ...result, checkWarnings, warnings };
}
