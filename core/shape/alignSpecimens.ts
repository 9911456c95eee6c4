import { InputError } from '../common/InputError';
import { fromRows, rowOf } from '../linalg/matrix';
import type { Study } from '../study/schema';
import { asShape, centroidSize, reflect } from './configuration';
import { gatherConfigurations } from './gatherConfigurations';
import { landmarkPartners, lopsidedPoints } from './landmarkPartners';
import { estimateMissing } from './missing/estimateMissing';
import { pointLayout } from './pointLayout';
import {
  distancesFrom,
  generalisedProcrustes,
  tangentCoordinates,
} from './procrustes/generalisedProcrustes';
import { sizeScales } from './size/sizeScales';
import { type SlideOptions, slideSemilandmarks } from './sliding/slideSemilandmarks';
import {
  type LeftOut,
  leftOutOfSubset,
  type Superimposition,
  UnusableSpecimens,
} from './Superimposition';
import { alignmentWarnings, withReasons } from './warnings/alignmentWarnings';
import { curveWarnings } from './warnings/curveWarnings';

function nothingToAnalyse(leftOut: LeftOut[]): InputError {
  return new InputError(
    leftOut.length === 0
      ? 'The study has no specimens. Add photographs or open a landmark file.'
      : `No specimen is ready to analyse: ${withReasons(leftOut)}. Finish digitising one, or ` +
          'exclude the landmarks that are absent.',
  );
}

export type AlignOptions = Pick<SlideOptions, 'target' | 'onProgress'>;

/** The superimposition of single specimens: missing points estimated and semilandmarks slid. */
export function alignSpecimens(study: Study, options: AlignOptions = {}): Superimposition {
  const { scheme } = study;
  const { dimensions } = scheme;
  const { missing, slide, slideRounds: rounds } = study.settings.superimposition;
  const layout = pointLayout(scheme);
  const found = gatherConfigurations(study, layout);
  if (layout.points.length < 3 && study.specimens.length > 0) {
    throw new InputError(
      `A shape needs at least 3 landmarks, and the study includes ${layout.points.length}. ` +
        'Add landmarks, or take semilandmarks from a curve or outline.',
    );
  }
  const { gathered, leftOut: incomplete } = estimateMissing(
    found.gathered,
    scheme,
    missing,
    options.onProgress,
  );
  const leftOut = [...found.leftOut, ...incomplete];
  if (gathered.length === 0) throw nothingToAnalyse(leftOutOfSubset(leftOut));

  const specimens = gathered.map(({ specimen }) => specimen);
  const { scales, unit, problem } = sizeScales(specimens, dimensions);
  const centroidSizes = Float64Array.from(gathered, ({ specimen, configuration }, i) => {
    if (configuration.some((value, j) => value !== configuration[j % dimensions])) {
      return scales[i] * centroidSize(asShape(configuration, dimensions));
    }
    throw new UnusableSpecimens(
      `All the landmarks of specimen ${specimen.id} coincide. Digitise it again or exclude it.`,
      [specimen],
    );
  });

  const configurations = fromRows(gathered.map(({ configuration }) => configuration));
  const unslid = generalisedProcrustes(configurations, dimensions);
  const movable = [...layout.sliders.map((row) => row[1]), ...layout.surface];
  const method = slide === 'none' || movable.length === 0 ? null : slide;
  const fit = method
    ? slideSemilandmarks(configurations, unslid, { specimens, scheme, method, rounds, ...options })
    : unslid;
  specimens.forEach(({ mirrored }, i) => mirrored && reflect(rowOf(configurations, i), dimensions));

  const aligned = tangentCoordinates(fit);
  const result: Superimposition = {
    dimensions,
    specimens,
    leftOut,
    points: layout.points,
    links: layout.links,
    pairs: layout.pairs,
    aligned,
    consensus: fit.consensus,
    centroidSizes,
    sizeProblem: problem,
    sizeUnit: unit,
    distances: distancesFrom(fit.consensus, aligned),
    estimated: gathered.map((each) => each.missing),
    sliding: method && { method, rounds, points: movable, before: tangentCoordinates(unslid) },
    averaged: null,
    sizeCorrected: null,
    digitised: { keys: specimens.map(({ key }) => key), configurations },
    checkWarnings: [],
    warnings: [],
  };
  const reflected = missing === 'reflection' && result.estimated.some(({ length }) => length > 0);
  result.warnings = [
    ...curveWarnings(unslid, specimens, scheme, layout),
    ...alignmentWarnings(result).map(({ text }) => text),
    ...(reflected ? lopsidedPoints(result, landmarkPartners(scheme, layout.points)) : []),
  ];
  return result;
}
