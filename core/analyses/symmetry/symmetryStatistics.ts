import { seededRandom } from '../../common/random';
import { dot, type Matrix, rowOf, scaled, zeros } from '../../linalg/matrix';
import { sumOfSquares } from '../../stats/model/anova';
import { arrangement, inverseOf } from '../../stats/permutation/permutations';
import { cellMeans, pairedIndividuals, type SideSquares, sideSums } from './sideSums';

/** A statistic that increases with one ANOVA row's F, given the number of a permutation. */
export type Statistic = (number: number) => number;

/** Centred data grouped into individual × side cells, with their observed sums of squares. */
export interface SideData {
  data: Matrix;
  cells: number[][];
  observed: SideSquares;
}

const ratio = (a: number, b: number): number => a / Math.max(b, 1e-15 * a, Number.MIN_VALUE);

/**
 * Tests side by swapping sides. A swap only negates that individual's asymmetry, which is quick.
 */
function sidesSwapped({ data, cells, observed }: SideData, seed: number): Statistic {
  const means = cellMeans(data, cells);
  const width = data.columns;
  const gaps = zeros(cells.length / 2, width);
  let totalWeight = 0;
  for (const i of pairedIndividuals(cells)) {
    const weight = 1 / (1 / cells[2 * i].length + 1 / cells[2 * i + 1].length);
    const [first, second] = [rowOf(means, 2 * i), rowOf(means, 2 * i + 1)];
    rowOf(gaps, i).set(second.map((value, j) => weight * (value - first[j])));
    totalWeight += weight;
  }
  return (number) => {
    const random = seededRandom(seed, number);
    const sum = new Float64Array(width);
    for (let at = 0; at < gaps.data.length; at += width) {
      const sign = number > 0 && random() < 0.5 ? -1 : 1;
      for (let j = 0; j < width; j++) sum[j] += sign * gaps.data[at + j];
    }
    const side = dot(sum, sum) / totalWeight;
    return ratio(side, observed.side + observed.interaction - side);
  };
}

function sidesRematched({ data, cells }: SideData, seed: number): Statistic {
  const paired = pairedIndividuals(cells);
  return (number) => {
    const order = arrangement(paired.length, number, seed);
    const rematched = [...cells];
    paired.forEach((from, i) => (rematched[2 * paired[order[i]] + 1] = cells[2 * from + 1]));
    const { individual, interaction } = sideSums(data, rematched);
    return ratio(individual, interaction);
  };
}

/** What individual and side together leave unexplained. */
function additiveResiduals({ data, cells, observed }: SideData): Matrix {
  const residuals = scaled(data, 1);
  const means = cellMeans(data, cells);
  cells.forEach((rows, cell) => {
    const side = cell % 2;
    const [left, right] = [cell - side, cell - side + 1];
    const share = cells[right].length / (cells[left].length + cells[right].length);
    const [first, second] = [rowOf(means, left), rowOf(means, right)];
    for (const row of rows.map((i) => rowOf(residuals, i))) {
      for (let j = 0; j < row.length; j++) {
        row[j] -= (1 - share) * first[j] + share * second[j];
        row[j] -= (side - share) * observed.difference[j];
      }
    }
  });
  return residuals;
}

function residualsPermuted(given: SideData, seed: number): Statistic {
  const residuals = additiveResiduals(given);
  const total = sumOfSquares(residuals);
  return (number) => {
    const order = arrangement(residuals.rows, number, seed);
    const { individual, side, interaction } = sideSums(residuals, given.cells, order);
    return ratio(interaction, total - individual - side - interaction);
  };
}

/** Permutes specimens among individuals, keeping each specimen with its mirrored copy. */
function regrouped({ data, cells }: SideData, seed: number): [Statistic, Statistic] {
  const half = data.rows / 2;
  const known = new Map<number, [number, number]>();
  const squares = (number: number): [number, number] => {
    const dealt = inverseOf(arrangement(half, number, seed));
    const order = new Int32Array(data.rows);
    order.set(dealt);
    order.set(
      dealt.map((row) => row + half),
      half,
    );
    const { individual, interaction } = sideSums(data, cells, order);
    known.set(number, [individual, interaction]);
    return [individual, interaction];
  };
  const line = (k: number) => (number: number) => (known.get(number) ?? squares(number))[k];
  return [line(0), line(1)];
}

/**
 * The statistics of individual, side and their interaction. Each exchanges only what its null
 * hypothesis makes exchangeable.
 */
export function symmetryStatistics(
  given: SideData,
  kind: 'matching' | 'object',
  seed: number,
): Statistic[] {
  const side = sidesSwapped(given, seed);
  if (kind === 'matching')
    return [sidesRematched(given, seed), side, residualsPermuted(given, seed)];
  const [individual, interaction] = regrouped(given, seed);
  return [individual, side, interaction];
}
