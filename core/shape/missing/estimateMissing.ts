import type { OnProgress } from '../../common/progress';
import { fromRows, type Matrix, rowOf } from '../../linalg/matrix';
import { multiply } from '../../linalg/multiply';
import type { Scheme } from '../../study/schema';
import type { SuperimpositionSettings } from '../../study/settings/settings';
import { asShape, centroidSize, unitShape } from '../configuration';
import { describeMissing, type Gathered } from '../gatherConfigurations';
import { landmarkPartners } from '../landmarkPartners';
import { pointLayout } from '../pointLayout';
import { generalisedProcrustes, tangentCoordinates } from '../procrustes/generalisedProcrustes';
import { sizeScales } from '../size/sizeScales';
import type { LeftOut } from '../Superimposition';
import { reflectMissing } from './reflectMissing';
import { type Estimator, splineEstimator } from './splineEstimator';

/** The mean of the aligned specimens, each at its own size, which is also geomorph's reference. */
function meanForm(complete: Gathered[], dimensions: number): Matrix {
  const configurations = complete.map(({ configuration }) => configuration);
  const { scales } = sizeScales(
    complete.map(({ specimen }) => specimen),
    dimensions,
  );
  const sizes = configurations.map(
    (each, i) => scales[i] * centroidSize(asShape(each, dimensions)),
  );
  const aligned = tangentCoordinates(generalisedProcrustes(fromRows(configurations), dimensions));
  return unitShape(asShape(multiply(fromRows([sizes]), aligned).data, dimensions));
}

/**
 * Fills in missing points, in place, or leaves their specimens out (Gunz et al. 2009). The spline
 * maps the mean of the complete specimens onto the points that are present. Reflection copies a
 * landmark from the other side, and leaves to the spline what has no other side.
 */
export function estimateMissing(
  specimens: Gathered[],
  scheme: Scheme,
  method: SuperimpositionSettings['missing'],
  onProgress?: OnProgress,
): { gathered: Gathered[]; leftOut: LeftOut[] } {
  const layout = pointLayout(scheme);
  const { dimensions } = scheme;
  const gaps = new Map(specimens.map((each) => [each, each.missing]));
  if (method === 'reflection' && specimens.some(({ missing }) => missing.length > 0)) {
    const partners = landmarkPartners(scheme, layout.points);
    for (const [each, missing] of gaps) {
      if (missing.length === 0) continue;
      gaps.set(each, reflectMissing(asShape(each.configuration, dimensions), missing, partners));
    }
  }
  const complete = specimens.filter((each) => gaps.get(each)?.length === 0);
  const gapped = specimens.length - complete.length;
  const estimate: Estimator =
    method !== 'leave-out' && complete.length > 0 && gapped > 0
      ? splineEstimator(meanForm(complete, dimensions), gapped)
      : () => 'no complete specimen to estimate from';

  const gathered: Gathered[] = [];
  const leftOut: LeftOut[] = [];
  for (const [each, missing] of gaps) {
    if (missing.length === 0) {
      gathered.push(each);
      continue;
    }
    // Sliding reports the progress; this only lets a long estimation be cancelled.
    onProgress?.(0);
    const shape = asShape(each.configuration, dimensions);
    const estimates = estimate(shape, missing);
    if (typeof estimates === 'string') {
      const why = method === 'leave-out' ? '' : `, and ${estimates}`;
      const { key, id } = each.specimen;
      leftOut.push({ key, id, reason: describeMissing(missing, layout) + why });
    } else {
      missing.forEach((point, i) => rowOf(shape, point).set(rowOf(estimates, i)));
      gathered.push(each);
    }
  }
  return { gathered, leftOut };
}
