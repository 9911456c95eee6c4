import { formatNumber } from '../../common/words';
import type { Matrix } from '../../linalg/matrix';
import type { Drawing } from '../Figure';
import { panels } from '../panels';
import { alignedFigure, type AlignedShapes } from './alignedFigure';

/** The superimposed specimens before and after their semilandmarks slid. */
export type BeforeAndAfter = [before: AlignedShapes, after: AlignedShapes];

/** Wide shapes are stacked, and others stand side by side. */
export function isWide({ data, columns }: Matrix): boolean {
  const spread = (axis: number): number =>
    data.reduce((sum, value, i) => (i % columns === axis ? sum + value * value : sum), 0);
  return columns === 2 && spread(0) > 2 * spread(1);
}

/** Both superimpositions at one scale, with the specimen of this row picked out. */
export function slidingFigure(states: BeforeAndAfter, highlight = -1): Drawing {
  const parts = states.map((state, i) => ({
    label: i === 0 ? 'Before sliding' : 'After sliding',
    drawing: alignedFigure(state, { highlight, alsoFit: states[1 - i].aligned }),
  }));
  return panels('Sliding semilandmarks', parts, isWide(states[1].consensus) ? 1 : 2);
}

interface Measured {
  scatter: number;
  energy: number | null;
}

/** What sliding is for, and what it did to these specimens. */
export function slidingCaption([before, after]: [Measured, Measured]): string {
  const change = (from: number, to: number): string =>
    `from ${formatNumber(from, 3)} to ${formatNumber(to, 3)}`;
  const purpose =
    'Sliding removes the arbitrary spacing of semilandmarks along their curve or surface.';
  const distance = `squared Procrustes distance ${change(before.scatter, after.scatter)}`;
  if (before.energy === null || after.energy === null) {
    return `${purpose} It took the specimens’ average ${distance}.`;
  }
  const wider =
    after.scatter > before.scatter
      ? ' Least bending makes differences smooth, not small, so the scatter can widen, at fixed landmarks too once the specimens are fitted again.'
      : '';
  return `${purpose} It took the average bending energy from the mean shape ${change(before.energy, after.energy)}, and the ${distance}.${wider}`;
}
