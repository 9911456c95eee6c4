import type { Table } from '../../common/Table';
import { classifierValue } from '../../study/classifiers';
import type { Landmark, Scheme, Specimen, Study } from '../../study/schema';
import { coordinateTexts } from '../writing/numberTexts';
import { startsSummary } from './sheets/summaryRows';

type Cell = Table['rows'][number][number];

const axesOf = ({ dimensions }: Scheme): string[] => ['x', 'y', 'z'].slice(0, dimensions);

/** "x1", "y1", "x2"… */
export function coordinateHeadings(scheme: Scheme): string[] {
  return scheme.landmarks.flatMap((_, i) => axesOf(scheme).map((axis) => `${axis}${i + 1}`));
}

/** Missing is NA, and not yet placed is empty. */
function cellsOf(landmark: Landmark, { dimensions }: Scheme): Cell[] {
  if (Array.isArray(landmark)) return landmark;
  return new Array<Cell>(dimensions).fill(landmark === 'missing' ? NaN : null);
}

/** Column names that the exported table uses itself, and so a classifier cannot have. */
const RESERVED = /^(?:id|image|scale|units?|landmark|[xyz]\d*)$/i;

function descriptions({
  specimens,
  classifiers,
}: Study): [string[], (specimen: Specimen) => Cell[]] {
  const fields = (['image', 'scale', 'unit'] as const).filter((field) =>
    specimens.some((s) => s[field] !== null),
  );
  return [
    [
      'id',
      ...classifiers.map((name) => (RESERVED.test(name) ? `classifier ${name} value` : name)),
      ...fields,
    ],
    (specimen) => [
      specimen.id,
      ...classifiers.map((name) => classifierValue(specimen, name)),
      ...fields.map((field) => specimen[field]),
    ],
  ];
}

/** A row per specimen. */
export function wideTable(study: Study): Table {
  const { scheme } = study;
  const [headings, describe] = descriptions(study);
  return {
    title: study.name,
    columns: [...headings, ...coordinateHeadings(scheme)],
    rows: study.specimens.map((specimen) => {
      const cells = scheme.landmarks.flatMap((_, i) =>
        cellsOf(specimen.landmarks[i] ?? null, scheme),
      );
      // Alone in its row, such an id would be read as a note or a summary.
      const isWordy = /[\s#%/`]/.test(specimen.id) || startsSummary(specimen.id);
      if (isWordy && !cells.some((cell) => cell !== null)) cells[0] = NaN;
      return [...describe(specimen), ...cells];
    }),
  };
}

/** The scheme's names where they can tell every landmark from the others; otherwise `undefined`. */
export function distinctLandmarkNames({ scheme, specimens }: Study): string[] | undefined {
  const names = scheme.landmarks.map(({ name }) => name.trim());
  const fit = specimens.every(({ landmarks }) => [0, names.length].includes(landmarks.length));
  // Numbered names are sorted when read, so they must be in order already.
  const numbers = names.map((name) => Number(/\d+/.exec(name)?.[0]));
  const areInOrder =
    numbers.some(Number.isNaN) || numbers.every((n, i) => i === 0 || n > numbers[i - 1]);
  return fit && areInOrder && !names.includes('') && new Set(names).size === names.length
    ? names
    : undefined;
}

/** A row per landmark. */
export function longTable(study: Study): Table {
  const { scheme } = study;
  const [headings, describe] = descriptions(study);
  const names = distinctLandmarkNames(study);
  return {
    title: study.name,
    columns: [...headings, 'landmark', ...axesOf(scheme)],
    rows: study.specimens.flatMap((specimen) => {
      const description = describe(specimen);
      const landmarks =
        specimen.landmarks.length > 0 ? specimen.landmarks : scheme.landmarks.map(() => null);
      return landmarks.map((point, i) => [
        ...description,
        names?.[i] ?? i + 1,
        ...cellsOf(point, scheme),
      ]);
    }),
  };
}

/** MorphoJ's row-and-column text: an id, then nothing but coordinates. */
export function writeMorphoJ({ scheme, specimens }: Study): string {
  const rows = specimens.map(({ id, landmarks }) =>
    [id, ...landmarks.flatMap((point) => coordinateTexts(point, scheme.dimensions, 9999))].join(
      '\t',
    ),
  );
  return [['Id', ...coordinateHeadings(scheme)].join('\t'), ...rows, ''].join('\r\n');
}
