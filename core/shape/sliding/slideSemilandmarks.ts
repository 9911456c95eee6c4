import type { OnProgress } from '../../common/progress';
import { type Matrix, rowOf, selectRows, zeros } from '../../linalg/matrix';
import { mergedBendingEnergy, sitesOf } from '../../spline/mergeCoincident';
import type { Scheme, Specimen } from '../../study/schema';
import { asShape, centred } from '../configuration';
import { pointLayout } from '../pointLayout';
import { similarityBetween } from '../procrustes/fitOnto';
import { generalisedProcrustes, type ProcrustesFit } from '../procrustes/generalisedProcrustes';
import type { Sliding } from '../Superimposition';
import { bendingSteps } from './bendingSteps';
import { distanceChange, energyChange } from './criterionChange';
import { movingPoints, type SlideDirections, slideDirections } from './slideDirections';
import { traceKeeper } from './traceKeeper';

/** Specimens solved together: enough for fast products, few enough to report progress. */
const BATCH = 256;
/** Returning to a bent trace can undo a long step's gain, so shorter ones are tried in turn. */
const STEP_SHARES = [1, 1 / 2, 1 / 4, 1 / 8, 1 / 16];

export interface SlideOptions {
  specimens: readonly Specimen[];
  scheme: Scheme;
  method: Sliding['method'];
  rounds: number;
  /** The shape to slide towards, given each round's consensus; by default that consensus. */
  target?: (consensus: Matrix) => Matrix;
  onProgress?: OnProgress;
}

/** The steps that bring each point closest to its place in the consensus. */
function closestSteps(offsets: Matrix, { points, vectors }: SlideDirections): Matrix {
  const d = vectors.columns / points.length;
  const steps = zeros(offsets.rows, points.length);
  for (let at = 0; at < steps.data.length; at++) {
    const start = Math.floor(at / points.length) * offsets.columns + points[at % points.length] * d;
    for (let axis = 0; axis < d; axis++) {
      steps.data[at] -= offsets.data[start + axis] * vectors.data[at * d + axis];
    }
  }
  return steps;
}

/**
 * Slides semilandmarks against the consensus and repeats the whole Procrustes fit, for each round
 * (Bookstein 1997). The configurations are moved in place, in their own coordinates.
 */
export function slideSemilandmarks(
  configurations: Matrix,
  start: ProcrustesFit,
  { specimens, scheme, method, rounds, target, onProgress }: SlideOptions,
): ProcrustesFit {
  const layout = pointLayout(scheme);
  const d = scheme.dimensions;
  const keepers = specimens.map((specimen) => traceKeeper(specimen, scheme, layout));
  const labels = layout.points.map(({ label }) => label);
  let fit = start;
  for (let round = 0; round < rounds; round++) {
    const consensus = target?.(fit.consensus) ?? fit.consensus;
    const moving = movingPoints(layout, sitesOf(consensus));
    if (moving.together.size === 0) break;
    const energy = method === 'bending-energy' ? mergedBendingEnergy(consensus, labels) : null;
    const moved = [...moving.together.values()].flat();
    for (let first = 0; first < specimens.length; first += BATCH) {
      onProgress?.((round + first / specimens.length) / rounds);
      const batch = [...specimens.keys()].slice(first, first + BATCH);
      const shapes = selectRows(fit.shapes, batch);
      const directions = slideDirections({ shapes, consensus }, moving);
      const sites = Array.from(directions.points, (point) => moving.together.get(point) ?? []);
      const offsets = centred(shapes, consensus.data);
      const steps = energy
        ? bendingSteps(offsets, directions, energy)
        : closestSteps(offsets, directions);
      batch.forEach((specimen, i) => {
        const own = asShape(rowOf(configurations, specimen), d);
        const shape = asShape(rowOf(shapes, i), d);
        const toOwn = similarityBetween(shape, own);
        const [step, vectors] = [rowOf(steps, i), rowOf(directions.vectors, i)];
        STEP_SHARES.some((share) => {
          const stepped = { ...shape, data: shape.data.slice() };
          sites.forEach((site, j) => {
            // Bending energy uses the mean of coincident points, so the step is shared among them.
            const length = (share * step[j]) / (energy ? site.length : 1);
            for (const point of site) {
              for (let axis = 0; axis < d; axis++) {
                stepped.data[point * d + axis] += length * vectors[j * d + axis];
              }
            }
          });
          const slid = toOwn(stepped);
          const gains = (): boolean =>
            (energy
              ? energyChange(energy, own, slid)
              : distanceChange(toOwn(consensus), own, slid)) <= 0;
          if (!keepers[specimen](slid, gains)) return false;
          for (const point of moved) {
            for (let at = point * d; at < (point + 1) * d; at++) own.data[at] = slid.data[at];
          }
          return true;
        });
      });
    }
    fit = generalisedProcrustes(configurations, d);
  }
  return fit;
}
