import { InputError } from '../common/InputError';
import { counted, listed } from '../common/words';
import { semilandmarksOf } from '../study/curves';
import { isPlaced } from '../study/landmarks';
import type { Scheme, Specimen, Study } from '../study/schema';
import { reflect } from './configuration';
import type { PointLayout } from './pointLayout';
import { EXCLUDED, type LeftOut, OUTSIDE_SUBSET, UnusableSpecimens } from './Superimposition';

/** One specimen's analysed points, mirrored if it asks for that. */
export interface Gathered {
  specimen: Specimen;
  configuration: Float64Array;
  /** The points that it lacks; their coordinates mean nothing yet. */
  missing: number[];
}

function checkCounts({ specimens, scheme }: Study): void {
  const odd = specimens.filter(
    ({ included, landmarks }) =>
      included && landmarks.length !== scheme.landmarks.length && landmarks.some(isPlaced),
  );
  if (odd.length === 0) return;
  const counts = listed(odd.map(({ id, landmarks }) => `${id} has ${landmarks.length}`));
  throw new UnusableSpecimens(
    `The study has ${counted(scheme.landmarks.length, 'landmark')}, but specimen ${counts}. ` +
      `Correct the landmarks or exclude ${odd.length === 1 ? 'that specimen' : 'those specimens'}.`,
    odd,
  );
}

const named = (noun: string, numbers: (string | number)[]): string =>
  `${noun}${numbers.length === 1 ? '' : 's'} ${listed(numbers)}`;

/** The specimen's points, or the reason why it cannot be used yet. */
function gather(specimen: Specimen, scheme: Scheme, layout: PointLayout): Gathered | string {
  const { dimensions } = scheme;
  const configuration = new Float64Array(layout.points.length * dimensions);
  const missing: number[] = [];
  const unplaced: number[] = [];
  const untraced: number[] = [];
  let found = 0;
  const put = (point: number[], place: number): void => {
    if (point.length !== dimensions) {
      throw new InputError(
        `Point ${layout.points[place].label} of specimen ${specimen.id} has ${point.length} ` +
          `coordinates in a ${dimensions}D study. Correct it or exclude the specimen.`,
      );
    }
    for (let axis = 0; axis < dimensions; axis++) {
      configuration[place * dimensions + axis] = point[axis];
    }
    found += 1;
  };
  layout.points.forEach(({ landmark }, place) => {
    if (landmark === null) return;
    const value = specimen.landmarks[landmark];
    if (isPlaced(value)) put(value, place);
    else if (value === 'missing') missing.push(place);
    else unplaced.push(landmark + 1);
  });
  for (const { curve, first } of layout.curves) {
    const points = semilandmarksOf(specimen, scheme, curve);
    if (points) points.forEach((point, i) => put(point, first + i));
    else if (!specimen.curves.at(curve)?.includes(null)) untraced.push(curve + 1);
    else for (let i = 0; i < scheme.curves[curve].semilandmarks; i++) missing.push(first + i);
  }
  if (found === 0) return 'not digitised';
  if (unplaced.length > 0) return `${named('landmark', unplaced)} not placed`;
  if (untraced.length > 0) return `${named('curve', untraced)} not traced`;
  if (specimen.mirrored) reflect(configuration, dimensions);
  return { specimen, configuration, missing };
}

/** "landmarks 3 and 7 missing". */
export function describeMissing(missing: number[], { points }: PointLayout): string {
  const landmarks = missing.flatMap((i) => (points[i].curve === null ? [points[i].label] : []));
  const curves = [...new Set(missing.flatMap((i) => points[i].curve ?? []))].map((i) => i + 1);
  const parts = [];
  if (landmarks.length > 0) parts.push(named('landmark', landmarks));
  if (curves.length > 0) parts.push(`part of ${named('curve', curves)}`);
  return `${parts.join(' and ')} missing`;
}

/** The points of every included specimen whose digitising is finished, and who is left out. */
export function gatherConfigurations(
  study: Study,
  layout: PointLayout,
): { gathered: Gathered[]; leftOut: LeftOut[] } {
  checkCounts(study);
  const gathered: Gathered[] = [];
  const leftOut: LeftOut[] = [];
  for (const specimen of study.specimens) {
    const unused = study.within?.keys.has(specimen.key) === false ? OUTSIDE_SUBSET : EXCLUDED;
    const result = specimen.included ? gather(specimen, study.scheme, layout) : unused;
    if (typeof result !== 'string') gathered.push(result);
    else leftOut.push({ key: specimen.key, id: specimen.id, reason: result });
  }
  return { gathered, leftOut };
}
