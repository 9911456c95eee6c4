import { group, least, polygonContains, range } from 'd3';

import type { Box, SpecimenPlaces } from '../Figure';
import { type Content, element, type Pixel } from '../svg/markup';
import type { Theme } from '../theme';
import { dotCloud } from './dotCloud';
import { groupColour, type Groups, marker } from './groupMarks';

/** An element for each of more specimens than this would stall the window, so they become dots. */
export const MOST_MARKERS = 1500;

/** How near a click must be to a specimen, and how far a drag must go to be a lasso, in pixels. */
const REACH = 12;

/** The specimens of a plot. */
export interface Marked {
  /** One with estimated landmarks is drawn hollow. */
  specimens: readonly { key: string; id: string; estimated?: boolean }[];
  groups: Groups | null;
  /** Draws them fainter, behind the lines that are the subject. */
  recede?: boolean;
}

/** What a caption says of hollow markers, where there are any. */
export function hollowSentence(specimens: Marked['specimens']): string {
  return specimens.some(({ estimated }) => estimated)
    ? ' Hollow markers have estimated landmarks.'
    : '';
}

/** Tells the page where the specimens were drawn. */
export function specimenPlaces(
  { specimens }: Marked,
  box: Box,
  at: (row: number) => Pixel,
): SpecimenPlaces {
  return { box, keys: specimens.map(({ key }) => key), at };
}

/** The specimens that a stroke of the pointer picks: the nearest to a click, or those in a lasso. */
export function pickedBy(
  path: Pixel[],
  { keys, at }: SpecimenPlaces,
): { keys: string[]; isLasso: boolean } {
  const fromStart = ([x, y]: Pixel): number => Math.hypot(x - path[0][0], y - path[0][1]);
  if (path.some((pixel) => fromStart(pixel) > REACH)) {
    const lasso = path.map(([x, y]): [number, number] => [x, y]);
    return { keys: keys.filter((_, row) => polygonContains(lasso, [...at(row)])), isLasso: true };
  }
  const nearest = least(range(keys.length), (row) => fromStart(at(row)));
  const isNear = nearest !== undefined && fromStart(at(nearest)) <= REACH;
  return { keys: isNear ? [keys[nearest]] : [], isLasso: false };
}

/** A marker for each specimen, coloured and shaped by its group. */
export function specimenMarks(data: Marked, at: (row: number) => Pixel, theme: Theme): Content {
  const { specimens, groups, recede = false } = data;
  const area = Math.round(
    Math.max(10, Math.min(recede ? 30 : 52, 600 / Math.sqrt(specimens.length))),
  );
  const groupOf = (row: number): number => groups?.of[row] ?? 0;
  const isDot = (row: number): boolean =>
    specimens.length > MOST_MARKERS && !specimens[row].estimated;
  const rows = range(specimens.length);
  const clouds = [...group(rows.filter(isDot), (row) => groupColour(groupOf(row), theme, groups))];
  const markers = rows.flatMap((row) => {
    if (isDot(row)) return [];
    const { key, id, estimated: hollow } = specimens[row];
    const look = { area, groups, hollow, attributes: { 'data-key': key } };
    const name = hollow ? `${id} (with estimated landmarks)` : id;
    return marker(at(row), groupOf(row), theme, look, element('title', {}, name));
  });
  return [
    clouds.map(([colour, members]) =>
      dotCloud(members.map(at), { colour, size: 2.5, opacity: recede ? 0.3 : 0.6 }),
    ),
    element(
      'g',
      { stroke: theme.background, 'stroke-width': 0.6, 'fill-opacity': recede ? 0.5 : 0.88 },
      markers,
    ),
  ];
}
