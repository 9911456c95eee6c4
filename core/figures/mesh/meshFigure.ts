import type { ShownMesh } from '../../common/Mesh';
import { colourKey, KEY_HEIGHT } from '../colourKey';
import { type Drawing, figure, type FigureOptions } from '../Figure';
import {
  arrowMarks,
  axisTriad,
  landmarkMarks,
  landmarkRadius,
  type Link,
  linkMarks,
  numberMarks,
  type PointStyle,
} from '../shapes/shapeMarks';
import { type Content, dotsAt, element, type Pixel } from '../svg/markup';
import { LIGHT } from '../theme';
import type { ColourScale } from './colourScale';
import { type Pose, project, type View, viewOf } from './Pose';
import { type SightTest, sightTest } from './sightTest';

/** A mesh and what is drawn over it, all in the data's units. */
export interface MeshScene {
  mesh: ShownMesh;
  key?: ColourScale;
  landmarks?: {
    at: number[][];
    styles: readonly PointStyle[];
    numbered: boolean;
    estimated: readonly number[];
  };
  links?: readonly Link[];
  /** Where the landmarks came from. */
  tails?: number[][];
  /** The points of a cloud. */
  dots?: number[][];
}

/** The pixels at the bottom of a figure that the mesh leaves to its key. */
export function footerOf({ key }: MeshScene): number {
  return key ? KEY_HEIGHT : 0;
}

/** What is drawn over the mesh. Whatever it hides is left out. */
export function sceneMarks(
  scene: MeshScene,
  view: View,
  isSeen: SightTest,
  options: FigureOptions,
): Content {
  const { landmarks, links = [], tails, dots = [], key } = scene;
  const pixel = (point: number[]): Pixel => {
    const [x, y] = project(view, point);
    return [x, y];
  };
  const pixels = (landmarks?.at ?? []).map(pixel);
  const seen = (landmarks?.at ?? []).map(isSeen);
  const estimated = new Set(landmarks?.estimated);
  const radius = 0.8 * landmarkRadius(pixels.length, options);
  const only = <Item>(items: readonly Item[], hollow?: boolean): Item[] =>
    items.filter((_, i) => seen[i] && (hollow === undefined || hollow === estimated.has(i)));
  // They lie on the mesh, which is as light in either theme.
  const { ink, background, accent } = LIGHT;
  const dotMarks = { d: dotsAt(dots.filter(isSeen).map(pixel)), stroke: accent, 'stroke-width': 2 };
  return [
    dots.length > 0 && element('path', dotMarks),
    linkMarks(
      pixels,
      links.filter(([a, b]) => seen[a] && seen[b]),
      options.theme.muted,
      1.2,
    ),
    tails &&
      arrowMarks(
        only(tails).map(pixel),
        only(pixels),
        options.theme[key ? 'ink' : 'vector'],
        radius,
      ),
    landmarks && [
      [false, true].map((hollow) =>
        landmarkMarks(only(pixels, hollow), {
          radius,
          fill: hollow ? background : ink,
          outline: hollow ? ink : background,
          points: only(landmarks.styles, hollow),
        }),
      ),
      landmarks.numbered && numberMarks(only(pixels), only(landmarks.styles), options.theme),
    ],
    axisTriad(view.camera, options),
    key && colourKey(key, options, LIGHT.alarm),
  ];
}

/** A figure whose mesh is a picture, at the `data:` address that `picture` gives, under live marks. */
export function meshFigure(
  title: string,
  scene: MeshScene,
  pose: Pose,
  picture: (view: View) => string,
): Drawing {
  return (options) => {
    const view = viewOf(pose, options.width, Math.max(1, options.height - footerOf(scene)));
    // Drawing programs know only the older attribute.
    const link = { 'xmlns:xlink': 'http://www.w3.org/1999/xlink', 'xlink:href': picture(view) };
    const image = element('image', { width: view.width, height: view.height, ...link });
    return figure(
      title,
      options,
      image,
      sceneMarks(scene, view, sightTest(scene.mesh, view), options),
    );
  };
}
