import type { Scheme, Specimen } from '../../study/schema';
import { placedShape } from '../placedShape';
import { asShape, centroidSize, meanRow, pointDistance } from '../configuration';
import type { SuspectedFault } from './SuspectedFault';
import { sampleOf } from './usualShape';

/** Copies agree to this share of their radius, even when one was saved with fewer decimals. */
const ROUNDING = 1e-4;
/** Fewer whole-pixel points can agree in shape by chance, so they must also agree in position. */
const FEWEST_FOR_SHAPE = 5;
/** So many landmarks are compared first, and the rest only where those agree. */
const COMPARED_FIRST = 8;

/** A specimen that repeats an earlier one. */
export interface Duplicate {
  specimen: Specimen;
  original: Specimen;
  /** Whether its landmarks are a copy. Otherwise only its id, image and classifiers are. */
  copied: boolean;
}

/** Numbers that copies of a shape share, even when moved, turned or rescaled. */
function fingerprint(specimen: Specimen, scheme: Scheme, landmarks: number[]): number[] | null {
  const { shape } = placedShape(specimen, landmarks, scheme);
  const { rows, columns, data } = shape;
  const radius = centroidSize(shape) / Math.sqrt(rows);
  if (rows < 3 || !(radius > 0)) return null;
  if (rows < FEWEST_FOR_SHAPE) return Array.from(data, (value) => value / radius);
  const centre = asShape(meanRow(shape), columns);
  const print: number[] = [];
  for (let i = 0; i < rows; i++) {
    print.push(pointDistance(shape, i, centre, 0) / radius);
    print.push(pointDistance(shape, i, shape, (i + 1) % rows) / radius);
  }
  return print;
}

function agree(a: number[] | null, b: number[] | null): boolean {
  if (!a || a.length !== b?.length) return false;
  return a.every((value, i) => Math.abs(value - b[i]) <= ROUNDING);
}

/** The specimens whose landmarks and analysed curves copy an earlier one's, or that repeat its id and image. */
export function duplicatesAmong(specimens: readonly Specimen[], scheme: Scheme): Duplicate[] {
  const all = [...scheme.landmarks.keys()];
  const few = sampleOf(all, COMPARED_FIRST);
  const whole = (specimen: Specimen): number[] | null => {
    const traces = specimen.curves.filter((_, i) => scheme.curves.at(i)?.semilandmarks).flat();
    const landmarks = [...all.map((i) => specimen.landmarks[i]), ...traces];
    return fingerprint({ ...specimen, landmarks }, scheme, [...landmarks.keys()]);
  };
  // Shapes are bucketed by their first two numbers. A copy is in the same bucket or the next.
  const shapes = new Map<number, { specimen: Specimen; print: number[] }[]>();
  const names = new Map<string, Specimen>();
  const originalOf = (specimen: Specimen): Specimen | undefined => {
    const print = fingerprint(specimen, scheme, few) ?? whole(specimen);
    if (!print) return undefined;
    const bucket = Math.floor((print[0] + print[1]) / (2 * ROUNDING));
    for (const near of [bucket, bucket - 1, bucket + 1]) {
      for (const other of shapes.get(near) ?? []) {
        if (Math.abs(print[2] - other.print[2]) > ROUNDING || !agree(print, other.print)) continue;
        if (agree(whole(specimen), whole(other.specimen))) return other.specimen;
      }
    }
    const filed = shapes.get(bucket) ?? [];
    filed.push({ specimen, print });
    shapes.set(bucket, filed);
    return undefined;
  };
  return specimens.flatMap((specimen) => {
    const { id, image, mesh, classifiers } = specimen;
    // Replicates and the two sides of one animal share an id, but a classifier tells them apart.
    const name = JSON.stringify([id, image, mesh, classifiers]);
    const namesake = names.get(name);
    if (!namesake) names.set(name, specimen);
    const copy = originalOf(specimen);
    const original = copy ?? namesake;
    return original ? { specimen, original, copied: copy !== undefined } : [];
  });
}

/** The same, as faults of the later specimens. */
export function findDuplicates(specimens: readonly Specimen[], scheme: Scheme): SuspectedFault[] {
  return duplicatesAmong(specimens, scheme).map(({ specimen: { key, id }, original, copied }) => ({
    kind: 'duplicate',
    key,
    message: copied
      ? `Its landmarks are an exact copy of those of ${original.id === id ? 'an earlier specimen with the same id' : `specimen ${original.id}`}.`
      : 'An earlier specimen has the same id, image and classifiers. If this is a replicate, give it a classifier that says so.',
    landmarks: [],
    remedies: [{ kind: 'exclude-specimen' }],
  }));
}
