import { counted, listed } from '../../common/words';
import { superimpose } from '../../shape/superimpose';
import { sitesOf } from '../../spline/mergeCoincident';
import type { ReportInput } from '../ReportSection';

const ESTIMATED_BY = {
  spline:
    'by mapping the mean of the complete specimens onto the landmarks present with a thin-plate spline',
  reflection:
    'by reflection from the other side or, failing that, by a thin-plate spline from the mean of the complete specimens',
};

/** What was done to the points before they were aligned. */
function preparation({ study, superimposition }: ReportInput): (string | false)[] {
  const { specimens, leftOut, estimated } = superimpose(study, { upTo: 'aligned' });
  const { missing } = study.settings.superimposition;
  const suggested = specimens.filter(({ acceptedSuggestions }) => acceptedSuggestions).length;
  const suggestedCurves = specimens.filter(({ acceptedCurves }) => acceptedCurves).length;
  const mirrored = specimens.filter((specimen) => specimen.mirrored).length;
  const traced = superimposition.points.filter(({ curve }) => curve !== null).length;
  const dropped = study.scheme.landmarks.filter(({ included }) => !included).length;
  const estimates = estimated.filter((each) => each.length > 0);
  const omissions = [
    ...(leftOut.length > 0 ? [`${leftOut.length} of the ${study.specimens.length} specimens`] : []),
    ...(dropped > 0 ? [`${dropped} of the ${study.scheme.landmarks.length} landmarks`] : []),
  ];
  return [
    omissions.length > 0 && `The analysis leaves out ${listed(omissions)}.`,
    suggested > 0 &&
      `In ${suggested} of the ${counted(specimens.length, 'specimen')} analysed, some or all landmarks were located automatically, by matching image patches from specimens already digitised, and accepted by the operator. Such points lean towards the mean shape, which can shrink differences between groups.`,
    suggestedCurves > 0 &&
      `In ${suggestedCurves} of the specimens, some or all curves were suggested automatically from those already traced, and accepted by the operator.`,
    traced > 0 &&
      `Traced curves gave ${counted(traced, 'semilandmark')}, evenly spaced along each curve.`,
    mirrored > 0 && `The landmarks of ${counted(mirrored, 'specimen')} were mirrored first.`,
    missing !== 'leave-out' &&
      estimates.length > 0 &&
      `Missing landmarks (${estimates.flat().length}, in ${counted(estimates.length, 'specimen')}) were estimated ${ESTIMATED_BY[missing]} (Gunz et al. 2009).`,
  ];
}

/** How the shapes were aligned. Every result rests on it, so it is in every report. */
export function alignmentMethods(input: ReportInput): string[] {
  const { digitised, points, sliding, averaged, sizeCorrected, specimens } = input.superimposition;
  const criterion = sliding?.method === 'procrustes' ? 'Procrustes distance' : 'bending energy';
  const putBack = points.some(({ curve }) => curve !== null)
    ? ' with the points put back on their traced curves'
    : '';
  const pooled = sizeCorrected?.within ? `, pooled within ${sizeCorrected.within}` : '';
  return [
    ...preparation(input),
    `The ${counted(digitised.keys.length, 'specimen was', 'specimens were')} superimposed by generalised Procrustes analysis (Rohlf and Slice 1990) at unit centroid size, without reflection, and projected orthogonally onto the tangent space at their mean, where Procrustes distances were measured.`,
    sliding &&
      `Before that projection, ${counted(sliding.points.length, 'semilandmark')} slid along tangents to minimise the ${criterion} from the mean (Bookstein 1997; Gunz et al. 2005), in ${counted(sliding.rounds, 'round')}, each followed by a new superimposition${putBack}; centroid size is that before sliding.`,
    sitesOf(input.superimposition.consensus).length < points.length &&
      `Points that coincide in the mean shape counted as one in splines${sliding ? ' and in sliding' : ''}, and separately in the superimposition.`,
    averaged &&
      `Specimens were averaged by ${averaged.classifier}, and the ${specimens.length} averages were superimposed again; they stand for the specimens, except in analyses of symmetry and repeatability.`,
    sizeCorrected &&
      `Shapes were corrected to the mean size by their regression on log centroid size${pooled}, except in a regression on size and in analyses of symmetry and repeatability.`,
  ].filter((sentence) => typeof sentence === 'string');
}
