import type { Superimposition } from '../../shape/Superimposition';
import { type Drawing, figure, inset } from '../Figure';
import { widestView } from './camera';
import { fitProjection } from './projection';
import {
  arrowMarks,
  axisTriad,
  canBeNumbered,
  landmarkMarks,
  landmarkRadius,
  linkMarks,
  numberMarks,
} from './shapeMarks';

/** The mean shape in grey, with an arrow to each point of the one specimen in `aligned`. */
export function againstMeanFigure(
  compared: Pick<Superimposition, 'aligned' | 'consensus' | 'points' | 'links'>,
): Drawing {
  const { consensus, points, links } = compared;
  const shape = { ...consensus, data: compared.aligned.data };
  return (options) => {
    const { theme } = options;
    const camera = shape.columns === 3 ? (options.camera ?? widestView(consensus)) : undefined;
    const { pixels } = fitProjection([consensus, shape], inset(options, 26), camera);
    const [mean, own] = [pixels(consensus), pixels(shape)];
    const radius = landmarkRadius(points.length, options);
    const drawn = figure(
      'A specimen and the mean shape',
      options,
      linkMarks(mean, links, theme.faint, 2),
      landmarkMarks(mean, { radius, fill: theme.background, outline: theme.grid, points }),
      linkMarks(own, links, theme.accent, 1),
      arrowMarks(mean, own, theme.vector, radius),
      landmarkMarks(own, { radius, fill: theme.accent, outline: theme.background, points }),
      canBeNumbered(points) && numberMarks(own, points, theme),
      camera && axisTriad(camera, options),
    );
    return { ...drawn, camera };
  };
}
