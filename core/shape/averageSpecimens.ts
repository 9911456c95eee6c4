import { fromRows } from '../linalg/matrix';
import { classifierValue } from '../study/classifiers';
import type { Specimen } from '../study/schema';
import { asShape, meanRow } from './configuration';
import { groupSpecimens, unknownGroups } from './groupSpecimens';
import {
  distancesFrom,
  generalisedProcrustes,
  tangentCoordinates,
} from './procrustes/generalisedProcrustes';
import type { Superimposition } from './Superimposition';

/** A value that the members share, or the mean of their numbers; otherwise none. */
function commonClassifiers(members: Specimen[]): Record<string, string> {
  const entries = Object.keys(members[0].classifiers).flatMap((name) => {
    const values = members.map((member) => classifierValue(member, name));
    if (values.every((value) => value === values[0])) return [[name, values[0]]];
    const sum = values.reduce((total, value) => total + (value.trim() ? Number(value) : NaN), 0);
    const mean = Number((sum / values.length).toPrecision(12));
    return Number.isFinite(mean) ? [[name, String(mean)]] : [];
  });
  return Object.fromEntries(entries);
}

/** Replaces the specimens that share a classifier value by their mean, and superimposes those. */
export function averageSpecimens(single: Superimposition, classifier: string): Superimposition {
  const { levels, members } = groupSpecimens(single.specimens, [classifier]);
  const groups = members.map((rows) => rows.map((row) => single.specimens[row]));
  const means = fromRows(members.map((rows) => meanRow(single.aligned, rows)));
  // Means of aligned Fourier coefficients are aligned already.
  const fit = single.fourier ? null : generalisedProcrustes(means, single.dimensions);
  const aligned = fit ? tangentCoordinates(fit) : means;
  const consensus = fit?.consensus ?? asShape(meanRow(means), 2);
  const sizes = asShape(single.centroidSizes, 1);
  const answered = single.checkWarnings.find(({ kind }) => kind === 'replicate')?.text;
  return {
    ...single,
    specimens: groups.map((group, i) => ({
      ...group[0],
      id: levels[i],
      classifiers: commonClassifiers(group),
    })),
    aligned,
    consensus,
    centroidSizes: Float64Array.from(members, (rows) => meanRow(sizes, rows)[0]),
    distances: distancesFrom(consensus, aligned),
    estimated: members.map((rows) => [...new Set(rows.flatMap((row) => single.estimated[row]))]),
    averaged: { classifier, members: groups.map((group) => group.map(({ key }) => key)) },
    warnings: [
      ...single.warnings.filter((text) => text !== answered),
      ...unknownGroups(single.specimens, [classifier]),
    ],
  };
}
