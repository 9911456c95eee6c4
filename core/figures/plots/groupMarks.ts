import {
  interpolateViridis,
  symbol,
  symbolCircle,
  symbolCross,
  symbolDiamond2,
  symbolSquare,
  symbolStar,
  symbolTriangle,
  symbolWye,
} from 'd3';

import { classifierLevels, classifierValue, numberIn } from '../../study/classifiers';
import type { Specimen, Study } from '../../study/schema';
import {
  type Attributes,
  type Content,
  element,
  type Markup,
  type Pixel,
  round,
} from '../svg/markup';
import { LIGHT, type Theme } from '../theme';

// Seven shapes against eight colours: 56 groups before any two look alike. The second colour is
// amber, in which a triangle would be a warning sign.
const SHAPES = [
  symbolCircle,
  symbolSquare,
  symbolTriangle,
  symbolDiamond2,
  symbolCross,
  symbolStar,
  symbolWye,
];

/** From this many numbers on, colours run in order. */
const FEWEST_SHADES = 5;
/** Beyond this many, numbers are a measurement: shaded by value, with one marker and a colour bar. */
const MOST_STEPS = 12;
const SHADES = 48;

/** The groups of a classifier. A specimen's group is a place in `levels`, or −1 without a value. */
export interface Groups {
  classifier: string;
  levels: string[];
  of: number[];
  /** For numbers: each level's place on the colour ramp, from 0 to 1. */
  shades?: number[];
  continuous?: boolean;
}

function rampOf(levels: string[]): Pick<Groups, 'shades' | 'continuous'> {
  const numbers = levels.flatMap((level) => numberIn(level) ?? []);
  if (numbers.length < Math.max(FEWEST_SHADES, levels.length)) return {};
  const last = numbers.length - 1;
  if (numbers.length <= MOST_STEPS) return { shades: numbers.map((_, i) => i / last) };
  const span = numbers[last] - numbers[0] || 1;
  const shades = numbers.map(
    (value) => Math.round((SHADES * (value - numbers[0])) / span) / SHADES,
  );
  return { shades, continuous: true };
}

/** Groups `specimens`, numbering the levels over the whole study so that colours never shift. */
export function groupsOf(
  study: Study,
  classifier: string | null,
  specimens: readonly Pick<Specimen, 'classifiers'>[],
): Groups | null {
  if (classifier === null || !study.classifiers.includes(classifier)) return null;
  const levels = classifierLevels(study.specimens, classifier);
  const place = new Map(levels.map((level, i) => [level, i]));
  const of = specimens.map((specimen) => place.get(classifierValue(specimen, classifier)) ?? -1);
  return { classifier, levels, of, ...rampOf(levels) };
}

/** The colour at a place on the ramp, without the end that would fade into the background. */
export function rampColour(shade: number, theme: Theme): string {
  return interpolateViridis(
    theme.background === LIGHT.background ? 0.9 * shade : 0.25 + 0.75 * shade,
  );
}

/** A group's colour. Give `groups`, so that numbers get their ramp. */
export function groupColour(group: number, theme: Theme, groups?: Groups | null): string {
  if (group < 0) return theme.grid;
  if (groups?.shades) return rampColour(groups.shades[group], theme);
  return theme.groups[group % theme.groups.length];
}

const paths = new Map<string, string>();

/** Path data for a group's marker, centred on the origin, of about this area in square pixels. */
export function markerPath(group: number, area: number, groups?: Groups | null): string {
  const shape = groups?.continuous ? 0 : Math.max(0, group) % SHAPES.length;
  const key = `${shape} ${area}`;
  const path = paths.get(key) ?? symbol(SHAPES[shape], area).digits(2)() ?? '';
  paths.set(key, path);
  return path;
}

export interface MarkerOptions {
  area?: number;
  groups?: Groups | null;
  /** For a specimen with estimated landmarks. */
  hollow?: boolean;
  attributes?: Attributes;
}

/** One specimen's or one group's marker. */
export function marker(
  [x, y]: Pixel,
  group: number,
  theme: Theme,
  { area = 48, groups, hollow = false, attributes }: MarkerOptions = {},
  ...children: Content[]
): Markup {
  const colour = groupColour(group, theme, groups);
  const look = {
    d: markerPath(group, area, groups),
    transform: `translate(${round(x)} ${round(y)})`,
    ...(hollow
      ? { fill: theme.background, stroke: colour, 'stroke-width': 1.3 }
      : { fill: colour }),
  };
  return element('path', { ...look, ...attributes }, children);
}
