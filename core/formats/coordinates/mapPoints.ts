import type { NewSpecimen } from '../../study/createStudy';
import type { Point, Trace } from '../../study/schema';

type Traced = Pick<NewSpecimen, 'landmarks' | 'curves' | 'outlines'>;

/** The specimen with every placed point changed: landmarks, curves and outlines alike. */
export function mapPoints<T extends Traced>(
  specimen: T,
  change: (point: Point) => Point | null,
): T {
  const traced = (trace: Trace): Trace => trace.map((point) => point && change(point));
  return {
    ...specimen,
    landmarks: specimen.landmarks.map((p) => (Array.isArray(p) ? (change(p) ?? 'missing') : p)),
    curves: specimen.curves?.map(traced) ?? [],
    outlines: specimen.outlines?.map(traced) ?? [],
  };
}

/** Every placed point of a specimen. */
export function placedPoints({ landmarks, curves = [], outlines = [] }: Traced): Point[] {
  const all =
    curves.length + outlines.length > 0 ? [landmarks, ...curves, ...outlines].flat() : landmarks;
  return all.filter((point) => Array.isArray(point));
}
