import { type Box, type Drawing, figure, placed } from '../Figure';
import { changeMarks, type Changes, noteHeight } from '../grids/changeGrids';

/** The plot's own size, and a box for each grid. */
interface Layout {
  width: number;
  height: number;
  boxes: Box[];
}

/** Grids in columns at the right, filled from the bottom, so that a high end stands above its low end. */
function beside(width: number, height: number, columns: number): Layout {
  const cell = {
    width: Math.round(width * (columns === 1 ? 0.3 : 0.19)),
    height: Math.floor(height / 2),
  };
  const left = width - columns * cell.width;
  const boxes = Array.from({ length: 2 * columns }, (_, i) => ({
    ...cell,
    x: left + cell.width * Math.floor(i / 2),
    y: i % 2 === 0 ? cell.height : 0,
  }));
  return { width: left, height, boxes };
}

/** Two grids under the ends of the x axis, and two beside the ends of the y axis. */
function around(width: number, height: number): Layout {
  const cell = { width: Math.round(width * 0.26), height: Math.round(height * 0.3) };
  const plot = { width: width - cell.width, height: height - cell.height };
  const boxes = [
    { x: 56, y: plot.height },
    { x: plot.width - cell.width - 20, y: plot.height },
    { x: plot.width, y: plot.height - cell.height - 24 },
    { x: plot.width, y: 0 },
  ];
  return { ...plot, boxes: boxes.map((corner) => ({ ...corner, ...cell })) };
}

/** A plot with the shapes at the low and high ends of its y axis, or of its x and then its y axis. */
export function withAxisEnds(plot: Drawing, ends: Changes): Drawing {
  const { across, down } = ends.panels[0].grid.lattice;
  const axes = ends.panels.length / 2;
  return (options) => {
    const { width, height, boxes } =
      axes === 2 && across >= down
        ? around(options.width, options.height)
        : beside(options.width, options.height - noteHeight(ends), axes);
    const main = plot({ ...options, width, height });
    const { content, camera } = changeMarks(ends, boxes, options);
    const drawn = figure(main.title, options, placed(main, { x: 0, y: 0 }), content);
    return { ...drawn, camera, invert: main.invert, specimens: main.specimens };
  };
}
