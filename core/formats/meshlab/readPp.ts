import type { Landmark } from '../../study/schema';
import type { LandmarkFile } from '../LandmarkFile';
import type { Reading } from '../Reading';
import { xmlElements } from '../text/xmlElements';

/** Reads a MeshLab picked-points file as one specimen. An inactive point keeps its slot. */
export function readPp(text: string, reading: Reading): LandmarkFile {
  const points = xmlElements(text, reading).flatMap(({ name, attributes }) =>
    name === 'point' ? [attributes] : [],
  );
  reading.checkCount(points.length, null, 'points');
  const landmarks = points.map(({ x, y, z, active }, i): Landmark => {
    if (active === '0') return 'missing';
    const values = [x, y, z].map((value) =>
      value === undefined ? undefined : reading.numbers.read(value),
    );
    if (!values.every((value) => value !== undefined)) {
      throw reading.error(null, `point ${i + 1} does not have numbers for x, y and z. Correct it.`);
    }
    return values.some(Number.isNaN) ? 'missing' : values;
  });
  const landmarkNames = points.map(({ name }) => name ?? '');
  return { dimensions: 3, specimens: [{ id: '', landmarks }], landmarkNames };
}
