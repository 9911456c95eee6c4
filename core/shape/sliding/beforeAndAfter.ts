import { dot, type Matrix } from '../../linalg/matrix';
import { multiply } from '../../linalg/multiply';
import { mergedBendingEnergy } from '../../spline/mergeCoincident';
import { asShape, centred, meanRow } from '../configuration';
import type { Superimposition } from '../Superimposition';
import { byAxis } from './bendingSteps';

type State = Pick<Superimposition, 'aligned' | 'consensus' | 'points' | 'links' | 'estimated'> & {
  /** The mean squared Procrustes distance of the specimens from their mean. */
  scatter: number;
  /** Their mean bending energy from it, where that is what sliding minimised. */
  energy: number | null;
};

function meanEnergy(offsets: Matrix, consensus: Matrix): number {
  const coordinates = byAxis(offsets, consensus.columns);
  const bent = multiply(coordinates, mergedBendingEnergy(consensus));
  return dot(coordinates.data, bent.data) / offsets.rows;
}

/** Single specimens before and after sliding; `null` when nothing slid. */
export function beforeAndAfter(single: Superimposition): [before: State, after: State] | null {
  const { sliding, points, links, estimated, dimensions } = single;
  if (!sliding) return null;
  const stateOf = (aligned: Matrix, consensus: Matrix): State => {
    const offsets = centred(aligned, consensus.data);
    const scatter = dot(offsets.data, offsets.data) / offsets.rows;
    const energy = sliding.method === 'bending-energy' ? meanEnergy(offsets, consensus) : null;
    return { aligned, consensus, points, links, estimated, scatter, energy };
  };
  return [
    stateOf(sliding.before, asShape(meanRow(sliding.before), dimensions)),
    stateOf(single.aligned, single.consensus),
  ];
}
