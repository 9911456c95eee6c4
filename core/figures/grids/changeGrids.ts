import type { Displacement, Grid } from '../../shape/deformation/deformationGrid';
import {
  type Box,
  cornerNote,
  type Drawing,
  type Figure,
  figure,
  type FigureOptions,
  FONT_SIZE,
  placed,
  shortened,
} from '../Figure';
import { type Content, element } from '../svg/markup';
import { gridFigure, type Mixture } from './gridFigure';

const LABEL_HEIGHT = 20;
const NOTE_HEIGHT = 16;

/** One change of shape, under its label. */
export interface ChangePanel {
  label: string;
  grid: Grid;
  displacement: Displacement;
}

/** Changes that are drawn to one scale, `factor` times their true size. */
export interface Changes {
  panels: ChangePanel[];
  factor: number;
  /** Also draws where each landmark started. */
  vectors?: boolean;
  /** Points drawn hollow, because some specimen has an estimate of them. */
  estimated?: number[];
}

/** What a caption says of the hollow points in these grids, where there are any. */
export function hollowPointsSentence(changes?: Changes | null): string {
  return changes?.estimated?.length ? ' Hollow points in the grids are partly estimated.' : '';
}

/** Room to leave at the foot of a figure for saying that its changes are exaggerated. */
export function noteHeight({ factor }: Changes): number {
  return factor === 1 ? 0 : NOTE_HEIGHT;
}

/** Draws each change in its box, and says in the corner by how much they are exaggerated. */
export function changeMarks(
  { panels, factor, vectors, estimated }: Changes,
  boxes: Box[],
  options: FigureOptions,
): { content: Content; camera: Figure['camera'] } {
  let { camera } = options;
  const content = panels.map(({ label, grid, displacement }, i) => {
    const box = boxes[i];
    const alsoFit = panels.flatMap((other): Mixture[] =>
      other.grid === grid ? [[[factor, other.displacement]]] : [],
    );
    const drawing = gridFigure(grid, [[factor, displacement]], {
      title: label,
      alsoFit,
      estimated,
      showVectors: vectors,
    });
    const drawn = drawing({
      ...options,
      camera,
      width: box.width,
      height: box.height - LABEL_HEIGHT,
    });
    camera = drawn.camera;
    const text = { x: box.x + box.width / 2, y: box.y + FONT_SIZE + 4, 'text-anchor': 'middle' };
    return [
      placed(drawn, { x: box.x, y: box.y + LABEL_HEIGHT }),
      element('text', text, shortened(label, Math.floor(box.width / 6.6))),
    ];
  });
  const note = factor !== 1 && cornerNote(`Changes in shape drawn × ${factor}`, options);
  return { content: [content, note], camera: camera ?? undefined };
}

/** How many grids stand side by side. */
export function gridColumns(count: number): number {
  return count === 4 ? 2 : Math.min(count, count > 6 ? 4 : 3);
}

/** Changes of shape as rows of deformation grids. */
export function changeGrids(title: string, changes: Changes): Drawing {
  const columns = gridColumns(changes.panels.length);
  return (options) => {
    const width = Math.floor(options.width / columns);
    const rows = Math.ceil(changes.panels.length / columns);
    const height = Math.floor((options.height - noteHeight(changes)) / rows);
    const boxes = changes.panels.map((_, i) => ({
      x: width * (i % columns),
      y: height * Math.floor(i / columns),
      width,
      height,
    }));
    const { content, camera } = changeMarks(changes, boxes, options);
    return { ...figure(title, options, content), camera };
  };
}

/** A change of about this Procrustes distance is plain to see and does not fold the grid. */
const VISIBLE = 0.14;
const FACTORS = [100, 50, 20, 10, 5, 3, 2];

/** The round exaggeration that makes a change of this Procrustes distance plain to see. */
export function visibleFactor(distance: number): number {
  return distance < 1e-9 ? 1 : (FACTORS.find((factor) => factor * distance <= VISIBLE) ?? 1);
}
