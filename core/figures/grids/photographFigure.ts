import { counted } from '../../common/words';
import type { Morph } from '../../image/warp/morphPhotographs';
import type { DeformSettings } from '../../study/settings/deform';
import { type Drawing, figure, inset, stroke } from '../Figure';
import { pointMarks } from '../shapes/pointMarks';
import { fitProjection } from '../shapes/projection';
import { landmarkRadius, numberMarks } from '../shapes/shapeMarks';
import { element, type Markup } from '../svg/markup';
import { LIGHT } from '../theme';
import { displaced, gridLines } from './gridFigure';
import { inSentence } from './splineWords';

/** A morph whose pixels are a `data:` address. `cover` is their opacity, where they are not on white. */
export type EmbeddedMorph = Omit<Morph, 'raster'> & { picture: string; cover?: string };

export interface PhotographLook {
  title: string;
  showGrid: boolean;
  showLandmarks: boolean;
  showNumbers?: boolean;
  /** Other morphs of the same photograph whose grids must also fit, so that all have one scale. */
  alsoFit?: readonly EmbeddedMorph[];
}

/** A photograph does not follow the theme, so neither do the marks on it. */
const MARKS = { ...LIGHT, ink: '#ffd23f', background: '#14181f', accent: '#38c6f4' };

/** How the settings say that photographs are marked. */
export function photographLook(title: string, settings: DeformSettings): PhotographLook {
  const { gridOnPhotograph, landmarksOnPhotograph, showNumbers } = settings;
  return { title, showGrid: gridOnPhotograph, showLandmarks: landmarksOnPhotograph, showNumbers };
}

/** "Average of 12 photographs (sex = f), unwarped to the mean shape" */
export function averageTitle({ count, fromLabel, toLabel }: EmbeddedMorph): string {
  const group = fromLabel === toLabel ? '' : ` (${fromLabel.replace(/^Mean of /, '')})`;
  return `Average of ${counted(count, 'photograph')}${group}, unwarped to ${inSentence(toLabel)}`;
}

/** A warped photograph, under its grid and landmarks if they are wanted. */
export function photographFigure(morph: EmbeddedMorph, look: PhotographLook): Drawing {
  const { grid, estimated, fit } = morph;
  const now = displaced(grid, [[morph.position * morph.exaggeration, morph.displacement]]);
  const edges = morph.extent;
  const frame = {
    rows: 2,
    columns: 2,
    data: Float64Array.of(edges.left, edges.top, edges.right, edges.bottom),
  };
  const grids = (look.alsoFit ?? [morph]).map(
    ({ exaggeration, displacement }) => displaced(grid, [[exaggeration, displacement]]).nodes,
  );
  const extent = look.showGrid ? [frame, grid.lattice.nodes, ...grids] : [frame];

  return (options) => {
    const { pixels } = fitProjection(extent, inset(options, 8));
    const [[x, y], [right, bottom]] = pixels(frame);
    const lines = gridLines(grid.lattice, pixels(now.nodes));
    const weight = Math.min(1, Math.sqrt((right - x) / 700));
    const radius = 0.85 * weight * landmarkRadius(grid.points.length, options);
    const style = { radius, theme: MARKS, points: grid.points, estimated, ringed: fit.subset };
    const image = (address: string): Markup =>
      element('image', {
        x,
        y,
        width: right - x,
        height: bottom - y,
        preserveAspectRatio: 'none',
        // Drawing programs still read only the older attribute.
        'xmlns:xlink': 'http://www.w3.org/1999/xlink',
        'xlink:href': address,
      });
    // The kernel makes the id unique: pictures share a page only when they compare kernels.
    const maskId = `cover-${fit.kernel.name}`;
    return figure(
      look.title,
      options,
      morph.cover && element('mask', { id: maskId }, image(morph.cover)),
      element('g', { mask: morph.cover && `url(#${maskId})` }, image(morph.picture)),
      look.showGrid && [
        stroke(lines, '#ffffff', 1.8 * weight, { opacity: 0.4 }),
        stroke(lines, MARKS.background, 0.7 * weight, { opacity: 0.8 }),
      ],
      look.showLandmarks && pointMarks(pixels(now.shape), style),
      look.showNumbers &&
        element('g', { fill: LIGHT.ink }, numberMarks(pixels(now.shape), grid.points, LIGHT)),
    );
  };
}
