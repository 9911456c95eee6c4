import type { Table } from '../../common/Table';
import { counted, listed } from '../../common/words';
import { superimpose } from '../../shape/superimpose';
import { leftOutOfSubset } from '../../shape/Superimposition';
import { classifierValue } from '../../study/classifiers';
import type { Block, ReportInput, ReportSection } from '../ReportSection';
import { suggestionBlocks } from './suggestionBlocks';

function summary({ study, superimposition }: ReportInput): string {
  const { points, dimensions, digitised, sizeProblem, sizeUnit, averaged } = superimposition;
  const fixed = points.filter(({ kind }) => kind === 'landmark').length;
  const semilandmarks =
    points.length > fixed ? ` and ${counted(points.length - fixed, 'semilandmark')}` : '';
  const analysed = digitised.keys.length;
  const total = study.specimens.length;
  return [
    `The study has ${counted(total, 'specimen')}${analysed < total ? `, of which ${analysed} were analysed` : ''},`,
    `with ${counted(fixed, 'landmark')}${semilandmarks} in ${dimensions === 2 ? 'two' : 'three'} dimensions.`,
    study.classifiers.length > 0 ? `They are classified by ${listed(study.classifiers, 20)}.` : '',
    sizeUnit && !sizeProblem ? `Sizes are in ${sizeUnit}.` : '',
    averaged
      ? `Results are for their ${averaged.members.length} averages by ${averaged.classifier}.`
      : '',
    superimposition.sizeCorrected ? 'Shapes are corrected for size.' : '',
  ]
    .filter(Boolean)
    .join(' ');
}

/** Everything that was done to the data by choice, so that a reader can judge it. */
function interventions({ study }: ReportInput): Block[] {
  const { leftOut, specimens, estimated, points } = superimpose(study, { upTo: 'aligned' });
  const mirrored = specimens.filter((specimen) => specimen.mirrored);
  const dropped = study.scheme.landmarks.flatMap(({ included }, i) => (included ? [] : i + 1));
  const tables: Table[] = [
    {
      title: 'Specimens left out',
      columns: ['Specimen', 'Reason'],
      rows: leftOutOfSubset(leftOut).map(({ id, reason }) => [id, reason]),
    },
    {
      title: 'Landmarks that are estimates',
      columns: ['Specimen', 'Landmarks'],
      rows: specimens.flatMap(({ id }, i) =>
        estimated[i].length > 0
          ? [[id, estimated[i].map((point) => points[point].label).join(', ')]]
          : [],
      ),
    },
    {
      title: 'Specimens mirrored before analysis',
      columns: ['Specimen'],
      rows: mirrored.map(({ id }) => [id]),
    },
  ].filter(({ rows }) => rows.length > 0);
  const blocks: Block[] = tables.map((table) => ({ table }));
  if (dropped.length > 0)
    blocks.unshift({
      text: `Landmarks excluded from every specimen: ${listed(dropped, Infinity)}.`,
    });
  return blocks.length > 0
    ? blocks
    : [
        {
          text: `${study.within ? 'Within the subset, no' : 'No'} specimen or landmark was excluded, no missing landmark estimated, and no specimen mirrored.`,
        },
      ];
}

function namedLandmarks({ study: { scheme } }: ReportInput): Block[] {
  if (!scheme.landmarks.some(({ description }) => description)) {
    const names = scheme.landmarks.flatMap(({ name }, i) => (name ? `${i + 1}, ${name}` : []));
    return names.length > 0 && names.length <= 60
      ? [{ text: `Landmarks: ${names.join('; ')}.` }]
      : [];
  }
  const rows = scheme.landmarks.map(({ name, description }, i) => [
    String(i + 1),
    name,
    description,
  ]);
  return [{ table: { title: 'Landmarks', columns: ['Number', 'Name', 'Description'], rows } }];
}

/** What was measured, and what was done to it by choice. */
export const dataSection: ReportSection = {
  id: 'data',
  title: 'Data',
  build: async (input) => ({
    blocks: [
      { text: summary(input) },
      ...namedLandmarks(input),
      ...(await suggestionBlocks(input)),
      ...interventions(input),
    ],
  }),
  dataTables: ({ study: { classifiers }, superimposition }) => {
    const { specimens, centroidSizes, distances, sizeProblem, sizeUnit } = superimposition;
    const size = `Centroid size${sizeUnit ? ` (${sizeUnit})` : ''}`;
    return [
      {
        title: 'Specimens',
        columns: ['Specimen', ...classifiers, size, 'Distance from the mean'],
        rows: specimens.map((specimen, i) => [
          specimen.id,
          ...classifiers.map((name) => classifierValue(specimen, name)),
          sizeProblem ? null : centroidSizes[i],
          distances[i],
        ]),
      },
    ];
  },
};
