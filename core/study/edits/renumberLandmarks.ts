import { defineLandmark } from '../createStudy';
import type { Scheme } from '../schema';
import type { Edit } from './edit';
import { followRenaming } from './followReferences';

/** For each new place in the scheme, the old place of its landmark, or `null` for a new one. */
type Order = (number | null)[];

/** A slider whose neighbour is removed takes the next point along the same curve. */
function bridgeSliders({ sliders }: Scheme, kept: ReadonlyMap<number, number>): Scheme['sliders'] {
  const beyond = (from: number, neighbour: number): number => {
    const row = kept.has(neighbour) ? undefined : sliders.find(([, point]) => point === neighbour);
    return row ? (row[0] === from ? row[2] : row[0]) : neighbour;
  };
  return sliders.map(([before, point, after]) => [
    beyond(point, before),
    point,
    beyond(point, after),
  ]);
}

function renumberScheme(scheme: Scheme, order: Order): Scheme {
  const places = new Map(order.flatMap((old, now) => (old === null ? [] : [[old, now] as const])));
  const place = (old: number | null): number | null =>
    old === null ? null : (places.get(old) ?? null);
  const twos = (rows: Scheme['links']): Scheme['links'] =>
    rows.flatMap<[number, number]>((row) => {
      const [a, b] = row.map(place);
      return a === null || b === null ? [] : [[a, b]];
    });
  return {
    ...scheme,
    landmarks: order.map((old) => (old === null ? defineLandmark() : scheme.landmarks[old])),
    curves: scheme.curves.map((each) => ({
      ...each,
      start: place(each.start),
      end: place(each.end),
    })),
    links: twos(scheme.links),
    pairs: twos(scheme.pairs),
    sliders: bridgeSliders(scheme, places).flatMap<[number, number, number]>((row) => {
      const [a, b, c] = row.map(place);
      return a === null || b === null || c === null || a === c ? [] : [[a, b, c]];
    }),
  };
}

function renumberLandmarks(reorder: (order: Order) => void): Edit {
  return (study) => {
    const count = study.scheme.landmarks.length;
    const order: Order = study.scheme.landmarks.map((_, i) => i);
    reorder(order);
    const rename = (name: string): string | null => {
      if (name.startsWith('C')) return name;
      const place = order.indexOf(Number(name) - 1);
      return place < 0 ? null : String(place + 1);
    };
    return {
      ...followRenaming(study, { of: 'points', rename }),
      scheme: renumberScheme(study.scheme, order),
      specimens: study.specimens.map((specimen) => {
        const { landmarks } = specimen;
        if (landmarks.length === 0) return specimen;
        const moved = order.map((old) => (old === null ? null : (landmarks[old] ?? null)));
        // Points beyond the scheme, left by an import, stay until the user deals with them.
        return { ...specimen, landmarks: [...moved, ...landmarks.slice(count)] };
      }),
    };
  };
}

/** Adds landmarks to the scheme before `index` (default: last), unplaced in every specimen. */
export function addLandmarks(count = 1, index?: number): Edit {
  return renumberLandmarks((order) =>
    order.splice(index ?? order.length, 0, ...Array.from({ length: count }, () => null)),
  );
}

/** Removes a landmark from the scheme and every specimen, with the links and pairs that use it. */
export function removeLandmark(index: number): Edit {
  return renumberLandmarks((order) => order.splice(index, 1));
}

/** Moves a landmark to another place in the order, in the scheme and in every specimen. */
export function moveLandmark(from: number, to: number): Edit {
  return renumberLandmarks((order) => order.splice(to, 0, ...order.splice(from, 1)));
}
