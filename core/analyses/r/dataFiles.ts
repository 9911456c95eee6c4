// The tables that the script reads.
import { writeCsv } from '../../formats/writeCsv';
import { rowOf } from '../../linalg/matrix';
import { reflect } from '../../shape/configuration';
import { sizeScales } from '../../shape/sizeScales';
import { superimpose, type Superimposition } from '../../shape/superimpose';
import { holdsNumbers, numberIn } from '../../study/classifierNumbers';
import { classifierValue } from '../../study/classifiers';
import type { Study } from '../../study/schema';
import { coordinateNames } from '../presentation/tables';

export function pointsCsv(study: Study): string {
  const single = superimpose(study, { upTo: 'aligned' });
  const { specimens, dimensions, digitised } = single;
  const { scales } = sizeScales(specimens, dimensions);
  const rows = specimens.map(({ id, mirrored }, i) => {
    const configuration = rowOf(digitised.configurations, i).map((value) => scales[i] * value);
    if (mirrored) reflect(configuration, dimensions);
    return [id, ...configuration];
  });
  return writeCsv({ title: '', columns: ['id', ...coordinateNames(single)], rows });
}

export function specimensCsv(fit: Superimposition, names: Map<string, string>): string {
  const columns = [...names.keys()].map((classifier) => {
    const numeric = holdsNumbers(fit.specimens, classifier);
    return fit.specimens.map((specimen) => {
      const value = classifierValue(specimen, classifier);
      return (numeric ? numberIn(value) : null) ?? value;
    });
  });
  const rows = fit.specimens.map(({ id }, i) => [
    id,
    fit.sizeProblem ? null : fit.centroidSizes[i],
    ...columns.map((column) => column[i]),
  ]);
  return writeCsv({ title: '', columns: ['id', 'size', ...names.values()], rows });
}

export function membersCsv({ specimens }: Superimposition, members: string[][]): string {
  const rowOfAverage = new Map(members.flatMap((keys, i) => keys.map((key) => [key, i + 1])));
  const rows = specimens.map(({ id, key }) => [id, rowOfAverage.get(key) ?? null]);
  return writeCsv({ title: '', columns: ['id', 'average'], rows });
}
