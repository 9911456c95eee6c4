import { formatNumber, formatPercent } from '../../common/words';
import { type Changes, visibleFactor } from '../../figures/grids/changeGrids';
import { type Groups, groupsOf } from '../../figures/plots/groupMarks';
import type { Place } from '../../figures/plots/groupOutlines';
import type { PlottedSpecimen } from '../../figures/plots/pcaFigure';
import type { Scatter } from '../../figures/plots/scatterFigure';
import { columnOf, type Matrix } from '../../linalg/matrix';
import { changeBetween } from '../../shape/deformation/deformationGrid';
import type { Superimposition } from '../../shape/Superimposition';
import type { Covariate, Factor } from '../../stats/model/resolveVariable';
import { pca } from '../../stats/pca';
import type { ShapeAxis } from '../../stats/shapeAxis';
import { tryGridMaker } from '../../stats/shapePlane';
import { distanceBetween } from '../../study/polyline';
import { availableAxes } from '../../study/settings/settings';
import type { CaptionedPlot, FindingContext } from '../Finding';
import { firstOf } from './wording';

const MOST_GRIDS = 12;

/** A change to draw; from the consensus unless it says otherwise. */
export interface ShapeChange {
  label: string;
  from?: Matrix;
  to: Matrix;
}

/** What plots need of the specimens, without their landmarks. */
export function plottedSpecimens({ specimens, estimated }: Superimposition): PlottedSpecimen[] {
  return specimens.map(({ key, id, classifiers }, i) => ({
    key,
    id,
    classifiers,
    estimated: estimated[i].length > 0,
    estimatedPoints: estimated[i],
  }));
}

/** The points that are estimates in any specimen. */
export function estimatedPoints({ estimated }: Superimposition): number[] {
  return [...new Set(estimated.flat())].sort((a, b) => a - b);
}

/** The specimens of a plot, grouped by a factor or else by the classifier that colours every view. */
export function marksOf(
  { study, fit }: FindingContext,
  factor?: Factor | null,
): Pick<Scatter, 'specimens' | 'groups'> {
  const specimens = plottedSpecimens(fit).map(({ key, id, estimated }) => ({ key, id, estimated }));
  const groups = factor
    ? factorGroups({ study, fit }, factor)
    : groupsOf(study, study.settings.shapes.colourBy, fit.specimens);
  return { specimens, groups };
}

/** A factor's groups, in the colours that a single classifier has everywhere. */
export function factorGroups(
  { study, fit }: Omit<FindingContext, 'warn'>,
  { classifiers, label, levels, codes }: Factor,
): Groups {
  const own = classifiers.length === 1 ? groupsOf(study, classifiers[0], fit.specimens) : null;
  const usable = own && !own.continuous && !own.of.includes(-1);
  return usable ? own : { classifier: label, levels, of: codes };
}

/** Grids for these changes at one exaggeration; `null`, with a warning, when none can be drawn. */
export function gridsFor(
  { study, fit, warn }: FindingContext,
  changes: ShapeChange[],
): Changes | null {
  const makers = new Map<Matrix, ReturnType<typeof tryGridMaker>>();
  const panels = [];
  for (const { label, from = fit.consensus, to } of changes) {
    const maker =
      makers.get(from) ?? tryGridMaker(fit, from, { plane: study.settings.deform.plane });
    if (typeof maker === 'string') {
      warn(maker);
      return null;
    }
    makers.set(from, maker);
    panels.push({ label, grid: maker.grid, displacement: maker.displace(changeBetween(from, to)) });
  }
  const largest = Math.max(
    ...changes.map(({ from = fit.consensus, to }) => distanceBetween(from.data, to.data)),
  );
  const factor = study.settings.statistics.exaggeration ?? visibleFactor(largest);
  return { panels, factor, estimated: estimatedPoints(fit) };
}

/** A figure of grids with displacement vectors, or none when they cannot be drawn. */
export function gridPlot(
  context: FindingContext,
  title: string,
  changes: ShapeChange[],
  caption: string,
): CaptionedPlot[] {
  const drawn = gridsFor(context, changes.slice(0, MOST_GRIDS));
  if (!drawn) return [];
  return [
    {
      plot: { kind: 'grids', title, changes: { ...drawn, vectors: true } },
      caption: caption + firstOf(MOST_GRIDS, changes.length, 'drawn'),
    },
  ];
}

/** The two ends of an axis, as changes from the consensus. */
export function endsOf(
  { low, high }: ShapeAxis,
  labels: readonly [string, string] | string,
): ShapeChange[] {
  const [below, above] =
    typeof labels === 'string' ? [`Lowest ${labels}`, `Highest ${labels}`] : labels;
  return [
    { label: below, to: low.shape },
    { label: above, to: high.shape },
  ];
}

/** A covariate as an x axis, and the labels of its two ends, in the user's own numbers. */
export function covariateAxis(
  { sizeUnit, fourier }: Superimposition,
  { variable: { classifier, transform }, values, raw, label }: Covariate,
): Pick<Scatter, 'x' | 'xLabel' | 'logX'> & { ends: [string, string] } {
  const name = classifier ?? (fourier ? 'Size' : 'Centroid size');
  const unit = classifier === null ? sizeUnit : null;
  const notes = [unit, transform === 'log' && 'log scale'].filter(Boolean).join(', ');
  const sorted = raw.slice().sort();
  const [least, most] = [sorted[0], sorted[sorted.length - 1]].map((value) => {
    const shown = classifier === null ? formatNumber(value, 3) : Number(value.toPrecision(6));
    return `${classifier ?? 'size'} = ${shown}${unit ? ` ${unit}` : ''}`;
  });
  return {
    x: values,
    xLabel: transform === 'sqrt' ? label : `${name}${notes && ` (${notes})`}`,
    logX: transform === 'log',
    ends: [least, most],
  };
}

/** The principal components chosen in Shapes, as a backdrop; `null` with fewer than two. */
export function componentPlot({ study, fit }: FindingContext): {
  axes: Pick<Scatter, 'x' | 'y' | 'xLabel' | 'yLabel' | 'equalScales' | 'recede'>;
  placeOf: (scores: Float64Array) => Place;
} | null {
  const { scores, shares } = pca(fit.aligned);
  if (shares.length < 2) return null;
  const chosen = availableAxes(study.settings.shapes.axes, shares.length);
  const [x, y] = chosen.map((axis) => columnOf(scores, axis));
  const [xLabel, yLabel] = chosen.map((axis) => `PC${axis + 1} (${formatPercent(shares[axis])})`);
  return {
    axes: { x, y, xLabel, yLabel, equalScales: true, recede: true },
    placeOf: (row) => [row[chosen[0]], row[chosen[1]]],
  };
}
