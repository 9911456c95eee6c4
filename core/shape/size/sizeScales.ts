import { listed } from '../../common/words';
import type { Specimen } from '../../study/schema';

const MILLIMETRES = new Map([
  ['nm', 1e-6],
  ['um', 1e-3],
  ['µm', 1e-3],
  ['μm', 1e-3],
  ['mm', 1],
  ['cm', 10],
  ['m', 1000],
  ['in', 25.4],
]);

export interface SizeScales {
  /** What turns each specimen's coordinates into the common unit; all 1 with a `problem`. */
  scales: number[];
  unit: string | null;
  problem: string | null;
}

/** The specimens without a scale. 3D files give coordinates in their unit already. */
export function lackingScale(specimens: readonly Specimen[], dimensions: number): Specimen[] {
  return specimens.filter(
    ({ scale, unit }) => scale === null && (dimensions === 2 || unit === null),
  );
}

/** Brings specimens to one unit of length, or says why that cannot be done. */
export function sizeScales(specimens: readonly Specimen[], dimensions: number): SizeScales {
  const unscaled = (problem: string | null): SizeScales => ({
    scales: specimens.map(() => 1),
    unit: null,
    problem,
  });
  const lacking = lackingScale(specimens, dimensions);
  if (lacking.length === specimens.length) return unscaled(null);
  if (lacking.length > 0) {
    const [verb, them] = lacking.length === 1 ? ['has', 'it'] : ['have', 'them'];
    return unscaled(
      `Sizes cannot be compared: ${listed(lacking.map(({ id }) => id))} ${verb} no scale, while ` +
        `the other specimens do. Set a scale for ${them}, or exclude ${them}.`,
    );
  }
  const examples = new Map(specimens.map(({ unit, id }) => [unit, id]));
  const { unit } = specimens[0];
  if (examples.size > 1 && [...examples.keys()].some((each) => !MILLIMETRES.has(each ?? ''))) {
    const units = [...examples].map(([each, id]) => `${each ?? 'no stated unit'} (${id})`);
    return unscaled(
      `Sizes cannot be compared: they are in mixed units, ${listed(units)}. ` +
        'Give every specimen the same unit.',
    );
  }
  const millimetres = (each: string | null): number => MILLIMETRES.get(each ?? '') ?? 1;
  const scales = specimens.map(
    (specimen) => (specimen.scale ?? 1) * (millimetres(specimen.unit) / millimetres(unit)),
  );
  return { scales, unit, problem: null };
}
