// What a report says in place of its sections on landmarks when outlines are analysed.
import { plottedSpecimens } from '../../analyses/presentation/plots';
import { shapeTables } from '../../analyses/presentation/shapeTables';
import { built } from '../../analyses/presentation/tables';
import { counted, formatPercent, listed } from '../../common/words';
import {
  alignedOutlinesFigure,
  POWER_CAPTION,
  powerFigure,
} from '../../figures/outlines/outlineFigures';
import { groupsOf } from '../../figures/plots/groupMarks';
import { rebuiltOutlines } from '../../shape/fourier/rebuiltOutlines';
import { analysedShapes } from '../../shape/superimpose';
import { type Fourier, leftOutOfSubset } from '../../shape/Superimposition';
import { classifierValue } from '../../study/classifiers';
import type { Block, ReportInput, ReportSection } from '../ReportSection';

const SOURCES = {
  outline: 'its closed outline',
  curve: 'its first curve, closed',
  landmarks: 'the polygon through its landmarks',
};

const ALIGNMENTS = {
  ellipse:
    'normalised for starting point, orientation and size by the first ellipse, whose semi-major axis is the size; the end of that axis was chosen so that the even harmonics agree between specimens',
  upright:
    'normalised for starting point, orientation and size by the first ellipse, whose semi-major axis is the size; every outline was started at the end of that axis that pointed the same way in the photographs',
  procrustes:
    'divided by their norm, which is the size, and rotated to their mean, each outline keeping its starting point',
  landmarks:
    'started at the point nearest to the first landmark, rotated as the landmarks were in their generalised Procrustes analysis (Rohlf and Slice 1990), and divided by the centroid size of those, which is the size',
};

function dataBlocks({ study, superimposition }: ReportInput): Block[] {
  const { specimens, leftOut, fourier, sizeUnit } = analysedShapes(study, { upTo: 'aligned' });
  const { averaged, sizeCorrected } = superimposition;
  const total = study.specimens.length;
  const mirrored = specimens.flatMap(({ id, mirrored }) => (mirrored ? id : []));
  const sentences = [
    `The study has ${counted(total, 'specimen')}${specimens.length < total ? `, of which ${specimens.length} were analysed` : ''}, each by ${SOURCES[fourier?.source ?? 'outline']}.`,
    study.classifiers.length > 0 && `They are classified by ${listed(study.classifiers, 20)}.`,
    sizeUnit && `Sizes are in ${sizeUnit}.`,
    averaged &&
      `Results are for their ${averaged.members.length} averages by ${averaged.classifier}.`,
    sizeCorrected && 'Shapes are corrected for size.',
    mirrored.length > 0 && `Mirrored before analysis: ${listed(mirrored, Infinity)}.`,
  ];
  const rows = leftOutOfSubset(leftOut).map(({ id, reason }) => [id, reason]);
  const table = { title: 'Specimens left out', columns: ['Specimen', 'Reason'], rows };
  return [{ text: sentences.filter(Boolean).join(' ') }, ...(rows.length > 0 ? [{ table }] : [])];
}

export const outlineDataSection: ReportSection = {
  id: 'data',
  title: 'Data',
  build: (input) => ({ blocks: dataBlocks(input) }),
  dataTables: ({ study: { classifiers }, superimposition }) => {
    const { specimens, centroidSizes, distances, sizeProblem, sizeUnit } = superimposition;
    const size = sizeUnit ? `Size (${sizeUnit})` : 'Size';
    const rows = specimens.map((specimen, i) => [
      specimen.id,
      ...classifiers.map((name) => classifierValue(specimen, name)),
      sizeProblem ? null : centroidSizes[i],
      distances[i],
    ]);
    const columns = ['Specimen', ...classifiers, size, 'Distance from the mean'];
    return [{ title: 'Specimens', columns, rows }];
  },
};

export const outlinesSection: ReportSection = {
  id: 'superimposition',
  title: 'Outlines',
  build: ({ study, superimposition }) => {
    const { fourier, averaged, sizeCorrected } = superimposition;
    const specimens = plottedSpecimens(superimposition);
    const groups = groupsOf(study, study.settings.shapes.colourBy, specimens);
    const blocks: Block[] = [
      {
        figure: alignedOutlinesFigure(rebuiltOutlines(superimposition), {
          groups,
          showLegend: true,
        }),
        height: 300,
        caption: `The aligned ${averaged ? 'averages' : 'outlines'}${sizeCorrected ? ', corrected for size,' : ''} as their harmonics rebuild them, and their mean (black).`,
      },
    ];
    if (fourier && fourier.power.length > 0)
      blocks.push({
        figure: powerFigure(fourier),
        height: 160,
        rigid: true,
        caption: POWER_CAPTION,
      });
    return { blocks };
  },
  dataTables: ({ superimposition }) => [built(shapeTables(superimposition)[0])],
};

/** How the outlines became numbers. Every result rests on it. */
export function outlineMethods(
  { study, superimposition: { averaged, sizeCorrected } }: ReportInput,
  { source, alignment, harmonics, power }: Fourier,
): string[] {
  const { specimens, leftOut } = analysedShapes(study, { upTo: 'aligned' });
  const found = source === 'outline' ? specimens.filter((each) => each.foundOutline).length : 0;
  const mirrored = specimens.filter((each) => each.mirrored).length;
  const suggested = source === 'curve' ? specimens.filter((each) => each.acceptedCurves).length : 0;
  const share = harmonics > 1 ? power.at(harmonics - 2) : undefined;
  const held =
    share === undefined
      ? ''
      : `, which hold ${formatPercent(share)} of the power of harmonics 2 to ${power.length + 1}`;
  const pooled = sizeCorrected?.within ? `, pooled within ${sizeCorrected.within}` : '';
  return [
    leftOut.length > 0 &&
      `The analysis leaves out ${leftOut.length} of the ${study.specimens.length} specimens.`,
    found > 0 &&
      `In ${found} of the ${counted(specimens.length, 'specimen')} analysed, the outline was found automatically, by separating the object from the background of its photograph and following its edge.`,
    suggested > 0 &&
      `In ${counted(suggested, 'specimen')}, curves were suggested automatically and accepted by the operator.`,
    mirrored > 0 && `The outlines of ${counted(mirrored, 'specimen')} were mirrored first.`,
    `Each specimen was described by the elliptic Fourier coefficients (Kuhl and Giardina 1982) of ${SOURCES[source]}, in ${counted(harmonics, 'harmonic')}${held}.`,
    `The coefficients were ${ALIGNMENTS[alignment]}.`,
    'They are the shape variables of every analysis, and Fourier distances are Euclidean distances between them.',
    averaged && `Specimens were averaged by ${averaged.classifier}, except for repeatability.`,
    sizeCorrected &&
      `Shapes were corrected to the mean size by their regression on log size${pooled}, except in a regression on size and for repeatability.`,
  ].filter((sentence) => typeof sentence === 'string');
}
