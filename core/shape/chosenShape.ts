import { InputError } from '../common/InputError';
import { listed } from '../common/words';
import { type Matrix, rowOf } from '../linalg/matrix';
import { classifierLevels, classifierValue } from '../study/classifiers';
import type { ShapeChoice } from '../study/settings/deform';
import { asShape, meanRow } from './configuration';
import type { Superimposition } from './Superimposition';

/** The error for a specimen that is asked for by key but is not among those analysed. */
export function notAnalysed({ leftOut }: Superimposition, key: string): InputError {
  const specimen = leftOut.find((each) => each.key === key);
  return new InputError(
    specimen
      ? `Specimen ${specimen.id} is left out of the analysis (${specimen.reason}). Choose another.`
      : 'The chosen specimen is no longer in the study. Choose another.',
  );
}

/** The analysed points of one specimen in its own coordinates: slid, estimated, not mirrored. */
export function configurationOf(superimposition: Superimposition, key: string): Matrix {
  const { keys, configurations } = superimposition.digitised;
  const row = keys.indexOf(key);
  if (row < 0) throw notAnalysed(superimposition, key);
  return asShape(rowOf(configurations, row).slice(), superimposition.dimensions);
}

export interface ChosenShape {
  label: string;
  /** A row per point, in the space of the aligned specimens. */
  shape: Matrix;
  /** How many specimens it is the mean of. */
  count: number;
  /** The points that are estimates in every one of them. */
  estimated: number[];
}

/** The overall mean, a group's mean or one specimen. With averaging, a specimen's average. */
export function chosenShape(superimposition: Superimposition, choice: ShapeChoice): ChosenShape {
  const { specimens, aligned, dimensions, averaged, estimated } = superimposition;
  if (choice.kind === 'mean') {
    const shape = superimposition.consensus;
    return { label: 'Mean shape', shape, count: specimens.length, estimated: [] };
  }
  const meanOf = (label: string, rows: number[]): ChosenShape => ({
    label,
    shape: asShape(meanRow(aligned, rows), dimensions),
    count: rows.length,
    estimated: estimated[rows[0]].filter((point) =>
      rows.every((i) => estimated[i].includes(point)),
    ),
  });
  if (choice.kind === 'specimen') {
    const row = averaged
      ? averaged.members.findIndex((keys) => keys.includes(choice.key))
      : specimens.findIndex(({ key }) => key === choice.key);
    if (row < 0) throw notAnalysed(superimposition, choice.key);
    return meanOf(specimens[row].id, [row]);
  }
  const { classifier, value } = choice;
  const rows = specimens.flatMap((each, i) =>
    classifierValue(each, classifier) === value ? i : [],
  );
  if (rows.length === 0) {
    const levels = classifierLevels(specimens, classifier);
    throw new InputError(
      `No analysed specimen has ${classifier} = ${value}. ` +
        (levels.length > 0
          ? `Its values are ${listed(levels, 12)}.`
          : 'Choose another classifier.'),
    );
  }
  return meanOf(`Mean of ${classifier} = ${value}`, rows);
}
