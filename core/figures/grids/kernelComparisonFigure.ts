import type { Deformation } from '../../shape/deformation/deformation';
import { type Drawing, figure, placed } from '../Figure';
import { type Panel, panels } from '../panels';
import type { DeformLook } from './deformationFigure';
import { gridFigure, type Mixture } from './gridFigure';
import { type EmbeddedMorph, photographFigure, type PhotographLook } from './photographFigure';
import { kernelLabel } from './splineWords';

const LABEL_ROOM = 34;

/** In a row, or in more where that makes pictures of this shape larger; centred, near their labels. */
function sideBySide(title: string, parts: Panel[], aspect: number): Drawing {
  return (options) => {
    const rowsOf = (columns: number): number => Math.ceil(parts.length / columns);
    const widthIn = (columns: number): number =>
      Math.min(options.width / columns, (options.height / rowsOf(columns) - LABEL_ROOM) * aspect);
    const columns = [parts.length, 2, 1].reduce((best, each) =>
      widthIn(each) > 1.15 * widthIn(best) ? each : best,
    );
    const height = Math.floor(rowsOf(columns) * (widthIn(columns) / aspect + LABEL_ROOM));
    const drawn = panels(title, parts, columns)({ ...options, height });
    const centred = placed(drawn, { x: 0, y: Math.floor((options.height - height) / 2) });
    return { ...figure(title, options, centred), camera: drawn.camera };
  };
}

/** One deformation by several kernels, all at one scale. */
export function kernelGridsFigure(
  title: string,
  results: readonly Deformation[],
  look: DeformLook,
): Drawing {
  const mixtures = results.map(({ exaggeration, displacement }): Mixture => [
    [exaggeration, displacement],
  ]);
  const parts = results.map(({ grid, fit, estimated }, i) => {
    const label = kernelLabel(fit.kernel);
    const options = { ...look, title: label, alsoFit: mixtures, estimated, ringed: fit.subset };
    return { label, drawing: gridFigure(grid, mixtures[i], options) };
  });
  const { across, down } = results[0].grid.lattice;
  return sideBySide(title, parts, across / down);
}

/** One photograph warped by several kernels. */
export function kernelPhotographsFigure(
  morphs: readonly EmbeddedMorph[],
  look: PhotographLook,
): Drawing {
  const parts = morphs.map((morph) => {
    const label = kernelLabel(morph.fit.kernel);
    return { label, drawing: photographFigure(morph, { ...look, title: label, alsoFit: morphs }) };
  });
  return sideBySide(look.title, parts, morphs[0].width / morphs[0].height);
}
